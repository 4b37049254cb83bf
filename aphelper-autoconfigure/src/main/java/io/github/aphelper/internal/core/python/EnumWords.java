package io.github.aphelper.internal.core.python;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Converts between enum constants and the words that users type: {@code VERY_HIGH} is {@code very-high}. */
public final class EnumWords {
    private EnumWords() {}

    public static List<String> of(Class<?> type) {
        return constants(type).map(EnumWords::wordOf).toList();
    }

    /**
     * Returns the word for a constant. Constants that differ only in case, such as {@code mB} and {@code MB}, keep
     * their names.
     */
    public static String wordOf(Enum<?> constant) {
        String word = relaxed(constant.name());
        return constants(constant.getDeclaringClass())
                                .filter(other -> relaxed(other.name()).equals(word))
                                .count()
                        == 1
                ? word
                : constant.name();
    }

    /** The constant that a word names, in any case and with {@code -} or {@code _}; null if there is none, or several. */
    public static @Nullable Enum<?> constant(Class<?> type, String word) {
        List<Enum<?>> alike = constants(type)
                .filter(constant -> relaxed(constant.name()).equals(relaxed(word)))
                .toList();
        return alike.stream()
                .filter(constant -> alike.size() == 1 || constant.name().equals(word))
                .findFirst()
                .orElse(null);
    }

    private static Stream<Enum<?>> constants(Class<?> type) {
        return Stream.of(type.getEnumConstants()).map(constant -> (Enum<?>) constant);
    }

    private static String relaxed(String name) {
        return name.toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
