package io.github.aphelper.internal.entry.config;

import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.entry.plan.BootArguments;
import io.github.aphelper.internal.entry.plan.CommandLine;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.core.env.CommandLinePropertySource;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.Environment;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SimpleCommandLinePropertySource;
import org.springframework.util.function.SingletonSupplier;

/**
 * Keeps the definition's arguments out of the environment, by replacing the property source that Boot makes of all arguments.
 *
 * <p>The configuration says which arguments Boot may have, but an argument such as {@code --spring.config.location} changes which
 * configuration is loaded. So when Boot asks for an argument while it loads, this decides on a {@link ConfigurationProbe} first.
 */
public final class ArgumentFilter {
    static final String NAME = CommandLinePropertySource.COMMAND_LINE_PROPERTY_SOURCE_NAME;

    private final List<String> typed;
    private final SpringApplication application;
    private final ConfigurableEnvironment environment;
    /**
     * Boot's own source of all arguments. It is null if there are no arguments, or the application has turned this
     * source off.
     */
    private final @Nullable PropertySource<?> original;

    private @Nullable BootArguments allowed;

    /** Divides the arguments between Boot and the command according to a configuration. It returns null if all are Boot's. */
    public interface Divider {
        @Nullable
        CommandLine divide(Environment configured, BootArguments allowed);
    }

    /** A configuration, and its {@code aphelper.boot-arguments}. */
    public record Preview(Environment configured, BootArguments allowed) {}

    public ArgumentFilter(List<String> typed, SpringApplication application, ConfigurableEnvironment environment) {
        this.typed = typed;
        this.application = application;
        this.environment = environment;
        this.original = environment.getPropertySources().get(NAME);
    }

    /**
     * Filters the arguments while Boot loads the configuration. The probe runs only if Boot asks for a typed argument,
     * and most arguments have no effect on which files are loaded.
     */
    public void filterWhileLoading(Divider divider) {
        if (original instanceof EnumerablePropertySource<?> all) {
            Supplier<PropertySource<?>> visible = SingletonSupplier.of(() -> sourceOf(probe(divider)));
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

    /** Returns the local configuration as a probe finds it, before Boot loads it. */
    public Preview preview() {
        ConfigurationProbe probe = new ConfigurationProbe(environment, application);
        Environment bare = probe.load(List.of());
        BootArguments list = SettingsBinder.bootArguments(bare);
        List<String> admitted = admitted(list);
        return new Preview(admitted.isEmpty() ? bare : probe.load(admitted), list);
    }

    /** Returns {@code aphelper.boot-arguments}. It is read once and without the arguments, so that they cannot widen it. */
    public BootArguments allowed() {
        if (allowed == null) {
            replace(sourceOf(List.of()));
            allowed = SettingsBinder.bootArguments(environment);
        }
        return allowed;
    }

    /** Exposes to Boot only the arguments that it may have in every mode and with every definition. */
    public Environment showAllowed() {
        replace(sourceOf(admitted(allowed())));
        return environment;
    }

    /** Exposes to Boot only its part of a command's line. If the line is null or starts the server, it restores all arguments. */
    public void show(@Nullable CommandLine line) {
        if (original != null) {
            replace(line == null || line.serves() ? original : sourceOf(line.forBoot()));
        }
    }

    /**
     * Returns the configuration file that cannot be parsed, or null. Call this after Boot has failed to load it, since
     * Boot's error names no file.
     */
    public @Nullable String findMalformedFile() {
        ConfigurationProbe probe = new ConfigurationProbe(environment, application);
        probe.load(allowed == null ? List.of() : admitted(allowed));
        return probe.malformedFile();
    }

    /** The arguments that Boot may see while it loads the configuration. */
    private List<String> probe(Divider divider) {
        ConfigurationProbe probe = new ConfigurationProbe(environment, application);
        Environment bare = probe.load(List.of());
        BootArguments list = SettingsBinder.bootArguments(bare);
        if (list.isStandard()
                && probe.hasSkippedRemote()
                && SettingsBinder.mode(bare) != AphelperProperties.Mode.SERVICE
                && divider.divide(bare, list) != null) {
            list = SettingsBinder.bootArguments(probe.loadWithRemoteParts());
        }
        allowed = list;
        List<String> admitted = admitted(list);
        Environment trial = admitted.isEmpty() ? bare : probe.load(admitted);
        if (!list.isStandard() && probe.hasSkippedAny() && SettingsBinder.definition(trial) == null) {
            // The definition may be named in a part that the probe skipped.
            return admitted;
        }
        CommandLine line = divider.divide(trial, list);
        return line != null
                ? line.forBoot()
                : typed.stream().filter(word -> !word.startsWith("--=")).toList();
    }

    private List<String> admitted(BootArguments list) {
        return CommandLine.ofCommand(typed, list, AphelperProperties.Mode.AUTO, null)
                .forBoot();
    }

    static PropertySource<?> sourceOf(List<String> words) {
        return new SimpleCommandLinePropertySource(words.toArray(String[]::new));
    }

    private void replace(PropertySource<?> source) {
        if (environment.getPropertySources().contains(NAME)) {
            environment.getPropertySources().replace(NAME, source);
        }
    }
}
