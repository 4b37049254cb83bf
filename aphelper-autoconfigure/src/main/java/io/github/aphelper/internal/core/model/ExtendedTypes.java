package io.github.aphelper.internal.core.model;

import java.math.BigDecimal;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the words of the types that Python does not have. */
final class ExtendedTypes {
    private static final Pattern DURATION_PART = Pattern.compile("(\\d{1,18}(?:\\.\\d{1,9})?)(ns|us|ms|s|m|h|d|w)");

    private ExtendedTypes() {}

    static @Nullable Object read(ValueType type, String word) {
        try {
            return switch (type) {
                case BOOL -> truth(word);
                case PATH, EXISTING_FILE, EXISTING_DIRECTORY -> word.isEmpty() ? null : Path.of(word);
                case DURATION -> duration(word.strip());
                case DATE -> LocalDate.parse(word.strip());
                case DATE_TIME -> IsoDates.moment(IsoDates.parse(word)).toOffsetDateTime();
                case URI -> new URI(word).isAbsolute() ? new URI(word) : null;
                case KEY_VALUE -> pair(word);
                default -> throw new IllegalArgumentException(type.name());
            };
        } catch (InvalidPathException | DateTimeException | ArithmeticException | URISyntaxException unreadable) {
            return null;
        }
    }

    private static @Nullable Boolean truth(String word) {
        return switch (word.strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on", "1" -> Boolean.TRUE;
            case "false", "no", "off", "0" -> Boolean.FALSE;
            default -> null;
        };
    }

    /** A number needs its unit, since seconds and milliseconds are equally common guesses. */
    private static @Nullable Duration duration(String word) {
        if (word.equals("0")) {
            return Duration.ZERO;
        }
        Matcher part = DURATION_PART.matcher(word);
        Duration sum = Duration.ZERO;
        int at = 0;
        for (; part.region(at, word.length()).lookingAt(); at = part.end()) {
            long unit = switch (part.group(2)) {
                case "ns" -> 1;
                case "us" -> TimeUnit.MICROSECONDS.toNanos(1);
                case "ms" -> TimeUnit.MILLISECONDS.toNanos(1);
                case "s" -> TimeUnit.SECONDS.toNanos(1);
                case "m" -> TimeUnit.MINUTES.toNanos(1);
                case "h" -> TimeUnit.HOURS.toNanos(1);
                case "d" -> TimeUnit.DAYS.toNanos(1);
                default -> TimeUnit.DAYS.toNanos(7);
            };
            sum = sum.plusNanos(new BigDecimal(part.group(1))
                    .multiply(BigDecimal.valueOf(unit))
                    .longValueExact());
        }
        return at == 0 ? Duration.parse(word) : at == word.length() ? sum : null;
    }

    private static @Nullable Map<String, String> pair(String word) {
        int equals = word.indexOf('=');
        return equals < 1 ? null : Map.of(word.substring(0, equals), word.substring(equals + 1));
    }
}
