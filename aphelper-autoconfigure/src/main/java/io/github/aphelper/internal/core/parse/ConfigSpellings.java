package io.github.aphelper.internal.core.parse;

import io.github.aphelper.internal.core.model.ValueType;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Other spellings that a config file may use, because each has one meaning: {@code 2026/03/04} for a date, {@code 1200.0} for an int. */
final class ConfigSpellings {
    private static final List<String> DATES = List.of(
            "uuuu/M/d",
            "uuuu-M-d",
            "uuuu.M.d",
            "d MMM uuuu",
            "d MMMM uuuu",
            "d-MMM-uuuu",
            "MMM d[,] uuuu",
            "MMMM d[,] uuuu");

    private ConfigSpellings() {}

    /** Returns the word as it would be typed, or as it is if it has no such spelling. */
    static String asTyped(String word, ValueType type) {
        if (type == ValueType.INT && word.matches("-?\\d{1,100}(\\.\\d{1,100})?([eE]\\+?\\d{1,2})?")) {
            BigDecimal number = new BigDecimal(word).stripTrailingZeros();
            return number.scale() <= 0 && type.read(word) == null ? number.toPlainString() : word;
        } else if (type == ValueType.DATE && type.read(word) == null) {
            return DATES.stream()
                    .flatMap(pattern -> date(word, pattern).stream())
                    .findFirst()
                    .orElse(word);
        }
        return word;
    }

    private static Optional<String> date(String word, String pattern) {
        DateTimeFormatter form = new DateTimeFormatterBuilder()
                .parseCaseInsensitive()
                .appendPattern(pattern)
                .toFormatter(Locale.US)
                .withResolverStyle(ResolverStyle.STRICT);
        try {
            return Optional.of(LocalDate.parse(word, form).toString());
        } catch (DateTimeException otherForm) {
            return Optional.empty();
        }
    }
}
