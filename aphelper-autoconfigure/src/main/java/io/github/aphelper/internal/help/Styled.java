package io.github.aphelper.internal.help;

import io.github.aphelper.internal.python.PyText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Text in which each character has a style: role names and style words, separated by spaces, the later winning. Layout
 * sees the characters alone, which is why colour can never move anything.
 */
public final class Styled {
    private final StringBuilder text = new StringBuilder();
    private String[] styles = new String[16];

    /** A stretch of one style. */
    public record Run(String text, String style) {}

    public static Styled of(String text) {
        return new Styled().add(text);
    }

    public static Styled of(String text, Role role) {
        return new Styled().add(text, role);
    }

    public static Styled join(String separator, List<Styled> parts) {
        Styled joined = new Styled();
        for (int i = 0; i < parts.size(); i++) {
            joined.add(i == 0 ? "" : separator).add(parts.get(i));
        }
        return joined;
    }

    public Styled add(String more) {
        return add(more, "");
    }

    public Styled add(String more, Role role) {
        return add(more, role.key());
    }

    public Styled add(String more, String style) {
        int from = grow(more.length());
        text.append(more);
        Arrays.fill(styles, from, text.length(), style);
        return this;
    }

    public Styled add(Styled more) {
        return add(more, 0, more.length());
    }

    public Styled add(Styled more, int from, int to) {
        int at = grow(to - from);
        text.append(more.text, from, to);
        System.arraycopy(more.styles, from, styles, at, to - from);
        return this;
    }

    public Styled pad(int spaces) {
        return add(" ".repeat(Math.max(0, spaces)));
    }

    /** Lays a style over a stretch. */
    public Styled paint(int from, int to, String style) {
        for (int at = from; at < to; ) {
            int end = runEnd(at, to);
            Arrays.fill(styles, at, end, styles[at].isEmpty() ? style : styles[at] + " " + style);
            at = end;
        }
        return this;
    }

    public Styled slice(int from, int to) {
        return new Styled().add(this, from, to);
    }

    /** Without white space at either end, by Python's idea of it. */
    public Styled strip() {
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
    public List<Styled> lines(boolean keepBreaks) {
        List<Styled> lines = new ArrayList<>();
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
        for (int at = 0; at < length(); ) {
            int end = runEnd(at, length());
            runs.add(new Run(text.substring(at, end), styles[at]));
            at = end;
        }
        return runs;
    }

    public int length() {
        return text.length();
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    public char charAt(int index) {
        return text.charAt(index);
    }

    String styleAt(int index) {
        return styles[index];
    }

    private int runEnd(int from, int limit) {
        int end = from + 1;
        while (end < limit && styles[end].equals(styles[from])) {
            end++;
        }
        return end;
    }

    private int grow(int more) {
        if (length() + more > styles.length) {
            styles = Arrays.copyOf(styles, Math.max(length() + more, styles.length * 2));
        }
        return length();
    }

    /** The characters alone. */
    @Override
    public String toString() {
        return text.toString();
    }
}
