package io.github.aphelper;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.core.annotation.AliasFor;
import org.springframework.test.context.TestPropertySource;

/**
 * A test slice: the context has a {@link CliTester}, the definition, and only the beans that are named here. Other
 * commands need no beans, and fail if they are run. It needs {@code spring-boot-starter-test}.
 *
 * <pre>
 * &#64;CommandTest(AccountCommands.class)
 * class LockTest {
 *     &#64;MockitoBean Accounts accounts;
 *     &#64;Autowired CliTester cli;
 * }
 * </pre>
 *
 * @since 0.1.0
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.NONE)
@TestPropertySource(properties = "aphelper.fail-fast=false")
@ImportAutoConfiguration
public @interface CommandTest {
    /** The classes of the commands under test, and any converters, interceptors or configurations that they need. */
    @AliasFor(annotation = SpringBootTest.class, attribute = "classes")
    Class<?>[] value();
}
