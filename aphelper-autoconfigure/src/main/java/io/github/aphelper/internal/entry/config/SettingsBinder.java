package io.github.aphelper.internal.entry.config;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.command.execution.InvalidSettingException;
import io.github.aphelper.internal.command.execution.Settings;
import io.github.aphelper.internal.entry.plan.BootArguments;
import io.github.aphelper.internal.entry.service.QuietLogs;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.core.env.PropertySource;

/** Binds the {@code aphelper.*} properties before there is a context, and gives the result to the context. */
public final class SettingsBinder {
    private @Nullable Settings settings;
    private List<PropertySource<?>> sources = List.of();

    /** Binds the settings. Throws {@link InvalidSettingException} for a bad value. */
    public Settings bind(ConfigurableEnvironment environment) {
        try {
            Binder binder = Binder.get(environment);
            sources = environment.getPropertySources().stream().toList();
            settings = Settings.of(
                    binder.bindOrCreate("aphelper", AphelperProperties.class),
                    binder.bind("spring.application.name", String.class).orElse(null));
            return settings;
        } catch (BindException failure) {
            throw explain(failure);
        }
    }

    /**
     * Returns whether a test's own properties set {@code aphelper.beans=needed}. Otherwise a service's test has the
     * beans of a server.
     */
    public static boolean testAsksForNeededBeans(ConfigurableEnvironment environment) {
        PropertySource<?> own = environment.getPropertySources().get("Inlined Test Properties");
        return own != null && "needed".equalsIgnoreCase(String.valueOf(own.getProperty("aphelper.beans")));
    }

    /** Returns the result of the last binding. */
    public Settings settings() {
        return requireNonNull(settings);
    }

    /** Whether the environment has a property source, such as a {@code @PropertySource}, that the last binding did not see. */
    @SuppressWarnings("ReferenceEquality")
    public boolean isOutdated(ConfigurableEnvironment environment) {
        return environment.getPropertySources().stream()
                .filter(source -> !source.getName().equals(QuietLogs.SOURCE)
                        && !ConfigurationPropertySources.isAttachedConfigurationPropertySource(source))
                .anyMatch(source -> sources.stream().noneMatch(seen -> seen == source));
    }

    /** Makes the last binding the {@link AphelperProperties} bean, so that Boot does not bind it again. */
    public void registerProperties(ConfigurableListableBeanFactory beans) {
        beans.registerSingleton(
                "aphelper-" + AphelperProperties.class.getName(), settings().properties());
    }

    static BootArguments bootArguments(Environment environment) {
        return requireNonNull(Binder.get(environment)
                .bind("aphelper.boot-arguments", String[].class)
                .map(patterns -> new BootArguments(List.of(patterns)))
                .orElse(BootArguments.STANDARD));
    }

    /** Returns {@code aphelper.tools}. An invalid value counts as true here, and is reported when all settings are bound. */
    public static boolean hasTools(Environment environment) {
        try {
            return !Boolean.FALSE.equals(Binder.get(environment)
                    .bind("aphelper.tools", Boolean.class)
                    .orElse(null));
        } catch (BindException reportedLater) {
            return true;
        }
    }

    /** The location of the definition, or null. */
    public static @Nullable String definition(Environment environment) {
        return Settings.text(Binder.get(environment)
                .bind("aphelper.definition", String.class)
                .orElse(null));
    }

    public static InvalidSettingException explain(BindException failure) {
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

    /** Returns {@code aphelper.mode}. An invalid value counts as auto here, and is reported when all settings are bound. */
    public static AphelperProperties.Mode mode(Environment environment) {
        try {
            return requireNonNull(Binder.get(environment)
                    .bind("aphelper.mode", AphelperProperties.Mode.class)
                    .orElse(AphelperProperties.Mode.AUTO));
        } catch (BindException reportedLater) {
            return AphelperProperties.Mode.AUTO;
        }
    }
}
