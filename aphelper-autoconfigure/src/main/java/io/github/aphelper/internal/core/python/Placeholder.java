package io.github.aphelper.internal.core.python;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One {@code %(name)s} of Python's percent formatting, with any flags, width, precision and conversion.
 *
 * @param end the index after it in its template
 */
public record Placeholder(String name, String flags, int width, int precision, char conversion, int end) {
    private static final Pattern SYNTAX =
            Pattern.compile("%\\(([^()]*)\\)([-+ #0]*)(\\d{0,4})(?:\\.(\\d{0,4}))?[hlL]?([sradiuoxXeEfFgGc])");

    /** The placeholder that starts at the index, or null if none does. */
    public static @Nullable Placeholder at(String template, int index) {
        Matcher match = SYNTAX.matcher(template).region(index, template.length());
        if (!match.lookingAt()) {
            return null;
        }
        int precision = match.group(4) == null ? -1 : Integer.parseInt("0" + match.group(4));
        int width = Integer.parseInt("0" + match.group(3));
        return new Placeholder(
                match.group(1), match.group(2), width, precision, match.group(5).charAt(0), match.end());
    }

    /** The formatted value, or null if the conversion does not take a value of its kind. */
    public @Nullable String format(@Nullable Object value) {
        Object number = value instanceof Boolean ? PyValues.equalityKey(value) : value;
        return switch (conversion) {
            case 's' -> text(PyValues.str(value));
            case 'r' -> text(PyValues.repr(value));
            case 'a' -> text(ascii(PyValues.repr(value)));
            case 'c' -> character(number);
            case 'd', 'i', 'u' -> integer(number, 10, "");
            case 'o' -> number instanceof Double ? null : integer(number, 8, "0o");
            case 'x', 'X' -> number instanceof Double ? null : integer(number, 16, "0x");
            default -> number instanceof Number real ? real(real.doubleValue()) : null;
        };
    }

    private String text(String whole) {
        boolean cut = precision >= 0 && precision < PyText.length(whole);
        return pad(cut ? whole.substring(0, whole.offsetByCodePoints(0, precision)) : whole);
    }

    private static String ascii(String text) {
        return text.codePoints()
                .mapToObj(c -> c < 0x80 ? Character.toString(c) : PyText.escape(c))
                .collect(Collectors.joining());
    }

    private @Nullable String character(@Nullable Object value) {
        if (value instanceof Long code && code >= 0 && code <= Character.MAX_CODE_POINT) {
            return pad(Character.toString(code.intValue()));
        }
        return value instanceof String text && PyText.length(text) == 1 ? pad(text) : null;
    }

    private @Nullable String integer(@Nullable Object value, int radix, String prefix) {
        if (!(value instanceof Number) || (value instanceof Double real && !Double.isFinite(real))) {
            return null;
        }
        BigInteger whole =
                (value instanceof Double real ? new BigDecimal(real) : new BigDecimal(value.toString())).toBigInteger();
        String digits = whole.abs().toString(radix);
        return signed(
                whole.signum() < 0,
                has('#') ? prefix : "",
                "0".repeat(Math.max(0, precision - digits.length())) + digits);
    }

    private String real(double value) {
        boolean negative = Math.copySign(1, value) < 0;
        if (!Double.isFinite(value)) {
            return signed(negative, "", PyNumbers.repr(Math.abs(value)));
        }
        BigDecimal exact = new BigDecimal(Math.abs(value));
        int places = precision < 0 ? 6 : precision;
        char style = Character.toLowerCase(conversion);
        if (style == 'f') {
            return signed(negative, "", fixed(exact, places, false));
        }
        int digits = style == 'e' ? places + 1 : Math.max(places, 1);
        BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
        int exponent = value == 0 ? 0 : rounded.precision() - rounded.scale() - 1;
        boolean trim = style == 'g' && !has('#');
        return signed(
                negative,
                "",
                style == 'g' && exponent >= -4 && exponent < digits
                        ? fixed(rounded, digits - 1 - exponent, trim)
                        : fixed(rounded.movePointLeft(exponent), digits - 1, trim) + PyNumbers.exponent(exponent));
    }

    private String fixed(BigDecimal value, int places, boolean trim) {
        BigDecimal rounded = value.setScale(places, RoundingMode.HALF_EVEN);
        return (trim ? rounded.stripTrailingZeros() : rounded).toPlainString() + (places == 0 && has('#') ? "." : "");
    }

    private String signed(boolean negative, String prefix, String digits) {
        String lead = (negative ? "-" : has('+') ? "+" : has(' ') ? " " : "") + prefix;
        int zeros = has('0') && !has('-') ? Math.max(0, width - lead.length() - digits.length()) : 0;
        String number = pad(lead + "0".repeat(zeros) + digits);
        return Character.isUpperCase(conversion) ? number.toUpperCase(Locale.ROOT) : number;
    }

    private String pad(String text) {
        String padding = " ".repeat(Math.max(0, width - PyText.length(text)));
        return has('-') ? text + padding : padding + text;
    }

    private boolean has(char flag) {
        return flags.indexOf(flag) >= 0;
    }
}
