package io.github.aphelper.internal.core.diff;

import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.ValueSpec;
import java.net.URI;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Generates words to try as an argument's value: the edge cases of the old definition, and words that the current one
 * may read differently.
 */
final class SampleWords {
    private static final String ALPHABET = "abxyzABXZ0159-_.:/@ =,";
    private static final int PATTERN_SAMPLES = 40;
    private static final int PATTERN_LENGTH = 40;

    private SampleWords() {}

    /** Returns the sample words, the most ordinary ones first. */
    static List<String> of(Argument argument, List<String> special, Path existingFile, Random random) {
        ValueSpec spec = argument.valueSpec();
        Set<String> words = new LinkedHashSet<>();
        if (spec.choices() != null && !argument.isSecret()) {
            words.addAll(spec.choices().texts());
        }
        Stream.of(spec.min(), spec.max()).filter(Objects::nonNull).forEach(bound -> words.add(bound.text()));
        for (int i = 0; spec.pattern() != null && i < PATTERN_SAMPLES; i++) {
            words.add(matching(spec.pattern(), random));
        }
        words.addAll(
                switch (spec.effectiveType()) {
                    case INT -> List.of("1", "0", "-1", "01", "9".repeat(20), "-" + "9".repeat(20));
                    case FLOAT, DECIMAL -> List.of("1", "0", "0.5", "-1", "1e99", "-" + "9".repeat(99));
                    case BOOL -> List.of("true", "false");
                    case DURATION -> List.of("1s", "0", "9999w");
                    case DATE -> List.of("2026-01-31", "0001-01-01", "9999-12-31");
                    case DATE_TIME -> List.of("2026-01-31T09:30", "0001-01-01T00:00", "9999-12-31T00:00");
                    case URI -> List.of("https://example.org");
                    case KEY_VALUE -> List.of("a=1", "b=2");
                    case EXISTING_FILE -> List.of(existingFile.toString(), "-");
                    case EXISTING_DIRECTORY -> List.of(".");
                    default -> List.of("x", "y", "1", "-1", "-", "", "Any text, 1.5/é");
                });
        if (spec.choices() != null && !argument.isSecret()) {
            spec.choices().texts().stream()
                    .map(choice -> choice.toUpperCase(Locale.ROOT).replace('-', '_'))
                    .filter(spec::accepts)
                    .forEach(words::add);
        }
        if (spec.reading().bareValue() != null) {
            words.add("key");
        }
        words.addAll(special);
        if (spec.split() != null) {
            words.add(words.iterator().next() + spec.split() + words.iterator().next());
        }
        return List.copyOf(words);
    }

    /**
     * Builds a word for a pattern, by adding random characters while the pattern could still match. If it finds no
     * match, it returns an empty text.
     */
    private static String matching(Pattern pattern, Random random) {
        String letters = ALPHABET + pattern.pattern();
        String word = "";
        String best = "";
        for (int tries = 0, wanted = 1 + random.nextInt(PATTERN_LENGTH);
                tries < 50 * PATTERN_LENGTH && best.length() < wanted && word.length() < PATTERN_LENGTH;
                tries++) {
            String longer = word + letters.charAt(random.nextInt(letters.length()));
            Matcher matcher = pattern.matcher(longer);
            best = matcher.matches() ? longer : best;
            word = best.equals(longer) || matcher.hitEnd() ? longer : word;
        }
        return best;
    }
}
