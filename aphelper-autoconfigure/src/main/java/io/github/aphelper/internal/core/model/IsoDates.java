package io.github.aphelper.internal.core.model;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import org.jspecify.annotations.Nullable;

/** Reads a date and time in ISO 8601, for the type {@code date_time} and for date parameters whose argument has no type. */
public final class IsoDates {
    private IsoDates() {}

    /**
     * Returns a {@link ZonedDateTime} if the word has an offset, and a {@link LocalDateTime} otherwise. A space may
     * stand for the T.
     *
     * @throws DateTimeException for any other word
     */
    public static TemporalAccessor parse(String word) {
        return DateTimeFormatter.ISO_DATE_TIME.parseBest(
                word.strip().replaceFirst(" ", "T"), ZonedDateTime::from, LocalDateTime::from);
    }

    /** The moment that a result of {@link #parse} means. Without an offset, that is in the machine's time zone. */
    public static ZonedDateTime moment(TemporalAccessor parsed) {
        return parsed instanceof LocalDateTime local
                ? local.atZone(ZoneId.systemDefault())
                : ZonedDateTime.from(parsed);
    }

    /**
     * Returns a message if the word's time does not exist in the system's zone, such as 02:30 on the day that summer
     * time begins, and otherwise null. The word must be one that {@link #parse} accepts.
     */
    public static @Nullable String whySkipped(String word) {
        return whySkipped(parse(word));
    }

    /** Like {@link #whySkipped(String)}, for a time that is already parsed. */
    public static @Nullable String whySkipped(TemporalAccessor parsed) {
        ZoneId zone = ZoneId.systemDefault();
        return parsed instanceof LocalDateTime local
                        && zone.getRules().getValidOffsets(local).isEmpty()
                ? "the clocks skip this time in " + zone + "; choose another, or add an offset as in "
                        + local.atOffset(zone.getRules().getOffset(local))
                : null;
    }
}
