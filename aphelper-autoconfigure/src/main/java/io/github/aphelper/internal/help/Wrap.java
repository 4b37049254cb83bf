package io.github.aphelper.internal.help;

import io.github.aphelper.internal.python.PyText;
import io.github.aphelper.internal.text.Measure;
import java.util.ArrayList;
import java.util.List;

/** Fills lines with words, breaking where Python's textwrap does. Each line is a slice of the text. */
final class Wrap {
    private final Styled styled;
    private final String text;
    private final Breaks breaks;
    private final Measure measure;
    private final int width;

    /** The piece that is next: where what is left of it starts, where it ends, and how wide that is. */
    private int start;

    private int end;
    private int pieceWidth;

    private Wrap(Styled styled, int width, Measure measure) {
        this.styled = styled;
        this.text = styled.toString();
        this.breaks = new Breaks(text);
        this.measure = measure;
        this.width = Math.max(width, 1);
        advance();
    }

    /** The lines of the text, in which each run of white space has become one space. */
    static List<Styled> lines(Styled text, int width, Measure measure) {
        Wrap wrap = new Wrap(collapse(text), width, measure);
        List<Styled> lines = new ArrayList<>(2);
        while (wrap.hasPiece()) {
            if (!lines.isEmpty() && wrap.isBlank(wrap.start, wrap.end)) {
                wrap.advance();
            }
            Styled line = wrap.line();
            if (!line.isEmpty()) {
                lines.add(line);
            }
        }
        return lines;
    }

    private Styled line() {
        int from = start;
        int lastPiece = start;
        int room = width - skipWholeWords();
        while (hasPiece() && pieceWidth <= room) {
            room -= pieceWidth;
            lastPiece = start;
            advance();
        }
        if (hasPiece() && pieceWidth > width && room > 0) {
            int cut = cut(room, from == start);
            lastPiece = cut > start ? start : lastPiece;
            pieceWidth -= measure.width(text, start, cut);
            start = cut;
        }
        int to = start;
        if (start == end) {
            advance();
        }
        return styled.slice(from, isBlank(lastPiece, to) ? lastPiece : to);
    }

    /** Moves up to the last space that is sure to be on this line, and returns the width of what it passed. */
    private int skipWholeWords() {
        int from = start;
        int space = (int)
                Math.min(text.length() - 1, from + (long) (measure == Measure.CODE_POINTS ? width : width / 2) - 1);
        while (space > from && text.charAt(space) != ' ') {
            space--;
        }
        if (space <= from) {
            return 0;
        }
        end = space;
        advance();
        return measure.width(text, from, space);
    }

    /** Where to cut a piece that fits on no line: after its last hyphen that fits, or else where the room ends. */
    private int cut(int room, boolean lineIsEmpty) {
        int fitting = measure.fit(text, start, end, room);
        if (fitting == start && lineIsEmpty) {
            return Math.min(end, measure.next(text, start));
        }
        int word = start;
        while (word < fitting && text.charAt(word) == '-') {
            word++;
        }
        for (int at = fitting - 1; at > word; at--) {
            if (text.charAt(at) == '-') {
                return at + 1;
            }
        }
        return fitting;
    }

    private boolean hasPiece() {
        return start < text.length();
    }

    private void advance() {
        start = end;
        end = hasPiece() ? breaks.pieceEnd(start) : start;
        pieceWidth = measure.width(text, start, end);
    }

    private boolean isBlank(int from, int to) {
        for (int at = from; at < to; at++) {
            if (!PyText.isSpace(text.charAt(at))) {
                return false;
            }
        }
        return true;
    }

    private static Styled collapse(Styled text) {
        if (isCollapsed(text)) {
            return text;
        }
        Styled collapsed = new Styled();
        int from = 0;
        for (int at = 0; at < text.length(); at++) {
            if (isAsciiSpace(text.charAt(at))) {
                collapsed.add(text, from, at);
                if (at > from) {
                    collapsed.add(" ", text.styleAt(at));
                }
                from = at + 1;
            }
        }
        return collapsed.add(text, from, text.length()).strip();
    }

    private static boolean isCollapsed(Styled text) {
        char before = ' ';
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c <= ' ' && (c != ' ' || before == ' ')) {
                return false;
            }
            before = c;
        }
        return !PyText.isSpace(before) && !PyText.isSpace(text.charAt(0));
    }

    private static boolean isAsciiSpace(char c) {
        return c == ' ' || (c >= '\t' && c <= '\r');
    }
}
