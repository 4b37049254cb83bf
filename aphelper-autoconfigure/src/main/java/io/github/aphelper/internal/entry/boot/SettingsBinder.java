package io.github.aphelper.internal.entry.boot;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.command.execution.InvalidSettingException;
import io.github.aphelper.internal.command.execution.Settings;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.Environment;

/** Binds the properties with Boot's Binder, at the stages of a start where there is no bean of them yet. */
final class SettingsBinder {
    private SettingsBinder() {}

    /** Throws {@link InvalidSettingException} for a bad value. */
    static Settings bind(Environment environment) {
        try {
            Binder binder = Binder.get(environment);
            return Settings.of(
                    binder.bindOrCreate("aphelper", AphelperProperties.class),
                    binder.bind("spring.application.name", String.class).orElse(null));
        } catch (BindException failure) {
            throw explain(failure);
        }
    }

    /** The location of the definition, or null. */
    static @Nullable String definition(Environment environment) {
        return Settings.text(Binder.get(environment)
                .bind("aphelper.definition", String.class)
                .orElse(null));
    }

    static InvalidSettingException explain(BindException failure) {
        Class<?> type = failure.getTarget().getType().toClass();
        String fix = type == Boolean.class
                ? "use true or false"
                : type == Integer.class
                        ? "use a whole number from 0"
                        : String.valueOf(NestedExceptionUtils.getMostSpecificCause(failure)
                                .getMessage());
        if (type.isEnum()) {
            fix = Stream.of(type.getEnumConstants())
                    .map(constant ->
                            constant.toString().toLowerCase(Locale.ROOT).replace('_', '-'))
                    .collect(Collectors.joining(", ", "use one of: ", ""));
        }
        ConfigurationProperty property = failure.getProperty();
        return new InvalidSettingException(
                failure.getName().toString(),
                property == null ? "" : property.getValue().toString(),
                fix);
    }

    /** The mode. One that cannot be read counts as auto here, and is reported when all settings are bound. */
    static AphelperProperties.Mode mode(Environment environment) {
        try {
            return requireNonNull(Binder.get(environment)
                    .bind("aphelper.mode", AphelperProperties.Mode.class)
                    .orElse(AphelperProperties.Mode.AUTO));
        } catch (BindException reportedLater) {
            return AphelperProperties.Mode.AUTO;
        }
    }
}
