package io.github.aphelper.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.outcome.ParsedArguments;
import io.github.aphelper.internal.core.parse.Value;
import java.net.URLEncoder;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Masks a command's secret values in the message of an exception. Code rarely quotes a value exactly as it came, so
 * this also masks the trimmed value, each of its lines, and its URL-encoded form.
 */
public final class SecretText {
    /** A secret up to this length is masked only as a whole word. For the secret {@code e}, "not found h***r***" would give it away. */
    private static final int SHORT = 3;

    private SecretText() {}

    public static String mask(String text, @Nullable ParsedArguments arguments) {
        List<String> secrets = Stream.ofNullable(arguments)
                .flatMap(parsed -> parsed.values().values().stream())
                .filter(Value::isSecret)
                .flatMap(Value::items)
                .map(Object::toString)
                .flatMap(SecretText::forms)
                .distinct()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList();
        String masked = text;
        for (String secret : secrets) {
            masked = secret.length() > SHORT
                    ? masked.replace(secret, Argument.MASK)
                    : masked.replaceAll("(?<!\\p{Alnum})" + Pattern.quote(secret) + "(?!\\p{Alnum})", Argument.MASK);
        }
        return masked;
    }

    /**
     * Returns the forms in which a message may quote a secret. Skips lines without a letter or a digit, such as the
     * brace in a JSON key file, because they reveal nothing.
     */
    private static Stream<String> forms(String secret) {
        Stream<String> lines = secret.lines()
                .map(String::strip)
                .filter(line -> line.codePoints().anyMatch(Character::isLetterOrDigit));
        return Stream.concat(Stream.of(secret.strip()), lines)
                .filter(form -> !form.isEmpty())
                .flatMap(form -> Stream.of(
                        form,
                        URLEncoder.encode(form, UTF_8),
                        URLEncoder.encode(form, UTF_8).replace("+", "%20"),
                        form.replace("\\", "\\\\").replace("\"", "\\\"")));
    }
}
