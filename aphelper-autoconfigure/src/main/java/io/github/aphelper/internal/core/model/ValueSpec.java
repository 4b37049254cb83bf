package io.github.aphelper.internal.core.model;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The values that an argument accepts.
 *
 * @param type null if the definition gives none, which leaves the word as it is
 * @param bean the bean that converts, for {@link ValueType#BEAN}
 * @param split the separator at which each word is split, or null
 * @param allowDash whether {@code -} stands for a standard stream
 * @param atomic whether an output file is replaced only when the command succeeds
 */
public record ValueSpec(
        @Nullable ValueType type,
        @Nullable BeanName bean,
        @Nullable Choices choices,
        @Nullable Bound min,
        @Nullable Bound max,
        @Nullable Pattern pattern,
        @Nullable String split,
        boolean allowDash,
        boolean atomic) {
    public static final ValueSpec ANY = of(null);

    /** The value of a dash. This very object stands for the stream; an equal path is a file of that name. */
    public static final Path DASH = Path.of("-");

    public static ValueSpec of(@Nullable Choices choices) {
        return new ValueSpec(null, null, choices, null, null, null, null, false, false);
    }

    /** The pieces of a word. An empty word has none. */
    public List<String> pieces(String word) {
        return split == null
                ? List.of(word)
                : word.isEmpty() ? List.of() : List.of(word.split(Pattern.quote(split), -1));
    }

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
