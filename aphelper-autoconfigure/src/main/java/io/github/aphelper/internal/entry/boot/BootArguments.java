package io.github.aphelper.internal.entry.boot;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.core.model.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;

/**
 * The arguments that go to Spring Boot and not to the definition.
 *
 * @param patterns property names, or prefixes that end in {@code *}
 */
record BootArguments(List<String> patterns) {
    static final BootArguments STANDARD = new BootArguments(List.of("spring.*", "logging.*", "aphelper.*"));

    /** A command line in two parts. */
    record Split(List<String> own, List<String> forBoot) {}

    static BootArguments read(Environment environment) {
        return new BootArguments(List.of(requireNonNull(Binder.get(environment)
                .bind("aphelper.boot-arguments", String[].class)
                .orElse(STANDARD.patterns.toArray(String[]::new)))));
    }

    /** Whether the application has left the list as it is. A record's own equals is slow to link. */
    boolean isStandard() {
        return patterns.equals(STANDARD.patterns);
    }

    /** A service's commands also take the server's arguments, so that both can be started with the same ones. */
    BootArguments in(AphelperProperties.Mode mode) {
        return mode == AphelperProperties.Mode.SERVICE && isStandard()
                ? new BootArguments(Stream.concat(patterns.stream(), Stream.of("server.*", "management.*"))
                        .toList())
                : this;
    }

    /**
     * Whether a service is to serve, because every word is for Boot. That is any {@code --name=value} that the definition
     * does not declare, and without a value {@code --debug}, {@code --trace} and names with a dot. So {@code --hlep} is
     * left to the parser, which refuses it. A list that the application has set holds here too.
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

    Split split(List<String> words, @Nullable Program program) {
        List<String> own = new ArrayList<>(words.size());
        List<String> forBoot = new ArrayList<>();
        boolean separated = false;
        for (String word : words) {
            separated |= word.equals("--");
            int equals = word.indexOf('=');
            boolean property = !separated
                    && word.startsWith("--")
                    && equals > 2
                    && matches(word.substring(2, equals))
                    && !declares(program, word.substring(0, equals));
            (property ? forBoot : own).add(word);
        }
        return new Split(own, forBoot);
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
