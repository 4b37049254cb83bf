package io.github.aphelper.internal.entry.plan;

import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.core.model.Program;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The arguments that go to Spring Boot and not to the definition.
 *
 * @param patterns property names, or prefixes that end in {@code *}
 */
public record BootArguments(List<String> patterns) {
    public static final BootArguments STANDARD = new BootArguments(List.of("spring.*", "logging.*", "aphelper.*"));

    /** Whether the list is the default one. It avoids the record's equals, whose first call slows down a start. */
    public boolean isStandard() {
        return patterns.equals(STANDARD.patterns);
    }

    /**
     * Returns the list for a mode. A service's commands also accept the server's properties, so that both can be
     * started with the same arguments.
     */
    BootArguments in(AphelperProperties.Mode mode) {
        return mode == AphelperProperties.Mode.SERVICE && isStandard()
                ? new BootArguments(Stream.concat(patterns.stream(), Stream.of("server.*", "management.*"))
                        .toList())
                : this;
    }

    /**
     * Returns whether every word is for Boot, so that a service starts its server. A word is for Boot if the definition
     * does not declare it, and it is {@code --name=value}, {@code --debug}, {@code --trace} or a flag with a dot in its
     * name. So {@code --hlep} is left to the parser, which refuses it. If the application has set its own list, only
     * those names count.
     */
    boolean areAllBootArguments(List<String> words, @Nullable Program program) {
        for (String word : words) {
            String flag = word.split("=", 2)[0];
            boolean property =
                    word.contains("=") || flag.contains(".") || flag.equals("--debug") || flag.equals("--trace");
            if (!property
                    || !flag.matches("--(?!aphelper-)\\S+")
                    || declares(program, flag)
                    || !(isStandard() || matches(flag.substring(2)))) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether a word is {@code --name=value} with a name from the list, and is not a flag of the definition. */
    boolean accepts(String word, @Nullable Program program) {
        int equals = word.indexOf('=');
        return word.startsWith("--")
                && equals > 2
                && matches(word.substring(2, equals))
                && !declares(program, word.substring(0, equals));
    }

    private boolean matches(String name) {
        for (String pattern : patterns) {
            if (pattern.endsWith("*")
                    ? name.startsWith(pattern.substring(0, pattern.length() - 1))
                    : name.equals(pattern)) {
                return true;
            }
        }
        return false;
    }

    private static boolean declares(@Nullable Program program, String flag) {
        return program != null
                && program.route().tree().stream()
                        .flatMap(route -> route.command().signature().arguments().stream())
                        .anyMatch(argument -> argument.flags().contains(flag));
    }
}
