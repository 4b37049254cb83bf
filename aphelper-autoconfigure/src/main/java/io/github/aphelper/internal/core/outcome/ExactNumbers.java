package io.github.aphelper.internal.core.outcome;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.core.python.PyNumbers;
import io.github.aphelper.internal.core.python.PyValues;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;

/** Fits numbers into Java's number types without rounding a whole number or letting it wrap. */
final class ExactNumbers {
    private static final Map<Class<?>, Integer> BITS =
            Map.of(Byte.class, Byte.SIZE, Short.class, Short.SIZE, Integer.class, Integer.SIZE, Long.class, Long.SIZE);

    private ExactNumbers() {}

    static boolean isNumeric(Class<?> type) {
        return BITS.containsKey(type)
                || type == BigInteger.class
                || type == BigDecimal.class
                || type == Double.class
                || type == Float.class;
    }

    /** Text is read as the definition's own number types read it, so {@code 010} is ten. */
    static Number fit(Object value, Class<? extends Number> wanted) {
        if (wanted == Double.class || wanted == Float.class) {
            return fitReal(value, wanted);
        }
        BigDecimal exact = PyNumbers.parseDecimal(PyValues.str(value));
        if (exact == null) {
            throw new ConversionFailure(value, wanted, "");
        } else if (wanted == BigDecimal.class) {
            return exact;
        } else if (exact.stripTrailingZeros().scale() > 0) {
            throw new ConversionFailure(value, wanted, "expected a whole number");
        }
        BigInteger whole = exact.toBigInteger();
        Integer bits = BITS.get(wanted);
        if (bits != null && whole.bitLength() >= bits) {
            long max = Long.MAX_VALUE >> (Long.SIZE - bits);
            throw new ConversionFailure(value, wanted, "expected " + (-max - 1) + " to " + max);
        }
        return bits == null
                ? whole
                : switch (bits) {
                    case Byte.SIZE -> Byte.valueOf(whole.byteValue());
                    case Short.SIZE -> Short.valueOf(whole.shortValue());
                    case Integer.SIZE -> Integer.valueOf(whole.intValue());
                    default -> (Number) whole.longValue();
                };
    }

    /**
     * Converts to a float or a double. A fraction may be rounded, but the conversion fails if a number would become
     * infinite or 0, or if a whole number would change.
     */
    private static Number fitReal(Object value, Class<? extends Number> wanted) {
        String text = PyValues.str(value);
        Double real = PyNumbers.parseFloat(text);
        if (real == null) {
            throw new ConversionFailure(value, wanted, "");
        }
        Number fitted = wanted == Float.class ? (Number) real.floatValue() : real;
        // This is false for inf and nan, which have no digits, and for a zero, whose digits before the exponent are all
        // 0.
        boolean nonZero = text.split("[eE]", 2)[0].codePoints().anyMatch(digit -> Character.digit(digit, 10) > 0);
        if (nonZero && (Double.isInfinite(fitted.doubleValue()) || fitted.doubleValue() == 0)) {
            String range = wanted == Float.class ? "1.4e-45 to 3.4e38" : "4.9e-324 to 1.7e308";
            throw new ConversionFailure(value, wanted, "out of range; expected 0, or a size from " + range);
        } else if (PyNumbers.parseInt(text) != null && !isSame(requireNonNull(PyNumbers.parseInt(text)), fitted)) {
            throw new ConversionFailure(
                    value, wanted, "it would become " + new BigDecimal(fitted.doubleValue()).toPlainString());
        }
        return fitted;
    }

    /**
     * Whether the conversion has kept a whole number. 1e23 has no exact double, but the nearest one prints as 1e23
     * again, which is good enough.
     */
    private static boolean isSame(Number whole, Number fitted) {
        BigDecimal given = new BigDecimal(whole.toString());
        return given.compareTo(new BigDecimal(fitted.doubleValue())) == 0
                || given.compareTo(new BigDecimal(PyValues.str(fitted))) == 0;
    }
}
