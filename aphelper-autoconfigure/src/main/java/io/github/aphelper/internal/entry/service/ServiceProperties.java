package io.github.aphelper.internal.entry.service;

import io.github.aphelper.internal.command.execution.InvalidSettingException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.MutablePropertySources;
import org.springframework.core.env.StandardEnvironment;

/** Applies {@code aphelper.service.command-properties} or {@code serving-properties}. */
public final class ServiceProperties {
    private ServiceProperties() {}

    /**
     * Adds the properties. They override the configuration files, but arguments, system properties and variables
     * override them.
     */
    public static void add(ConfigurableEnvironment environment, boolean serves, boolean service) {
        Map<String, Object> properties =
                new LinkedHashMap<>(service && !serves ? Map.of("spring.main.banner-mode", "off") : Map.of());
        Binder.get(environment)
                .bind(
                        "aphelper.service." + (serves ? "serving" : "command") + "-properties",
                        Bindable.mapOf(String.class, String.class))
                .ifBound(properties::putAll);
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
