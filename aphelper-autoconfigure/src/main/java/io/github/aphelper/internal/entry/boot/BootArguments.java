package io.github.aphelper.internal.entry.boot;

import io.github.aphelper.internal.core.model.Program;
import java.util.ArrayList;
import java.util.List;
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
    record Split(List<String> own, List<String> forBoot) {
        /** The value that an argument gives a property, or null. */
        @Nullable
        String property(String key) {
            String lead = "--" + key + "=";
            return forBoot.stream()
                    .filter(word -> word.startsWith(lead))
                    .map(word -> word.substring(lead.length()))
                    .findFirst()
                    .orElse(null);
        }
    }

    static BootArguments read(Environment environment) {
        return Binder.get(environment)
                .bind("aphelper.boot-arguments", String[].class)
                .map(names -> new BootArguments(List.of(names)))
                .orElseGet(() -> STANDARD);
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
