package io.github.aphelper.internal.core.help;

import io.github.aphelper.internal.core.python.PyText;
import io.github.aphelper.internal.core.text.TextWidth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Text in which each character has a style. A style is a list of role names and style words, separated by spaces, in
 * which later words win. Layout measures only the characters, so colour never changes it.
 */
public final class StyledText {

    private final StringBuilder text = new StringBuilder();

    /** The style of each character. */
    private final List<String> styles = new ArrayList<>();

    /** A stretch of one style. */
    public record Run(String text, String style) {}

    public static StyledText of(String text) {
        return new StyledText().add(text);
    }

    public static StyledText of(String text, Role role) {
        return new StyledText().add(text, role);
    }

    public static StyledText join(String separator, List<StyledText> parts) {
        StyledText joined = new StyledText();
        for (int i = 0; i < parts.size(); i++) {
            joined.add(i == 0 ? "" : separator).add(parts.get(i));
        }
        return joined;
    }

    public StyledText add(String more) {
        return add(more, "");
    }

    public StyledText add(String more, Role role) {
        return add(more, role.key());
    }

    public StyledText add(String more, String style) {
        text.append(more);
        styles.addAll(Collections.nCopies(more.length(), style));
        return this;
    }

    public StyledText add(StyledText more) {
        return add(more, 0, more.length());
    }

    public StyledText add(StyledText more, int from, int to) {
        text.append(more.text, from, to);
        styles.addAll(more.styles.subList(from, to));
        return this;
    }

    public StyledText pad(int spaces) {
        return add(" ".repeat(Math.max(spaces, 0)));
    }

    /** Adds a style to a range of characters, on top of the styles that they have. */
    public StyledText paint(int from, int to, String style) {
        Map<String, String> combined = new HashMap<>(Map.of("", style));
        styles.subList(from, to).replaceAll(under -> combined.computeIfAbsent(under, first -> first + " " + style));
        return this;
    }

    void remove(int from, int to) {
        text.delete(from, to);
        styles.subList(from, to).clear();
    }

    public StyledText slice(int from, int to) {
        return new StyledText().add(this, from, to);
    }

    /** Returns a copy without the white space at either end, as Python's {@code strip} defines it. */
    public StyledText strip() {
        int from = 0;
        int to = length();
        while (from < to && PyText.isSpace(charAt(from))) {
            from++;
        }
        while (to > from && PyText.isSpace(charAt(to - 1))) {
            to--;
        }
        return slice(from, to);
    }

    /** The lines as Python splits them; a break at the very end starts no further line. */
    public List<StyledText> lines(boolean keepBreaks) {
        List<StyledText> lines = new ArrayList<>();
        int from = 0;
        for (int at = 0; at < length(); at++) {
            if (at >= from && PyText.isLineBreak(charAt(at))) {
                boolean pair = charAt(at) == '\r' && at + 1 < length() && charAt(at + 1) == '\n';
                int next = at + (pair ? 2 : 1);
                lines.add(slice(from, keepBreaks ? next : at));
                from = next;
            }
        }
        if (from < length()) {
            lines.add(slice(from, length()));
        }
        return lines;
    }

    public List<Run> runs() {
        List<Run> runs = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= length(); end++) {
            if (end == length() || !styleAt(end).equals(styleAt(start))) {
                runs.add(new Run(text.substring(start, end), styleAt(start)));
                start = end;
            }
        }
        return runs;
    }

    public int length() {
        return text.length();
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    char charAt(int index) {
        return text.charAt(index);
    }

    String styleAt(int index) {
        return styles.get(index);
    }

    int width(TextWidth measure) {
        return measure.width(toString());
    }

    int indexOf(String part, int from) {
        return text.indexOf(part, from);
    }

    /** Returns the text without its styles. */
    @Override
    public String toString() {
        return text.toString();
    }
}
