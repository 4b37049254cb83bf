package io.github.aphelper;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the destination whose value a parameter, a record component, a setter or a field gets, if the two names differ.
 * A destination is the name of an argument's value: {@code --class} has {@code class}. A name that the command does
 * not have is a {@link DefinitionException} at start-up. On a parameter of a {@link CommandScope} bean's constructor or
 * {@code @Bean} method, it asks for that value.
 *
 * <pre>{@code
 * public void run(@Arg("class") String className)
 * }</pre>
 *
 * @since 0.1.0
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.PARAMETER, ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.METHOD})
public @interface Arg {
    /** The destination, such as {@code dry_run}. */
    String value();
}
