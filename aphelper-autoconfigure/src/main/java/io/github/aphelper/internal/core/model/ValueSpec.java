package io.github.aphelper.internal.core.model;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.core.python.EnumWords;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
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
        boolean atomic,
        Reading reading) {
    public static final ValueSpec ANY = of(null);

    /**
     * The value of a dash. Only this instance stands for the standard stream; any other equal path is a file of that
     * name.
     */
    public static final Path DASH = Path.of("-");

    public static ValueSpec of(@Nullable Choices choices) {
        return new ValueSpec(null, null, choices, null, null, null, null, false, false, Reading.PLAIN);
    }

    /**
     * What a definition adds to a type's own way of reading a word.
     *
     * @param enumType the class, for {@link ValueType#ENUM}
     * @param ignoreCase whether a choice matches in any case
     * @param bareValue for {@link ValueType#KEY_VALUE}, the value of a key without {@code =}; null if such a key is an error
     */
    public record Reading(
            @Nullable Class<?> enumType,
            boolean ignoreCase,
            @Nullable String bareValue) {
        public static final Reading PLAIN = new Reading(null, false, null);
    }

    public ValueSpec withChoices(@Nullable Choices others) {
        return new ValueSpec(type, bean, others, min, max, pattern, split, allowDash, atomic, reading);
    }

    /** Converts a word, or returns null if it is not valid. This neither checks the file system nor calls a bean. */
    public @Nullable Object read(String word) {
        if (reading.enumType() != null) {
            return EnumWords.constant(reading.enumType(), word);
        } else if (reading.bareValue() != null && !word.isEmpty() && !word.contains("=")) {
            return Map.of(word, reading.bareValue());
        }
        return effectiveType().read(declaredSpelling(word));
    }

    /**
     * Returns the choice that a word stands for, as the definition or the enum spells it: {@code json} for
     * {@code JSON}. Returns any other word unchanged.
     */
    public String declaredSpelling(String word) {
        if (reading.enumType() != null) {
            Enum<?> constant = EnumWords.constant(reading.enumType(), word);
            return constant == null ? word : EnumWords.wordOf(constant);
        }
        return !reading.ignoreCase() || choices == null || choices.allows(word)
                ? word
                : choices.texts().stream()
                        .filter(word::equalsIgnoreCase)
                        .findFirst()
                        .orElse(word);
    }

    /** Whether a word is a valid value and among the choices. Python's types are compared by value, and the others by their spelling. */
    public boolean accepts(String word) {
        Object value = read(word);
        return value != null
                && (choices == null
                        || choices.allows(effectiveType().isArgparseType() ? value : declaredSpelling(word)));
    }

    /** A default or a constant as it would be typed: {@code very-high} for {@code VERY_HIGH}. */
    public @Nullable Object inWords(@Nullable Object value) {
        if (value instanceof List<?> items && reading.enumType() != null) {
            return items.stream().map(this::inWords).toList();
        }
        return value instanceof Enum<?> constant && constant.getDeclaringClass() == reading.enumType()
                ? EnumWords.wordOf(constant)
                : value;
    }

    /** The class of one value, unless a bean makes it. */
    public Class<?> javaType() {
        return requireNonNullElse(reading.enumType(), effectiveType().javaType());
    }

    /** Splits a word at the {@code split} separator, if there is one. An empty word then has no pieces. */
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
