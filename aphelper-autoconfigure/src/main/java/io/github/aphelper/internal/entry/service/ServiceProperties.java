package io.github.aphelper.internal.entry.service;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.command.execution.InvalidSettingException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.MutablePropertySources;
import org.springframework.core.env.StandardEnvironment;

/** Applies {@code aphelper.service.command-properties} or {@code serving-properties}. */
public final class ServiceProperties {
    private ServiceProperties() {}

    /** Returns the properties that hold only while the service serves, or else those that hold only in its commands. */
    public static Map<String, String> of(Environment environment, boolean serving) {
        return requireNonNull(Binder.get(environment)
                .bind(
                        "aphelper.service." + (serving ? "serving" : "command") + "-properties",
                        Bindable.mapOf(String.class, String.class))
                .orElse(Map.of()));
    }

    /**
     * Adds the properties. They override the configuration files, but arguments, system properties and variables
     * override them.
     */
    public static void add(ConfigurableEnvironment environment, boolean serves, boolean service) {
        Map<String, Object> properties =
                new LinkedHashMap<>(service && !serves ? Map.of("spring.main.banner-mode", "off") : Map.of());
        properties.putAll(of(environment, serves));
        properties.forEach((key, value) -> {
            if (key.startsWith("spring.profiles.") || key.startsWith("spring.config.")) {
                throw new InvalidSettingException(
                        key,
                        value.toString(),
                        "under aphelper.service it comes after the configuration is loaded; give it as an argument");
            }
        });
        MutablePropertySources sources = environment.getPropertySources();
        MapPropertySource source = new MapPropertySource("aphelperService", properties);
        if (properties.isEmpty()) {
            return;
        } else if (sources.contains(StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME)) {
            sources.addAfter(StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME, source);
        } else {
            sources.addFirst(source);
        }
    }
}
