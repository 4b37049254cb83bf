package io.github.aphelper.internal.core.definition;

import io.github.aphelper.internal.core.model.Texts;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Texts from properties files that are named as for a {@code ResourceBundle}: {@code texts_de_CH}, then {@code texts_de}, then
 * {@code texts}. They are read through a {@link Location}, since a definition may be outside the class path.
 *
 * @param cache the entries for each locale that has been asked for
 */
record BundleTexts(List<Location> bases, Locale locale, Map<Locale, Map<String, String>> cache) implements Texts {
    static final String EXTENSION = ".properties";
    static final Pattern REFERENCE = Pattern.compile("\\$\\{bundle:([^}]*)}");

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

    /** The most specific file wins, and among bundles the first. */
    Map<String, String> entries() {
        return cache.computeIfAbsent(locale, wanted -> {
            Map<String, String> entries = new HashMap<>();
            for (String suffix :
                    List.of("_" + wanted.getLanguage() + "_" + wanted.getCountry(), "_" + wanted.getLanguage(), "")) {
                bases.forEach(base -> variant(base, suffix).forEach(entries::putIfAbsent));
            }
            return entries;
        });
    }

    /** Help is still given if a translation is broken, in the next language. */
    private static Map<String, String> variant(Location base, String suffix) {
        try {
            String file = base.name().replaceFirst(".*[/\\\\:]", "");
            return read(base.sibling(file.substring(0, file.length() - EXTENSION.length()) + suffix + EXTENSION));
        } catch (IOException | IllegalArgumentException absent) {
            return Map.of();
        }
    }

    /** As a {@code ResourceBundle} does: in UTF-8, or else in ISO-8859-1. A byte-order mark is dropped. */
    static Map<String, String> read(Location file) throws IOException {
        try (InputStream in = file.open()) {
            ResourceBundle bundle = new PropertyResourceBundle(in);
            Map<String, String> entries = new HashMap<>();
            bundle.keySet().forEach(key -> entries.put(key.replace("\uFEFF", ""), bundle.getString(key)));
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
