package io.github.aphelper;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.context.annotation.Scope;
import org.springframework.context.annotation.ScopedProxyMode;
import org.springframework.core.annotation.AliasFor;

/**
 * Makes a bean live for one run of a command, including its {@code @Async} tasks and the reading of its result. The bean is created at its
 * first use and closed when the run ends. Other beans inject it as usual, and get a proxy.
 *
 * <p>Its constructor or {@code @Bean} method can take {@link Arguments}, or one value with {@link Arg}:
 *
 * <pre>
 * &#64;Bean
 * &#64;CommandScope
 * RestClient client(RestClient.Builder builder, &#64;Arg("url") URI url) {
 *     return builder.baseUrl(url).build();
 * }
 * </pre>
 *
 * @since 0.1.0
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@Scope(CommandScope.NAME)
public @interface CommandScope {
    /** The name of the scope. */
    String NAME = "aphelperCommand";

    /** The kind of proxy. A record or another final class needs {@code NO}, and is then injected as an {@code ObjectProvider}. */
    @AliasFor(annotation = Scope.class)
    ScopedProxyMode proxyMode() default ScopedProxyMode.TARGET_CLASS;
}
