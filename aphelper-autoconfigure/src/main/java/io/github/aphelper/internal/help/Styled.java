package io.github.aphelper.internal.help;

import io.github.aphelper.internal.python.PyText;
import io.github.aphelper.internal.text.Measure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Text in which each character has a style: role names and style words, separated by spaces, the later winning. Layout
 * sees the characters alone, which is why colour can never move anything.
 */
public final class Styled {

    private static final int[] NO_ENDS = {};
    private static final String[] NO_STYLES = {};

    private final StringBuilder text;

    /** The stretches of one style, by where each ends. The last is kept apart, since most texts have no other. */
    private int[] ends = NO_ENDS;

    private String[] styles = NO_STYLES;
    private int count;
    private int lastEnd;
    private String lastStyle = "";

    /** A stretch of one style. */
    public record Run(String text, String style) {}

    public Styled() {
        this(0);
    }

    Styled(int capacity) {
        this.text = new StringBuilder(capacity);
    }

    public static Styled of(String text) {
        return new Styled(Math.max(text.length(), 16)).add(text);
    }

    public static Styled of(String text, Role role) {
        return new Styled(text.length()).add(text, role);
    }

    public static Styled join(String separator, List<Styled> parts) {
        Styled joined = new Styled(parts.size() * 32);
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
        text.append(more);
        extend(length(), style);
        return this;
    }

    public Styled add(Styled more) {
        int offset = length();
        text.append(more.text);
        for (int run = 0; run <= more.count; run++) {
            extend(offset + more.end(run), more.style(run));
        }
        return this;
    }

    public Styled add(Styled more, int from, int to) {
        int offset = length() - from;
        text.append(more.text, from, to);
        for (int run = more.runAt(from); offset + to > lastEnd; run++) {
            extend(offset + Math.min(more.end(run), to), more.style(run));
        }
        return this;
    }

    public Styled pad(int spaces) {
        for (int i = 0; i < spaces; i++) {
            text.append(' ');
        }
        extend(length(), "");
        return this;
    }

    /** Lays a style over a stretch. */
    public Styled paint(int from, int to, String style) {
        int first = runAt(from);
        int[] laterEnds = IntStream.rangeClosed(first, count).map(this::end).toArray();
        List<String> laterStyles =
                IntStream.rangeClosed(first, count).mapToObj(this::style).toList();
        count = Math.max(0, first - 1);
        lastEnd = first == 0 ? 0 : ends[count];
        lastStyle = first == 0 ? "" : styles[count];
        for (int run = 0; run < laterEnds.length; run++) {
            String under = laterStyles.get(run);
            extend(Math.min(laterEnds[run], from), under);
            extend(Math.min(laterEnds[run], to), under.isEmpty() ? style : under + " " + style);
            extend(laterEnds[run], under);
        }
        return this;
    }

    /** Takes a stretch out. */
    void remove(int from, int to) {
        text.delete(from, to);
        for (int run = runAt(from); run < count; run++) {
            ends[run] = Math.max(from, ends[run] - (to - from));
        }
        lastEnd = length();
    }

    public Styled slice(int from, int to) {
        return new Styled(to - from).add(this, from, to);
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
        List<Run> runs = new ArrayList<>(count);
        for (int run = 0; run <= count; run++) {
            int start = run == 0 ? 0 : ends[run - 1];
            if (end(run) > start) {
                runs.add(new Run(text.substring(start, end(run)), style(run)));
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
        return style(runAt(index));
    }

    int width(Measure measure) {
        return measure == Measure.CODE_POINTS ? text.codePointCount(0, length()) : measure.width(toString());
    }

    int indexOf(String part, int from) {
        return text.indexOf(part, from);
    }

    /** The first run that ends after the index. */
    private int runAt(int index) {
        int found = Arrays.binarySearch(ends, 0, count, index);
        int run = found < 0 ? -found - 1 : found;
        while (run < count && ends[run] <= index) {
            run++;
        }
        return run;
    }

    private int end(int run) {
        return run < count ? ends[run] : lastEnd;
    }

    private String style(int run) {
        return run < count ? styles[run] : lastStyle;
    }

    /** Gives a style to the characters up to an index that have none yet. */
    private void extend(int end, String style) {
        if (end <= lastEnd) {
            return;
        } else if (lastEnd > 0 && !style.equals(lastStyle)) {
            if (count == ends.length) {
                int room = Math.max(count * 2 + 4, text.capacity() / 8);
                ends = Arrays.copyOf(ends, room);
                styles = Arrays.copyOf(styles, room);
            }
            ends[count] = lastEnd;
            styles[count++] = lastStyle;
        }
        lastEnd = end;
        lastStyle = style;
    }

    /** The characters alone. */
    @Override
    public String toString() {
        return text.toString();
    }
}
