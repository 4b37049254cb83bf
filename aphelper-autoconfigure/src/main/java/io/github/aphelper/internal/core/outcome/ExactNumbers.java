package io.github.aphelper.internal.core.outcome;

import io.github.aphelper.internal.core.python.PyNumbers;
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
            Double real = PyNumbers.parseFloat(value.toString());
            if (real == null) {
                throw new ConversionFailure(value, wanted, "");
            }
            Number fitted = wanted == Float.class ? (Number) real.floatValue() : real;
            if (Double.isInfinite(fitted.doubleValue()) && (Double.isFinite(real) || value instanceof BigInteger)) {
                throw new ConversionFailure(value, wanted, "out of range");
            }
            return fitted;
        }
        BigDecimal exact = PyNumbers.parseDecimal(value.toString());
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
}
