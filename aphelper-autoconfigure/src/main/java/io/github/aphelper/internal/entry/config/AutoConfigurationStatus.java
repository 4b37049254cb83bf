package io.github.aphelper.internal.entry.config;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.entry.early.StartupHooks;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Import;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.env.Environment;

/** Says whether the starter's auto-configuration will be active, as far as that can be known before there is a context. */
public enum AutoConfigurationStatus {
    ACTIVE,
    INACTIVE,
    /** The application's sources do not enable auto-configuration, but what they scan or import may. */
    UNKNOWN;

    private static final String NAME = "io.github.aphelper.autoconfigure.AphelperAutoConfiguration";

    public static AutoConfigurationStatus of(SpringApplication application, Environment environment) {
        Binder binder = Binder.get(environment);
        if (List.of(requireNonNull(binder.bind("spring.autoconfigure.exclude", String[].class)
                        .orElse(new String[0])))
                .contains(NAME)) {
            return INACTIVE;
        }
        boolean enabled =
                environment.getProperty(EnableAutoConfiguration.ENABLED_OVERRIDE_PROPERTY, Boolean.class, true);
        AutoConfigurationStatus status = INACTIVE;
        for (Object source : application.getAllSources()) {
            AutoConfigurationStatus own = source instanceof Class<?> type ? of(type, enabled) : UNKNOWN;
            if (own == null) {
                return INACTIVE;
            }
            status = own == INACTIVE || status == ACTIVE ? status : own;
        }
        return status;
    }

    /** Returns the status that one source class implies, or null if the class excludes the auto-configuration. */
    private static @Nullable AutoConfigurationStatus of(Class<?> source, boolean enabled) {
        if (enabled && StartupHooks.plainlyEnablesStarter(source)) {
            return ACTIVE;
        }
        MergedAnnotations annotations = MergedAnnotations.from(source, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY);
        MergedAnnotation<EnableAutoConfiguration> enabling = annotations.get(EnableAutoConfiguration.class);
        if (enabling.isPresent() && enabled) {
            boolean excluded = Stream.of("exclude", "excludeName")
                    .anyMatch(attribute ->
                            List.of(enabling.getStringArray(attribute)).contains(NAME));
            return excluded ? null : ACTIVE;
        }
        return annotations.isPresent(ComponentScan.class) || annotations.isPresent(Import.class) ? UNKNOWN : INACTIVE;
    }
}
