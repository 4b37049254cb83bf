package io.github.aphelper.internal.entry.boot;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.CommandLinePropertySource;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SimpleCommandLinePropertySource;
import org.springframework.util.function.SingletonSupplier;

/** The property source that Boot makes of the arguments. An application that has turned those off has none. */
final class CommandLineSource {
    static final String NAME = CommandLinePropertySource.COMMAND_LINE_PROPERTY_SOURCE_NAME;

    private final ConfigurableEnvironment environment;
    private final @Nullable PropertySource<?> original;

    CommandLineSource(ConfigurableEnvironment environment) {
        this.environment = environment;
        this.original = environment.getPropertySources().get(NAME);
    }

    /** Leaves Boot these arguments alone. */
    ConfigurableEnvironment show(List<String> words) {
        replace(new SimpleCommandLinePropertySource(words.toArray(String[]::new)));
        return environment;
    }

    void restore() {
        if (original != null) {
            replace(original);
        }
    }

    /**
     * Puts off the decision until Boot first asks for a value that an argument has. Most arguments have no say in which
     * files are loaded, and then nothing needs deciding until those files are there.
     */
    void showOnDemand(Supplier<List<String>> visibleWords) {
        if (original instanceof EnumerablePropertySource<?> all) {
            Supplier<PropertySource<?>> visible = SingletonSupplier.of(
                    () -> new SimpleCommandLinePropertySource(visibleWords.get().toArray(String[]::new)));
            replace(new EnumerablePropertySource<>(NAME) {
                @Override
                public String[] getPropertyNames() {
                    return all.getPropertyNames();
                }

                @Override
                public boolean containsProperty(String name) {
                    return getProperty(name) != null;
                }

                @Override
                public @Nullable Object getProperty(String name) {
                    return all.containsProperty(name) && visible.get().containsProperty(name)
                            ? all.getProperty(name)
                            : null;
                }
            });
        }
    }

    private void replace(PropertySource<?> source) {
        if (environment.getPropertySources().contains(NAME)) {
            environment.getPropertySources().replace(NAME, source);
        }
    }
}
