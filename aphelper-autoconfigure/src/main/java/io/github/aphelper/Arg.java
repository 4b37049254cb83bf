package io.github.aphelper;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Binds a parameter, a record component, a setter or a field to a destination with a different name. A destination is
 * the name of an argument's value: {@code --class} has {@code class}. A name that the command does not have is a
 * {@link DefinitionException} at start-up. On a parameter of a {@link CommandScope} bean's constructor or {@code @Bean}
 * method, the annotation injects the destination's value.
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
