package io.github.aphelper.internal.settings;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;

/** The properties of a Spring environment. */
public record EnvironmentLookup(Environment environment) implements PropertyLookup {
    @Override
    public @Nullable String get(String key) {
        return environment.getProperty(key);
    }

    @Override
    public @Nullable List<String> list(String key) {
        if (get(key) == null && get(key + "[0]") == null) {
            return null;
        }
        return List.of(
                requireNonNull(Binder.get(environment).bind(key, String[].class).orElse(new String[0])));
    }
}
