package io.github.aphelper.internal.entry.aot;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.aphelper.internal.core.text.Checksum;
import io.github.aphelper.internal.entry.service.ServiceProperties;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.generate.GeneratedFiles;
import org.springframework.core.env.Environment;

/**
 * A question that a bean's condition asked during the build, such as whether the profile {@code prod} is active. The generated code
 * has the beans for the build's answer, so it does not fit a run that has another answer.
 *
 * @param answer a checksum, because a property may be a secret
 */
public record FixedCondition(Kind kind, List<String> arguments, String answer) {
    private static final String FILE = "META-INF/aphelper/fixed-conditions";
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([^:}]+)");

    /** What a condition can ask. */
    public enum Kind {
        /** Whether one of these profile expressions matches. */
        PROFILES,
        /** Which profiles are active. */
        ACTIVE_PROFILES,
        /** Whether {@code @ConditionalOnProperty} matches. The arguments are its name, havingValue and matchIfMissing. */
        PROPERTY_MATCHES,
        /** What a text with placeholders resolves to. */
        TEXT,
        /** Whether a property is set. */
        PRESENCE,
        /** A property's value if that is a plain word such as {@code true} or {@code redis}, and otherwise only whether it is set. */
        WORD,
        /** Whether the application runs commands, as opposed to serving. */
        RUNS_COMMANDS
    }

    static FixedCondition ask(Kind kind, List<String> arguments, Environment environment, boolean runsCommands) {
        String first = arguments.isEmpty() ? "" : arguments.get(0);
        Object answer = switch (kind) {
            case PROFILES -> environment.matchesProfiles(arguments.toArray(String[]::new));
            case ACTIVE_PROFILES -> new TreeSet<>(List.of(environment.getActiveProfiles()));
            case PROPERTY_MATCHES ->
                environment.containsProperty(first)
                        ? matches(valueOf(first, environment), arguments.get(1))
                        : Boolean.parseBoolean(arguments.get(2));
            case TEXT -> environment.resolvePlaceholders(first);
            case PRESENCE -> environment.containsProperty(first);
            case WORD -> valueOf(first, environment).toLowerCase(Locale.ROOT).replaceFirst("(?s).*[^a-z_-].*", "?");
            case RUNS_COMMANDS -> runsCommands;
        };
        return new FixedCondition(kind, arguments, Checksum.of(answer.toString()));
    }

    private static String valueOf(String property, Environment environment) {
        return environment.resolvePlaceholders("${" + property + ":}");
    }

    private static boolean matches(String value, String wanted) {
        return wanted.isEmpty() ? !value.equalsIgnoreCase("false") : value.equalsIgnoreCase(wanted);
    }

    /** Returns a condition of the build that this run of a command answers differently, or null. */
    public static @Nullable FixedCondition findChanged(Environment environment, ClassLoader classes) {
        // The build of a service had these properties, and a command is meant to run without them.
        Set<String> onlyForServing = ServiceProperties.of(environment, true).keySet();
        try (InputStream in = classes.getResourceAsStream(FILE)) {
            return new String(in == null ? new byte[0] : in.readAllBytes(), UTF_8)
                    .lines()
                    .map(FixedCondition::parse)
                    .filter(built -> built.isAnsweredBy(
                            name -> environment.containsProperty(name) || onlyForServing.contains(name)))
                    .filter(built -> !ask(built.kind, built.arguments, environment, true)
                            .answer
                            .equals(built.answer))
                    .findFirst()
                    .orElse(null);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** A run that does not set a property accepts the build's value, which may have come from an option of the build or a {@code @PropertySource}. */
    private boolean isAnsweredBy(Predicate<String> isSetByRun) {
        return switch (kind) {
            case PROFILES, ACTIVE_PROFILES, RUNS_COMMANDS -> true;
            case TEXT ->
                PLACEHOLDER.matcher(arguments.get(0)).results().anyMatch(found -> isSetByRun.test(found.group(1)));
            case PROPERTY_MATCHES, PRESENCE, WORD -> isSetByRun.test(arguments.get(0));
        };
    }

    /** Names the condition for a message. */
    public String describe() {
        return switch (kind) {
            case PROFILES -> "@Profile(\"" + String.join("\", \"", arguments) + "\")";
            case ACTIVE_PROFILES -> "a condition on the active profiles";
            case RUNS_COMMANDS -> "@ConditionalOnCommand or @ConditionalOnServing";
            default -> "the condition on " + arguments.get(0);
        };
    }

    static void write(Collection<FixedCondition> conditions, GeneratedFiles files) {
        files.addResourceFile(
                FILE, conditions.stream().map(FixedCondition::format).collect(Collectors.joining("\n")));
    }

    private String format() {
        return Stream.concat(Stream.of(kind.name(), answer), arguments.stream())
                .map(field -> URLEncoder.encode(field, UTF_8))
                .collect(Collectors.joining(" "));
    }

    private static FixedCondition parse(String line) {
        List<String> fields = Stream.of(line.split(" ", -1))
                .map(field -> URLDecoder.decode(field, UTF_8))
                .toList();
        return new FixedCondition(Kind.valueOf(fields.get(0)), fields.subList(2, fields.size()), fields.get(1));
    }
}
