package io.github.aphelper.internal.core.python;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Accepts exactly the spellings that Python's {@code int} and {@code float} do, and prints floats as it does. */
public final class PyNumbers {
    /** Python refuses longer integers, because converting them takes quadratic time. */
    public static final int MAX_DIGITS = 4300;

    private static final Pattern INTEGER = Pattern.compile("[-+]?\\d{1," + MAX_DIGITS + "}");
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

    private PyNumbers() {}

    /** A {@code Long}, a {@code BigInteger} if it does not fit one, or null if the text is not an integer. */
    public static @Nullable Number parseInt(String text) {
        String plain = plain(text);
        return plain != null && INTEGER.matcher(plain).matches() ? narrow(new BigInteger(plain)) : null;
    }

    public static @Nullable Double parseFloat(String text) {
        String plain = plain(text);
        if (plain == null) {
            return null;
        }
        if (DECIMAL.matcher(plain).matches()) {
            return Double.valueOf(plain);
        }
        return switch (plain.replaceFirst("^[-+]", "").toLowerCase(Locale.ROOT)) {
            case "inf", "infinity" -> plain.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            case "nan" -> Double.NaN;
            default -> null;
        };
    }

    /** A finite number in any spelling that {@code float} takes, with every digit kept. */
    public static @Nullable BigDecimal parseDecimal(String text) {
        String plain = plain(text);
        if (plain == null
                || plain.length() > MAX_DIGITS
                || !DECIMAL.matcher(plain).matches()) {
            return null;
        }
        try {
            BigDecimal value = new BigDecimal(plain);
            return Math.abs((long) value.scale()) > MAX_DIGITS ? null : value;
        } catch (NumberFormatException exponentTooLarge) {
            return null;
        }
    }

    public static Number narrow(BigInteger value) {
        return value.bitLength() < Long.SIZE ? Long.valueOf(value.longValue()) : value;
    }

    /**
     * Formats a float as Python does: with the fewest digits that parse back to it, and with an exponent outside 1e-4
     * to 1e16.
     */
    public static String repr(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
        }
        if (value == 0) {
            return Double.toString(value);
        }
        BigDecimal shortest = shortest(value).stripTrailingZeros();
        int exponent = shortest.precision() - shortest.scale() - 1;
        if (exponent < -4 || exponent >= 16) {
            return shortest.movePointLeft(exponent).stripTrailingZeros().toPlainString() + exponent(exponent);
        }
        return shortest.toPlainString() + (shortest.scale() <= 0 ? ".0" : "");
    }

    static String exponent(int exponent) {
        return (exponent < 0 ? "e-" : "e+") + (Math.abs(exponent) < 10 ? "0" : "") + Math.abs(exponent);
    }

    private static BigDecimal shortest(double value) {
        BigDecimal exact = new BigDecimal(value);
        for (int digits = 1; ; digits++) {
            // Above a power of two the floats lie twice as far apart, so the farther neighbour may read back too.
            for (RoundingMode mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.UP)) {
                BigDecimal rounded = exact.round(new MathContext(digits, mode));
                if (Double.parseDouble(rounded.toString()) == value) {
                    return rounded;
                }
            }
        }
    }

    /**
     * Normalizes a number's text to ASCII digits, without surrounding space or underscores. Returns null if an
     * underscore is misplaced.
     */
    private static @Nullable String plain(String text) {

        StringBuilder out = new StringBuilder(text.length());
        int previous = 0;
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            if (c > 0x7f) {
                int digit = Unicode.digit(c);
                c = digit >= 0 ? '0' + digit : PyText.isSpace(c) ? ' ' : '?';
            }
            if ((c == '_' && !isDigit(previous)) || (previous == '_' && !isDigit(c))) {
                return null;
            }
            if (c != '_') {
                out.append(c >= '\t' && c <= '\r' ? ' ' : c < ' ' ? '?' : (char) c);
            }
            previous = c;
        }
        return previous == '_' ? null : out.toString().trim();
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }
}
