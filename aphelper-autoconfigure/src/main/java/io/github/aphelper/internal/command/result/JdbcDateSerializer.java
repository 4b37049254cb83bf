package io.github.aphelper.internal.command.result;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.sql.Time;
import java.sql.Timestamp;
import java.text.DateFormat;
import java.time.format.DateTimeFormatter;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.TimeZone;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import tools.jackson.databind.ser.std.StdScalarSerializer;
import tools.jackson.databind.util.StdDateFormat;

/**
 * Writes JDBC's dates and times without changing them. Jackson treats a {@code java.sql.Date} as an instant, so that 17
 * May in Berlin becomes 16 May at 22:00 UTC, and it drops the digits of a time below milliseconds. If the application
 * has chosen a format, on the property or for its mapper, Jackson's own serializer does the writing.
 */
@SuppressWarnings("JavaUtilDate")
final class JdbcDateSerializer extends StdScalarSerializer<Object> {
    private static final Pattern MILLIS = Pattern.compile("\\.\\d{3}");
    private static final int NANOS_PER_MILLI = 1_000_000;

    /** PostgreSQL's driver represents its infinities as instants that are further from the epoch than this. */
    private static final long INFINITE_MILLIS = 9_223_372_036_800_000_000L;

    private final transient ValueSerializer<Object> standard;
    private final JsonFormat.Value format;

    JdbcDateSerializer(ValueSerializer<?> standard, Class<?> type) {
        this(standard, type, JsonFormat.Value.empty());
    }

    @SuppressWarnings("unchecked")
    private JdbcDateSerializer(ValueSerializer<?> standard, Class<?> type, JsonFormat.Value format) {
        super(type, false);
        this.standard = (ValueSerializer<Object>) standard;
        this.format = format;
    }

    /** Returns a serializer for JDBC dates that are the keys of a map, as when rows are grouped by day. */
    @SuppressWarnings("unchecked")
    static ValueSerializer<Object> forKeys(ValueSerializer<?> standard) {
        return new ValueSerializer<>() {
            @Override
            public void serialize(Object key, JsonGenerator out, SerializationContext context) {
                if (context.isEnabled(DateTimeFeature.WRITE_DATE_KEYS_AS_TIMESTAMPS) || hasOwnFormat(context)) {
                    ((ValueSerializer<Object>) standard).serialize(key, out, context);
                } else {
                    out.writeName(text(key, context.getTimeZone(), context));
                }
            }
        };
    }

    @Override
    public ValueSerializer<?> createContextual(SerializationContext context, @Nullable BeanProperty property) {
        return new JdbcDateSerializer(
                standard.createContextual(context, property),
                handledType(),
                findFormatOverrides(context, property, handledType()));
    }

    @Override
    public void serialize(Object value, JsonGenerator out, SerializationContext context) {
        boolean asNumber = format.getShape().isNumeric()
                || (context.isEnabled(DateTimeFeature.WRITE_DATES_AS_TIMESTAMPS)
                        && format.getShape() != JsonFormat.Shape.STRING);
        // Jackson has no settings for a java.sql.Time.
        if (!(value instanceof Time)
                && !isInfinite(value)
                && (asNumber || format.hasPattern() || hasOwnFormat(context))) {
            standard.serialize(value, out, context);
        } else {
            out.writeString(text(value, format.hasTimeZone() ? format.getTimeZone() : context.getTimeZone(), context));
        }
    }

    @Override
    public void acceptJsonFormatVisitor(JsonFormatVisitorWrapper visitor, JavaType type) {
        standard.acceptJsonFormatVisitor(visitor, type);
    }

    private static boolean isInfinite(Object value) {
        return Math.abs(((java.util.Date) value).getTime()) > INFINITE_MILLIS;
    }

    /** Formats a date with its era, which {@code toLocalDate} would drop. ISO 8601 has a year 0, so 44 BC is the year -43. */
    private static String dayOf(java.sql.Date day) {
        Calendar calendar = new GregorianCalendar();
        calendar.setTime(day);
        int year = calendar.get(Calendar.YEAR) - 1;
        return calendar.get(Calendar.ERA) == GregorianCalendar.AD
                ? day.toLocalDate().toString()
                : String.format(Locale.ROOT, "%s%04d-%tm-%<td", year == 0 ? "" : "-", year, calendar);
    }

    private static boolean hasOwnFormat(SerializationContext context) {
        return !(context.getConfig().getDateFormat() instanceof StdDateFormat);
    }

    private static String text(Object value, TimeZone zone, SerializationContext context) {
        if (isInfinite(value)) {
            return ((java.util.Date) value).getTime() < 0 ? "-infinity" : "infinity";
        } else if (value instanceof java.sql.Date day) {
            return dayOf(day);
        } else if (value instanceof Time time) {
            return time.toLocalTime()
                    .withNano(Math.floorMod(time.getTime(), 1000) * NANOS_PER_MILLI)
                    .format(DateTimeFormatter.ISO_LOCAL_TIME);
        }
        Timestamp moment = (Timestamp) value;
        DateFormat iso =
                context.getConfig().getDateFormat() instanceof StdDateFormat own ? own.clone() : new StdDateFormat();
        iso.setTimeZone(zone);
        String digits = String.format(Locale.ROOT, ".%09d", moment.getNanos()).replaceFirst("(?:000){1,2}$", "");
        return MILLIS.matcher(iso.format(moment)).replaceFirst(digits);
    }
}
