package io.github.aphelper.internal.core.model;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** How the constants of an enum are typed: {@code VERY_HIGH} is {@code very-high}. */
public final class EnumWords {
    private EnumWords() {}

    public static List<String> of(Class<?> type) {
        return Stream.of(type.getEnumConstants())
                .map(constant -> wordOf((Enum<?>) constant))
                .toList();
    }

    public static String wordOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
