package io.github.aphelper.internal.core.outcome;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.core.model.IsoDates;
import io.github.aphelper.internal.core.model.ValueType;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a word for a parameter that is a date or a time. Spring's and the JDK's converters move an impossible date to a possible
 * one, so that {@code 2/30/26} becomes 28 February. This class always reads ISO 8601, also reads the other common forms that those
 * converters read, and refuses any word whose value would change.
 */
public final class DateWords {
    /** The supported types by name, since the module java.sql may be absent. */
    private static final Map<String, Kind> KINDS = Map.ofEntries(
            Map.entry("java.time.LocalDate", Kind.DATE),
            Map.entry("java.sql.Date", Kind.DATE),
            Map.entry("java.time.LocalTime", Kind.TIME),
            Map.entry("java.sql.Time", Kind.TIME),
            Map.entry("java.time.LocalDateTime", Kind.DATE_TIME),
            Map.entry("java.time.OffsetDateTime", Kind.DATE_TIME),
            Map.entry("java.time.ZonedDateTime", Kind.DATE_TIME),
            Map.entry("java.time.Instant", Kind.DATE_TIME),
            Map.entry("java.sql.Timestamp", Kind.DATE_TIME),
            Map.entry("java.util.Date", Kind.DATE_TIME),
            Map.entry("java.util.Calendar", Kind.DATE_TIME));

    /** Matches milliseconds since 1970. A number with fewer digits is more likely seconds, or a date such as 20260131. */
    private static final Pattern EPOCH_MILLIS = Pattern.compile("0|-?\\d{11,18}");

    private static final int NANOS_PER_MILLI = 1_000_000;

    private enum Kind {
        DATE(ValueType.DATE.expectation()),
        TIME("a time such as 09:30 or 09:30:15"),
        DATE_TIME(ValueType.DATE_TIME.expectation());

        private final String expectation;

        Kind(String expectation) {
            this.expectation = expectation;
        }
    }

    private DateWords() {}

    public static boolean supports(Class<?> type) {
        return KINDS.containsKey(type.getName());
    }

    /** Throws {@link ConversionFailure} with an example if the word is not a value of a {@linkplain #supports supported} type. */
    public static Object read(String word, Class<?> type, Locale locale) {
        String text = word.strip();
        TemporalAccessor parsed = iso(text, type);
        if (parsed == null
                && type == Instant.class
                && EPOCH_MILLIS.matcher(text).matches()) {
            return Instant.ofEpochMilli(Long.parseLong(text));
        } else if (parsed == null) {
            parsed = OtherDateForms.parse(text, type, locale);
        }
        return convert(parsed, word, type);
    }

    /** Reads a date or a time that must be in ISO 8601. */
    public static Object readIso(String word, Class<?> type) {
        return convert(iso(word.strip(), type), word, type);
    }

    /** A value of the type, for an example in a message. */
    public static Object sample(Class<?> type) {
        return readIso(
                switch (kind(type)) {
                    case DATE -> "2026-01-31";
                    case TIME -> "09:30";
                    case DATE_TIME -> "2026-01-31T09:30";
                },
                type);
    }

    private static Object convert(@Nullable TemporalAccessor parsed, String word, Class<?> type) {
        if (parsed == null) {
            throw new ConversionFailure(word, type, "expected " + kind(type).expectation);
        }
        try {
            return toType(parsed, type);
        } catch (DateTimeException | IllegalArgumentException changed) {
            throw new ConversionFailure(word, type, requireNonNullElse(changed.getMessage(), "out of range"));
        }
    }

    /** Describes a valid word with an example, for an error message. */
    public static String expectation(Class<?> type) {
        return kind(type).expectation;
    }

    private static Kind kind(Class<?> type) {
        return requireNonNull(KINDS.get(type.getName()));
    }

    private static @Nullable TemporalAccessor iso(String text, Class<?> type) {
        try {
            return switch (kind(type)) {
                case DATE -> LocalDate.parse(text);
                case TIME -> LocalTime.parse(text);
                // A Date or a Calendar often stands for a whole day.
                case DATE_TIME ->
                    text.contains(":") || type.getName().startsWith("java.time.")
                            ? IsoDates.parse(text)
                            : LocalDate.parse(text);
            };
        } catch (DateTimeException otherForm) {
            return null;
        }
    }

    private static Object toType(TemporalAccessor parsed, Class<?> type) {
        if (type.isInstance(parsed)) {
            return parsed;
        } else if (kind(type) != Kind.DATE_TIME) {
            return Sql.dateOrTime(parsed);
        }
        String skipped = IsoDates.whySkipped(parsed);
        if (skipped != null) {
            throw new DateTimeException(skipped);
        }
        ZonedDateTime moment =
                parsed instanceof LocalDate day ? day.atStartOfDay(ZoneId.systemDefault()) : IsoDates.moment(parsed);
        return switch (type.getSimpleName()) {
            case "LocalDateTime" -> LocalDateTime.ofInstant(moment.toInstant(), ZoneId.systemDefault());
            case "OffsetDateTime" -> moment.toOffsetDateTime();
            case "ZonedDateTime" -> moment;
            case "Instant" -> moment.toInstant();
            case "Timestamp" -> Sql.timestamp(parsed, moment);
            default -> legacy(parsed, moment, type);
        };
    }

    /**
     * Converts to a {@code Calendar} or a {@code Date}. A local time is set field by field, because before about 1900 a
     * calendar counts days and offsets differently from java.time.
     */
    @SuppressWarnings("JavaUtilDate")
    private static Object legacy(TemporalAccessor parsed, ZonedDateTime moment, Class<?> type) {
        requireMillis(moment.getNano());
        Calendar calendar = parsed instanceof ZonedDateTime
                ? GregorianCalendar.from(moment)
                : new Calendar.Builder()
                        .setCalendarType("gregory")
                        .setLenient(false)
                        .setDate(moment.getYear(), moment.getMonthValue() - 1, moment.getDayOfMonth())
                        .setTimeOfDay(
                                moment.getHour(),
                                moment.getMinute(),
                                moment.getSecond(),
                                moment.getNano() / NANOS_PER_MILLI)
                        .build();
        return type == Calendar.class ? calendar : calendar.getTime();
    }

    private static void requireMillis(int nanos) {
        if (nanos % NANOS_PER_MILLI != 0) {
            throw new DateTimeException("expected at most three digits after the seconds, as in 09:30:15.250");
        }
    }

    /** Loaded only for the types of java.sql. */
    @SuppressWarnings("JavaUtilDate")
    private static final class Sql {
        static Object dateOrTime(TemporalAccessor parsed) {
            if (parsed instanceof LocalTime time) {
                requireMillis(time.get(ChronoField.NANO_OF_SECOND));
                return new java.sql.Time(java.sql.Time.valueOf(time).getTime() + time.get(ChronoField.MILLI_OF_SECOND));
            }
            java.sql.Date date = java.sql.Date.valueOf(LocalDate.from(parsed));
            if (!date.toLocalDate().equals(parsed)) {
                throw new DateTimeException("java.sql.Date has no such day");
            }
            return date;
        }

        static Object timestamp(TemporalAccessor parsed, ZonedDateTime moment) {
            return parsed instanceof ZonedDateTime
                    ? java.sql.Timestamp.from(moment.toInstant())
                    : java.sql.Timestamp.valueOf(moment.toLocalDateTime());
        }
    }
}
