package io.github.aphelper;

import io.github.aphelper.internal.entry.launch.OnRunModeCondition;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.context.annotation.Conditional;

/**
 * Keeps a bean or a configuration class only while the application serves, that is whenever {@link
 * ConditionalOnCommand} does not match. Profiles are not touched.
 *
 * <pre>
 * &#064;Component
 * &#064;ConditionalOnServing
 * class CacheWarmer { ... }
 * </pre>
 *
 * @since 0.1.0
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@Conditional(OnRunModeCondition.class)
public @interface ConditionalOnServing {}
