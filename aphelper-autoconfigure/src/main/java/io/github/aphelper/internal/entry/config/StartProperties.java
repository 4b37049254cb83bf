package io.github.aphelper.internal.entry.config;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.outcome.ParsedArguments;
import io.github.aphelper.internal.core.outcome.TypeConverter;
import io.github.aphelper.internal.core.parse.LineParser;
import io.github.aphelper.internal.core.parse.ParseContext;
import io.github.aphelper.internal.core.parse.PropertyValues;
import io.github.aphelper.internal.core.parse.Value;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The Spring properties that a command line sets before the context starts. For {@code app --profile prod migrate},
 * those are the property of {@code --profile} and the {@code properties} of {@code migrate}.
 *
 * @param forced the properties that override every other source
 * @param defaults the options' defaults, which every other source overrides
 * @param line the values of the line, as far as it could be read
 */
public record StartProperties(Map<String, String> forced, Map<String, String> defaults, ParsedArguments line) {
    /**
     * Reads one command line.
     *
     * @param configured supplies the configured properties, which take precedence over a prompt
     * @param asked selects the options that may prompt at this stage
     */
    public static StartProperties ofCommand(
            Program program, List<String> words, ParseContext configured, Predicate<Argument> asked) {
        LineParser parser = new LineParser(program, configured);
        Map<String, Value> values = parser.collect(words, asked);
        return of(parser.reached(), values, parser.reached().arguments());
    }

    /** Reads the words that a shell or a tool server is started with. Any command may follow, so the defaults of all commands count. */
    public static StartProperties ofSession(
            Program program, List<String> words, ParseContext configured, Predicate<Argument> asked) {
        Map<String, Value> options = new LineParser(program, configured).collectRootOptions(words, asked);
        ParsedArguments first =
                options == null ? ofCommand(program, words, configured, asked).line() : null;
        return of(
                first == null ? program.route() : first.route(),
                first == null ? requireNonNull(options) : first.values(),
                program.route().tree().stream().flatMap(route -> route.command().signature().arguments().stream()));
    }

    /** Returns whether both have the same properties, so that a process started with {@code other} can run this line. */
    public boolean hasPropertiesOf(StartProperties other) {
        return forced.equals(other.forced) && defaults.equals(other.defaults);
    }

    /** Collects the properties of a line. If two options have different defaults for one property, neither default is used. */
    private static StartProperties of(Route route, Map<String, Value> values, Stream<Argument> options) {
        Map<String, String> forced =
                new LinkedHashMap<>(route.command().runOptions().properties());
        for (PropertyValues.Setting setting : PropertyValues.of(route, values)) {
            if (setting.isGiven() && PropertyValues.whyUnsafe(setting.property(), setting.text()) == null) {
                forced.put(setting.property(), PropertyValues.escape(setting.text()));
            }
        }
        Map<String, String> defaults = new LinkedHashMap<>();
        Set<String> disputed = new HashSet<>();
        options.filter(option -> option.fallback().setsProperty()).forEach(option -> {
            String property = requireNonNull(option.fallback().sets());
            String text = PropertyValues.defaultOf(option);
            if (text != null
                    && PropertyValues.whyUnsafe(property, text) == null
                    && !defaults.computeIfAbsent(property, first -> PropertyValues.escape(text))
                            .equals(PropertyValues.escape(text))) {
                disputed.add(property);
            }
        });
        defaults.keySet().removeAll(disputed);
        return new StartProperties(
                forced, defaults, new ParsedArguments(route, values, () -> new TypeConverter(Path.of(""))));
    }
}
