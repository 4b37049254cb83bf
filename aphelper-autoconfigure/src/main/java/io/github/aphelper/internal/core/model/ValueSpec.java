package io.github.aphelper.internal.core.model;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The values that an argument accepts.
 *
 * @param type null if the definition gives none, which leaves the word as it is
 * @param bean the bean that converts, for {@link ValueType#BEAN}
 */
public record ValueSpec(
        @Nullable ValueType type,
        @Nullable BeanName bean,
        @Nullable Choices choices,
        @Nullable Bound min,
        @Nullable Bound max,
        @Nullable Pattern pattern) {
    public static final ValueSpec ANY = new ValueSpec(null, null, null, null, null, null);

    public ValueType effectiveType() {
        return type == null ? ValueType.STR : type;
    }

    /** The type's name in messages and help. */
    public String typeName() {
        return bean == null ? effectiveType().spelling() : bean.name();
    }

    /** An inclusive limit, as a value of the argument's type and as the definition wrote it. */
    public record Bound(Object value, String text) {
        /** Negative if the limit lies below the other value, positive if above. */
        public int compareWith(Object other) {
            if (value instanceof Duration duration) {
                return duration.compareTo((Duration) other);
            } else if (value instanceof LocalDate date) {
                return date.compareTo((LocalDate) other);
            } else if (value instanceof OffsetDateTime time) {
                return OffsetDateTime.timeLineOrder().compare(time, (OffsetDateTime) other);
            } else if (value instanceof Double real) {
                return Double.compare(real + 0.0, (Double) other + 0.0);
            }
            return new BigDecimal(value.toString()).compareTo(new BigDecimal(other.toString()));
        }
    }
}
