package io.github.aphelper.internal.core.outcome;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Strictly parses the forms other than ISO 8601 that Spring or the JDK reads for each date type, such as
 * {@code 2/10/26}.
 */
public final class OtherDateForms {
    /** An optional time of day, and an optional offset or zone. */
    private static final String CLOCK = "[ h:m[:s] a][ H:m[:s]][[ ]['GMT']['UTC']XX][ z]";

    /** {@code new Date(String)} takes a two-digit year to be at most this many years ago. */
    private static final int YEARS_BACK = 80;

    private static final int FIRST_FULL_YEAR = 1000;
    private static final int MONTHS = 12;

    private OtherDateForms() {}

    /** A {@code LocalDate}, {@code LocalTime}, {@code LocalDateTime} or {@code ZonedDateTime}; null if the word has no such form. */
    static @Nullable TemporalAccessor parse(String word, Class<?> type, Locale locale) {
        return switch (type.getName()) {
            case "java.time.LocalDate" -> localized(word, FormatStyle.SHORT, null, locale);
            case "java.time.LocalTime" -> localized(word, null, FormatStyle.SHORT, locale);
            case "java.time.LocalDateTime" -> localized(word, FormatStyle.SHORT, FormatStyle.SHORT, locale);
            case "java.time.Instant" ->
                strict(word, form -> form.append(DateTimeFormatter.RFC_1123_DATE_TIME), Locale.US);
            case "java.sql.Date" -> english(word, "y-M-d");
            case "java.sql.Time" -> english(word, "H:m:s");
            case "java.sql.Timestamp" ->
                strict(
                        word,
                        form -> form.appendPattern("y-M-d H:m:s")
                                .appendFraction(ChronoField.NANO_OF_SECOND, 0, 9, true),
                        Locale.US);
            case "java.util.Date" -> ofDateConstructor(word, locale);
            default -> null;
        };
    }

    /** Parses one of a locale's own forms. Either style may be null. */
    public static @Nullable TemporalAccessor localized(
            String word, @Nullable FormatStyle date, @Nullable FormatStyle time, Locale locale) {
        return strict(word, form -> form.appendLocalized(date, time), locale);
    }

    /** Whether the word is a possible date or time in that pattern. */
    public static boolean matches(String word, String pattern, Locale locale) {
        return strict(word, form -> form.appendPattern(pattern), locale) != null;
    }

    /** Whether a year of fewer than four digits was taken literally, as the pattern {@code dd/MM/y} takes 26 for the year 26. */
    public static boolean hasShortYear(String word, int year) {
        return year >= 0 && year < FIRST_FULL_YEAR && !word.contains(String.format(Locale.ROOT, "%04d", year));
    }

    private static @Nullable TemporalAccessor ofDateConstructor(String word, Locale locale) {
        String text = word.replace(',', ' ').replaceAll("\\s+", " ");
        TemporalAccessor named = Stream.of("MMM", "MMMM")
                .flatMap(month -> Stream.of(
                        "d " + month + " y" + CLOCK,
                        "d-" + month + "-y" + CLOCK,
                        month + " d y" + CLOCK,
                        month + " d H:m:s[ z] y",
                        "yyyy/M/d" + CLOCK))
                .map(pattern -> english(text, "[EEEE ][EEE ]" + pattern))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        return named != null ? named : monthFirst(text, locale);
    }

    /**
     * Parses a date with the month first. In a locale that writes the day first, {@code 03/04/2026} is ambiguous, so
     * this returns null for it.
     */
    private static @Nullable TemporalAccessor monthFirst(String text, Locale locale) {
        int firstYear = Year.now(ZoneId.systemDefault()).getValue() - YEARS_BACK;
        TemporalAccessor parsed = strict(
                text,
                form -> form.appendPattern("M/d/")
                        .appendValueReduced(ChronoField.YEAR, 2, 4, firstYear)
                        .appendPattern(CLOCK),
                Locale.US);
        if (parsed == null) {
            return null;
        }
        String local = DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                FormatStyle.SHORT, null, IsoChronology.INSTANCE, locale);
        int day = parsed.get(ChronoField.DAY_OF_MONTH);
        return local.indexOf('M') < local.indexOf('d') || day > MONTHS || day == parsed.get(ChronoField.MONTH_OF_YEAR)
                ? parsed
                : null;
    }

    private static @Nullable TemporalAccessor english(String word, String pattern) {
        return strict(word, form -> form.appendPattern(pattern), Locale.US);
    }

    private static @Nullable TemporalAccessor strict(
            String word, UnaryOperator<DateTimeFormatterBuilder> form, Locale locale) {
        try {
            TemporalAccessor parsed = form.apply(new DateTimeFormatterBuilder().parseCaseInsensitive())
                    .parseDefaulting(ChronoField.ERA, 1)
                    .toFormatter(locale)
                    .withResolverStyle(ResolverStyle.STRICT)
                    .parseBest(
                            word, ZonedDateTime::from, LocalDateTime::from, OtherDateForms::wholeDay, LocalTime::from);
            return parsed.isSupported(ChronoField.YEAR) && hasShortYear(word, parsed.get(ChronoField.YEAR))
                    ? null
                    : parsed;
        } catch (DateTimeException otherForm) {
            return null;
        }
    }

    private static TemporalAccessor wholeDay(TemporalAccessor parsed) {
        ZoneId zone = parsed.query(TemporalQueries.zone());
        return zone == null ? LocalDate.from(parsed) : LocalDate.from(parsed).atStartOfDay(zone);
    }
}
