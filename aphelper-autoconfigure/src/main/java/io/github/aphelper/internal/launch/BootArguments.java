package io.github.aphelper.internal.launch;

import io.github.aphelper.internal.model.Program;
import io.github.aphelper.internal.settings.Property;
import io.github.aphelper.internal.settings.PropertyLookup;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The arguments that go to Spring Boot and not to the definition.
 *
 * @param patterns property names, or prefixes that end in {@code *}
 */
record BootArguments(List<String> patterns) {
    static final BootArguments STANDARD = new BootArguments(List.of("spring.*", "logging.*", "aphelper.*"));

    /** A command line in two parts. */
    record Split(List<String> own, List<String> boots) {
        /** The value that an argument gives a property, or null. */
        @Nullable
        String property(String key) {
            String lead = "--" + key + "=";
            return boots.stream()
                    .filter(word -> word.startsWith(lead))
                    .map(word -> word.substring(lead.length()))
                    .findFirst()
                    .orElse(null);
        }
    }

    static BootArguments read(PropertyLookup lookup) {
        List<String> patterns = lookup.list(Property.BOOT_ARGUMENTS.key());
        return patterns == null ? STANDARD : new BootArguments(patterns);
    }

    Split split(List<String> words, @Nullable Program program) {
        List<String> own = new ArrayList<>(words.size());
        List<String> boots = new ArrayList<>();
        boolean separated = false;
        for (String word : words) {
            separated |= word.equals("--");
            int equals = word.indexOf('=');
            boolean forBoot = !separated
                    && word.startsWith("--")
                    && equals > 2
                    && matches(word.substring(2, equals))
                    && !declares(program, word.substring(0, equals));
            (forBoot ? boots : own).add(word);
        }
        return new Split(own, boots);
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
