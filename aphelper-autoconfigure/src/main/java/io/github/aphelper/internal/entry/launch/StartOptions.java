package io.github.aphelper.internal.entry.launch;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.command.execution.HiddenFlag;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.outcome.ParsedArguments;
import io.github.aphelper.internal.core.parse.ParseContext;
import io.github.aphelper.internal.core.parse.PropertyValues;
import io.github.aphelper.internal.entry.ProcessCaller;
import io.github.aphelper.internal.entry.config.StartContext;
import io.github.aphelper.internal.entry.config.StartProperties;
import io.github.aphelper.internal.entry.plan.CommandLine;
import io.github.aphelper.internal.entry.plan.LaunchPlan;
import io.github.aphelper.internal.run.SecretText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.env.DefaultPropertiesPropertySource;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.PropertySource;

/** Puts the {@link StartProperties} of the process's arguments into Boot's environment. */
final class StartOptions {
    private static final String SOURCE = "aphelperOptions";

    private final ConfigurableEnvironment environment;
    private final Program program;
    private final CommandLine line;
    private final AphelperProperties.Mode mode;
    private final boolean ownsProcess;
    private final Map<String, Object> forced = new LinkedHashMap<>();
    private final List<ParsedArguments> parses = new ArrayList<>();

    StartOptions(
            ConfigurableEnvironment environment,
            Program program,
            CommandLine line,
            AphelperProperties.Mode mode,
            boolean ownsProcess) {
        this.environment = environment;
        this.program = program;
        this.line = line;
        this.mode = mode;
        this.ownsProcess = ownsProcess;
    }

    @SuppressWarnings("ReferenceEquality")
    boolean isFor(@Nullable Program other) {
        return other != null && other.root() == program.root();
    }

    /** {@code preview} is the configuration as it would be without the options. A prompt that chooses the configuration is asked now. */
    void beforeConfigFiles(Environment preview) {
        StartProperties properties = read(preview, PropertyValues::choosesConfiguration);
        Map<String, Object> defaults = new LinkedHashMap<>(properties.defaults());
        PropertySource<?> own = environment.getPropertySources().get(DefaultPropertiesPropertySource.NAME);
        defaults.keySet().removeIf(name -> own != null && own.containsProperty(name));
        DefaultPropertiesPropertySource.addOrMerge(defaults, environment.getPropertySources());
        force(properties);
    }

    /** Moves the options' properties to the top again, because another post-processor may have added a source above them. */
    void afterConfigFiles() {
        environment.getPropertySources().addFirst(new MapPropertySource(SOURCE, Map.copyOf(forced)));
    }

    /** Asks for the values that neither the line nor the configuration has. Call this after any early answer. */
    void askForMissingValues() {
        force(read(environment, property -> true));
    }

    /** Hides the secret options' values in a text, because the report of a failed start may quote a property. */
    String maskSecrets(String text) {
        String masked = text;
        for (ParsedArguments parse : parses) {
            masked = SecretText.mask(masked, parse);
        }
        return masked;
    }

    private void force(StartProperties properties) {
        parses.add(properties.line());
        // An empty property counts as missing for the option, which would then disagree with the beans.
        properties.defaults().forEach((name, text) -> {
            if (isEmptyProperty(name)) {
                forced.put(name, text);
            }
        });
        forced.putAll(properties.forced());
        afterConfigFiles();
    }

    private boolean isEmptyProperty(String name) {
        return environment.resolvePlaceholders("${" + name + ":absent}").isEmpty();
    }

    private StartProperties read(Environment configured, Predicate<String> prompted) {
        ParseContext context = new StartContext(ProcessCaller.create(), configured);
        Predicate<Argument> asked = option -> ownsProcess
                && option.fallback().setsProperty()
                && prompted.test(requireNonNull(option.fallback().sets()));
        Predicate<Argument> none = option -> false;
        List<String> words = line.words();
        HiddenFlag flag = HiddenFlag.named(words, program);
        if (flag == null) {
            return mode == AphelperProperties.Mode.SHELL || LaunchPlan.readsLines(words, mode, program) || !ownsProcess
                    ? StartProperties.ofSession(program, words, context, asked)
                    : StartProperties.ofCommand(program, words, context, asked);
        }
        List<String> rest = words.subList(1, words.size());
        return switch (flag) {
            case SHELL, MCP -> StartProperties.ofSession(program, rest, context, asked);
            case EXPLAIN, STARTUP -> StartProperties.ofCommand(program, rest, context, asked);
            case COMPLETE ->
                StartProperties.ofCommand(program, rest.subList(0, Math.max(0, rest.size() - 1)), context, none);
            case RESIDENT -> StartProperties.ofCommand(program, List.of(), context, none);
            default -> StartProperties.ofSession(program, List.of(), context, none);
        };
    }
}
