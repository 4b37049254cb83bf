package io.github.aphelper;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares which arguments a bean, such as a {@link CommandFilter} or a {@link CommandInterceptor}, reads from its
 * {@link Arguments}. Put the annotation on the class or on the {@code @Bean} method. Without it,
 * {@code --aphelper-check} warns that no code reads those arguments.
 *
 * <pre>
 * &#64;Component
 * &#64;ReadsArguments("dry_run")
 * class DryRun implements CommandFilter { ... }
 * </pre>
 *
 * @since 0.1.0
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface ReadsArguments {
    /** The destinations. */
    String[] value();
}
