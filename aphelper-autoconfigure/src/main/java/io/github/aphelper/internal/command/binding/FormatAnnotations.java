package io.github.aphelper.internal.command.binding;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.core.outcome.ConversionFailure;
import io.github.aphelper.internal.core.outcome.DateWords;
import io.github.aphelper.internal.core.outcome.OtherDateForms;
import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.text.ParsePosition;
import java.time.format.FormatStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.ConversionException;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.datetime.DateFormatter;

/**
 * Parses a word for a target with {@code @NumberFormat} or {@code @DateTimeFormat}. Spring does the parsing, and this
 * class refuses input that Spring would silently change: {@code 1,5} is not 15, and {@code 31.01.2026 09:30} does not
 * lose its time.
 */
final class FormatAnnotations {
    private static final String STYLES = "SMLF";
    private static final List<FormatStyle> FORMAT_STYLES =
            List.of(FormatStyle.SHORT, FormatStyle.MEDIUM, FormatStyle.LONG, FormatStyle.FULL);

    private FormatAnnotations() {}

    /** Parses the word as a {@code BigDecimal}, since Spring would truncate 1.5 to fit an int. */
    static Object number(String word, TypeDescriptor target, Locale locale) {
        TypeDescriptor exact =
                new TypeDescriptor(ResolvableType.forClass(BigDecimal.class), null, target.getAnnotations());
        String separator = Pattern.quote(
                String.valueOf(DecimalFormatSymbols.getInstance(locale).getGroupingSeparator()));
        // The JDK skips a grouping separator wherever it stands. The last group has at least three digits in every
        // locale.
        boolean misgrouped = Pattern.compile(separator + "\\d{1,2}+(?!\\d|" + separator + "\\d)")
                .matcher(word)
                .find();
        Object number = misgrouped ? null : bySpring(word, exact);
        if (number == null) {
            throw new ConversionFailure(
                    word, target.getObjectType(), example("a number", new BigDecimal("1234.5"), exact));
        }
        return number;
    }

    /** Parses a date in the annotation's format, or else as ISO 8601. */
    static Object date(String word, TypeDescriptor target, Locale locale) {
        Object date = bySpring(word, target);
        if (date != null
                && isUnchanged(
                        word.strip(), date, requireNonNull(target.getAnnotation(DateTimeFormat.class)), locale)) {
            return date;
        }
        try {
            return DateWords.readIso(word, target.getType());
        } catch (ConversionFailure notIso) {
            throw new ConversionFailure(
                    word, target.getType(), example("one", DateWords.sample(target.getType()), target));
        }
    }

    private static @Nullable Object bySpring(String word, TypeDescriptor target) {
        try {
            return SpringTypeConverter.through(ApplicationConversionService.getSharedInstance(), word, target);
        } catch (ConversionFailure otherForm) {
            return null;
        }
    }

    private static String example(String noun, Object sample, TypeDescriptor type) {
        try {
            return "expected " + noun + " such as "
                    + ApplicationConversionService.getSharedInstance()
                            .convert(sample, type, TypeDescriptor.valueOf(String.class));
        } catch (ConversionException unprintable) {
            return "";
        }
    }

    private static boolean isUnchanged(String word, Object date, DateTimeFormat format, Locale locale) {
        if (date instanceof Date || date instanceof Calendar) {
            Calendar calendar = new GregorianCalendar();
            calendar.setTime(date instanceof Calendar own ? own.getTime() : (Date) date);
            return !OtherDateForms.hasShortYear(word, calendar.get(Calendar.YEAR))
                    && Stream.concat(Stream.of(format.pattern()), Stream.of(format.fallbackPatterns()))
                            .anyMatch(pattern -> new WholeWordFormatter(format, pattern).readsAll(word, locale));
        }
        TemporalAccessor time = (TemporalAccessor) date;
        if (time.isSupported(ChronoField.YEAR) && OtherDateForms.hasShortYear(word, time.get(ChronoField.YEAR))) {
            return false;
        }
        // Spring reads a pattern and ISO strictly, but not a style.
        return !format.pattern().isEmpty()
                || format.iso() != DateTimeFormat.ISO.NONE
                || OtherDateForms.localized(word, style(format.style(), 0), style(format.style(), 1), locale) != null
                || Stream.of(format.fallbackPatterns())
                        .anyMatch(pattern -> OtherDateForms.matches(word, pattern, locale));
    }

    private static @Nullable FormatStyle style(String letters, int index) {
        int found = STYLES.indexOf(letters.charAt(index));
        return found < 0 ? null : FORMAT_STYLES.get(found);
    }

    /** Checks that a pattern matches a whole word. A {@code DateFormat} stops at the end of its pattern, and ignores the rest. */
    private static final class WholeWordFormatter extends DateFormatter {
        WholeWordFormatter(DateTimeFormat format, String pattern) {
            setStylePattern(format.style());
            setIso(format.iso());
            setPattern(pattern);
        }

        boolean readsAll(String word, Locale locale) {
            ParsePosition position = new ParsePosition(0);
            return getDateFormat(locale).parse(word, position) != null && position.getIndex() == word.length();
        }
    }
}
