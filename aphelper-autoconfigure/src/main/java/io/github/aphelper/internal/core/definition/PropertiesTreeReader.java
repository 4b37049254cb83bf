package io.github.aphelper.internal.core.definition;

import io.github.aphelper.internal.core.model.Place;
import io.github.aphelper.internal.core.model.SourceText;
import java.io.IOException;
import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** Reads a properties file with the JDK's {@link Properties}, one logical line at a time, so that each key has its place. */
final class PropertiesTreeReader {
    private PropertiesTreeReader() {}

    /** The tree, or null after a syntax error. Of two lines with the same key, the later one wins. */
    static @Nullable Node read(SourceText source, Reporter reporter) {
        Place file = new Place(source, 0, 0, null, "");
        Map<String, Node> entries = new LinkedHashMap<>();
        String text = source.text() + "\n";
        for (int start = 0, end = 0; start < source.text().length(); start = end + 1) {
            end = logicalLineEnd(text, start);
            Properties line = new Properties();
            try {
                line.load(new StringReader(text.substring(start, end)));
            } catch (IOException | IllegalArgumentException malformed) {
                reporter.add(
                        new Place(source, start, start, file, ""),
                        "a \\u is not followed by four hexadecimal digits",
                        "write a backslash as \\\\");
                return null;
            }
            for (String key : line.stringPropertyNames()) {
                Place place = new Place(source, start, start, file, key);
                reporter.countValue(place, 1);
                entries.put(key, new Node.Scalar(place, line.getProperty(key), null));
            }
        }
        return new Node.Table(file, entries);
    }

    /**
     * Returns the end of the logical line at {@code start}. A line that ends in an odd number of backslashes continues,
     * unless it is a comment.
     */
    private static int logicalLineEnd(String text, int start) {
        int end = text.indexOf('\n', start);
        String first = text.substring(start, end).stripLeading();
        while (!first.startsWith("#") && !first.startsWith("!") && end < text.length() - 1) {
            int backslashes = 0;
            while (end - backslashes > start && text.charAt(end - backslashes - 1) == '\\') {
                backslashes++;
            }
            if (backslashes % 2 == 0) {
                break;
            }
            end = text.indexOf('\n', end + 1);
        }
        return end;
    }
}
