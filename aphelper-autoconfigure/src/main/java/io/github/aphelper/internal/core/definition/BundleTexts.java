package io.github.aphelper.internal.core.definition;

import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.model.Place;
import io.github.aphelper.internal.core.model.Texts;
import io.github.aphelper.internal.core.text.Encodings;
import io.github.aphelper.internal.core.text.FileErrors;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Texts from properties files that are named as for a {@code ResourceBundle}: {@code texts_de_CH}, then {@code texts_de}, then
 * {@code texts}. They are read through a {@link Location}, since a definition may be outside the class path.
 *
 * @param cache the entries for each locale that has been asked for
 */
record BundleTexts(List<Location> bases, Locale locale, Map<Locale, Map<String, String>> cache) implements Texts {
    static final String EXTENSION = ".properties";
    static final Pattern REFERENCE = Pattern.compile("\\$\\{bundle:([^}]*)}");

    /** The former codes of these languages. The JDK also looks for a bundle file under the former code. */
    private static final Map<String, String> OLD_CODES = Map.of("he", "iw", "id", "in", "yi", "ji");

    @Override
    public String get(String text) {
        String key = BuiltIn.KEYS.get(text);
        return key != null
                ? entries().getOrDefault(key, text)
                : REFERENCE
                        .matcher(text)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(entries().getOrDefault(found.group(1), found.group())));
    }

    @Override
    public Texts in(Locale other) {
        return new BundleTexts(bases, other, cache);
    }

    /**
     * Returns the entries for the locale. The most specific file wins, and among equally specific files the first
     * bundle wins.
     */
    Map<String, String> entries() {
        return cache.computeIfAbsent(locale, wanted -> {
            Map<String, String> entries = new HashMap<>();
            for (String suffix : suffixes(wanted)) {
                bases.forEach(base -> translation(base, suffix).forEach(entries::putIfAbsent));
            }
            return entries;
        });
    }

    /**
     * Finds the translations that cannot be read. It tries the file name of every locale that the JDK knows, because a
     * folder of the class path cannot be listed.
     */
    @Override
    public List<Diagnostic> faults() {
        List<String> suffixes = Stream.concat(
                        Stream.of(Locale.getAvailableLocales()),
                        Stream.of(Locale.getISOLanguages()).map(Locale::forLanguageTag))
                .flatMap(known -> suffixes(known).stream())
                .distinct()
                .toList();
        List<Diagnostic> faults = new ArrayList<>();
        for (Location base : bases) {
            for (String suffix : suffixes) {
                try {
                    readIfPresent(base, suffix);
                } catch (IOException | IllegalArgumentException malformed) {
                    faults.add(new Diagnostic(
                            Place.of(base.name().replaceFirst("\\.properties$", suffix + EXTENSION)),
                            "this translation is skipped: " + FileErrors.reason(malformed),
                            "save it in UTF-8, and write a backslash as \\\\"));
                }
            }
        }
        return faults;
    }

    /** The endings that a {@code ResourceBundle} tries, such as {@code _zh_Hans_CN}, {@code _zh_Hans}, {@code _zh_CN}, {@code _zh} and none. */
    private static List<String> suffixes(Locale locale) {
        ResourceBundle.Control control = ResourceBundle.Control.getControl(ResourceBundle.Control.FORMAT_PROPERTIES);
        return control.getCandidateLocales("", locale).stream()
                .flatMap(candidate -> {
                    String suffix = control.toBundleName("", candidate);
                    String oldCode = OLD_CODES.get(candidate.getLanguage());
                    return oldCode == null
                            ? Stream.of(suffix)
                            : Stream.of(suffix, "_" + oldCode + suffix.substring("_he".length()));
                })
                .toList();
    }

    /**
     * Reads a translation, and skips it if it is malformed, so that help falls back on the next file.
     * {@code --aphelper-check} reports the malformed file.
     */
    private static Map<String, String> translation(Location base, String suffix) {
        try {
            return readIfPresent(base, suffix);
        } catch (IOException | IllegalArgumentException malformed) {
            return Map.of();
        }
    }

    private static Map<String, String> readIfPresent(Location base, String suffix) throws IOException {
        Location file = base.sibling(base.fileName().replaceFirst("\\.properties$", suffix + EXTENSION));
        return file.exists() ? read(file) : Map.of();
    }

    /** Reads UTF-8, else ISO-8859-1, as a {@code ResourceBundle} does, and also UTF-16. */
    static Map<String, String> read(Location file) throws IOException {
        try (InputStream in = file.open()) {
            Properties bundle = new Properties();
            bundle.load(new StringReader(Encodings.decodeProperties(in.readAllBytes())));
            Map<String, String> entries = new HashMap<>();
            bundle.stringPropertyNames()
                    .forEach(key -> entries.put(key.replace("\uFEFF", ""), bundle.getProperty(key)));
            return entries;
        }
    }

    /** The key of each built-in text, by its English wording. */
    private static final class BuiltIn {
        static final Map<String, String> KEYS = new HashMap<>();

        static {
            try {
                read(ClassPathLocation.of("META-INF/aphelper/messages.properties", BundleTexts.class.getClassLoader()))
                        .forEach((key, english) -> KEYS.put(english, key));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }
}
