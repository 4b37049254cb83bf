package io.github.aphelper.internal.core.definition;

import io.github.aphelper.internal.core.model.Place;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds text that YAML cuts short because it has no quotes. In <code>{help: pay, rounded up}</code> the help is "pay", and "rounded
 * up" is a key without a value.
 */
final class YamlCuts {
    private static final Pattern NO_COLON = Pattern.compile("\\s*[,}]");
    private static final Pattern HASH_WORD = Pattern.compile(" #[^\\s#]");

    private YamlCuts() {}

    /** Returns a fix if the entry looks like the rest of the previous entry's text, and null otherwise. */
    static @Nullable String fixForComma(Node previous, Node entry) {
        String key = entry.place().key();
        boolean hasNoColon =
                entry.isNull() && follows(NO_COLON, entry.place(), entry.place().keyOffset() + key.length());
        return previous instanceof Node.Scalar text
                        && text.unquoted() != null
                        && !text.isNull()
                        && follows(
                                NO_COLON,
                                text.place(),
                                text.place().offset() + text.unquoted().length())
                        && (hasNoColon || key.contains(" "))
                ? "put the whole value of '" + previous.place().key() + "' in quotes"
                : null;
    }

    /**
     * Whether a {@code #} has cut the text short, as in {@code help: see issue #12}. An intended comment has a space
     * after the {@code #}, or more than one space before it.
     */
    static boolean isCutAtHash(Node value) {
        return value instanceof Node.Scalar text
                && text.data() instanceof String
                && text.unquoted() != null
                && text.unquoted().contains(" ")
                && follows(
                        HASH_WORD,
                        text.place(),
                        text.place().offset() + text.unquoted().length());
    }

    private static boolean follows(Pattern pattern, Place place, int offset) {
        String text = place.source().text();
        return offset >= 0
                && offset < text.length()
                && pattern.matcher(text).region(offset, text.length()).lookingAt();
    }
}
