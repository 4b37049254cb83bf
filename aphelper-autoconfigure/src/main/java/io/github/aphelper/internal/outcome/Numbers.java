package io.github.aphelper.internal.outcome;

import io.github.aphelper.internal.python.PyNumbers;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.util.NumberUtils;

/** Fits numbers into Java's number types without rounding a whole number or letting it wrap. */
final class Numbers {
    private static final Map<Class<?>, Integer> BITS =
            Map.of(Byte.class, Byte.SIZE, Short.class, Short.SIZE, Integer.class, Integer.SIZE, Long.class, Long.SIZE);

    private Numbers() {}

    static boolean isNumeric(Class<?> type) {
        return BITS.containsKey(type)
                || type == BigInteger.class
                || type == BigDecimal.class
                || type == Double.class
                || type == Float.class;
    }

    /** Text is read as the definition's own number types read it, so {@code 010} is ten. */
    static Number fit(Object value, TypeDescriptor target) {
        Class<? extends Number> wanted = target.getObjectType().asSubclass(Number.class);
        if (wanted == Double.class || wanted == Float.class) {
            Double real = PyNumbers.parseFloat(value.toString());
            if (real == null) {
                throw new Misfit(value, target, "");
            }
            Number fitted = NumberUtils.convertNumberToTargetClass(real, wanted);
            if (Double.isInfinite(fitted.doubleValue()) && (Double.isFinite(real) || value instanceof BigInteger)) {
                throw new Misfit(value, target, "out of range");
            }
            return fitted;
        }
        BigDecimal exact = PyNumbers.parseDecimal(value.toString());
        if (exact == null) {
            throw new Misfit(value, target, "");
        } else if (wanted == BigDecimal.class) {
            return exact;
        } else if (exact.stripTrailingZeros().scale() > 0) {
            throw new Misfit(value, target, "expected a whole number");
        }
        BigInteger whole = exact.toBigInteger();
        Integer bits = BITS.get(wanted);
        if (bits != null && whole.bitLength() >= bits) {
            long max = Long.MAX_VALUE >> (Long.SIZE - bits);
            throw new Misfit(value, target, "expected " + (-max - 1) + " to " + max);
        }
        return NumberUtils.convertNumberToTargetClass(whole, wanted);
    }
}
