package io.github.aphelper.internal.core.model;

import io.github.aphelper.internal.core.python.PyNumbers;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a word is converted to. The first three are Python's own. */
public enum ValueType {
    STR("str", String.class, ""),
    INT("int", Long.class, ""),
    FLOAT("float", Double.class, ""),
    BOOL("bool", Boolean.class, "true, false, yes, no, on, off, 1 or 0"),
    DECIMAL("decimal", BigDecimal.class, "a number such as 19.99"),
    PATH("path", Path.class, "a path"),
    EXISTING_FILE("existing_file", Path.class, "a path"),
    EXISTING_DIRECTORY("existing_directory", Path.class, "a path"),
    DURATION("duration", Duration.class, "a duration such as 90s, 1h30m or PT15M"),
    DATE("date", LocalDate.class, "a date such as 2026-01-31"),
    DATE_TIME("date_time", OffsetDateTime.class, "a date and time such as 2026-01-31T09:30 or 2026-01-31T09:30:00Z"),
    URI("uri", java.net.URI.class, "an absolute URI such as https://example.org/path"),
    KEY_VALUE("key_value", Map.class, "KEY=VALUE"),
    /** A constant of one of the application's enums, which {@link ValueSpec#read} finds. */
    ENUM("enum", Enum.class, ""),
    /** A custom type of the application, which a bean converts. */
    BEAN("bean", Object.class, "");

    private final String spelling;
    private final Class<?> javaType;
    private final String expectation;

    ValueType(String spelling, Class<?> javaType, String expectation) {
        this.spelling = spelling;
        this.javaType = javaType;
        this.expectation = expectation;
    }

    public String spelling() {
        return spelling;
    }

    public Class<?> javaType() {
        return javaType;
    }

    /**
     * Describes a valid word, for an error message. The text is empty for argparse's types, whose messages have no such
     * hint.
     */
    public String expectation() {
        return expectation;
    }

    public boolean isArgparseType() {
        return this == STR || this == INT || this == FLOAT;
    }

    public boolean isPath() {
        return javaType == Path.class;
    }

    /** Whether {@code min} and {@code max} apply. */
    public boolean isOrdered() {
        return Number.class.isAssignableFrom(javaType) || this == DURATION || this == DATE || this == DATE_TIME;
    }

    /** Converts a word, or returns null if it is not valid. This neither checks the file system nor calls a bean. */
    public @Nullable Object read(String word) {
        return switch (this) {
            case STR, ENUM, BEAN -> word;
            case INT -> PyNumbers.parseInt(word);
            case FLOAT -> PyNumbers.parseFloat(word);
            case DECIMAL -> PyNumbers.parseDecimal(word);
            default -> ExtendedTypes.read(this, word);
        };
    }
}
