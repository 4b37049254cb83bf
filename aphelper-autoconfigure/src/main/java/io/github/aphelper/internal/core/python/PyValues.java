package io.github.aphelper.internal.core.python;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Python's {@code str}, {@code repr}, truth and equality for the values that a definition or a parse holds. */
public final class PyValues {
    private PyValues() {}

    public static String str(@Nullable Object value) {
        if (value == null) {
            return "None";
        } else if (value instanceof Boolean truth) {
            return truth ? "True" : "False";
        } else if (value instanceof Double number) {
            return PyNumbers.repr(number);
        } else if (value instanceof List<?> items) {
            StringJoiner out = new StringJoiner(", ", "[", "]");
            items.forEach(item -> out.add(repr(item)));
            return out.toString();
        } else if (value instanceof Map<?, ?> map) {
            StringJoiner out = new StringJoiner(", ", "{", "}");
            map.forEach((key, item) -> out.add(repr(key) + ": " + repr(item)));
            return out.toString();
        }
        return value.toString();
    }

    public static String repr(@Nullable Object value) {
        return value instanceof String text ? PyText.repr(text) : str(value);
    }

    public static String join(String separator, Collection<?> values) {
        StringJoiner out = new StringJoiner(separator);
        for (Object value : values) {
            out.add(str(value));
        }
        return out.toString();
    }

    public static boolean isTrue(@Nullable Object value) {
        if (value instanceof Boolean truth) {
            return truth;
        } else if (value instanceof BigDecimal number) {
            return number.signum() != 0;
        } else if (value instanceof Number number) {
            return number.doubleValue() != 0;
        } else if (value instanceof String text) {
            return !text.isEmpty();
        } else if (value instanceof Collection<?> items) {
            return !items.isEmpty();
        } else if (value instanceof Map<?, ?> map) {
            return !map.isEmpty();
        } else if (value instanceof Duration duration) {
            return !duration.isZero();
        }
        return value != null;
    }

    /**
     * Returns a key whose {@code equals} follows Python's equality, in which {@code 1}, {@code 1.0} and {@code True}
     * are equal.
     */
    public static @Nullable Object equalityKey(@Nullable Object value) {
        if (value instanceof Boolean truth) {
            return truth ? 1L : 0L;
        } else if (value instanceof Double number && number.isNaN()) {
            return new Object();
        } else if (value instanceof Double number && !number.isInfinite() && number == Math.rint(number)) {
            return PyNumbers.narrow(new BigDecimal(number).toBigInteger());
        }
        return value;
    }
}
