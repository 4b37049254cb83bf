package io.github.aphelper.internal.core.help;

import io.github.aphelper.internal.core.python.PyText;
import io.github.aphelper.internal.core.text.TextWidth;
import java.util.ArrayList;
import java.util.List;

/** Fills lines with words, breaking where Python's textwrap does. Each line is a slice of the text. */
final class TextWrapper {
    private final StyledText styled;
    private final String text;
    private final LineBreaks breaks;
    private final TextWidth measure;
    private final int width;

    /**
     * The start of the part of the next piece that is not on a line yet. The next two fields hold that part's end and
     * width.
     */
    private int start;

    private int end;
    private int pieceWidth;

    private TextWrapper(StyledText styled, int width, TextWidth measure) {
        this.styled = styled;
        this.text = styled.toString();
        this.breaks = new LineBreaks(text);
        this.measure = measure;
        this.width = Math.max(width, 1);
        advance();
    }

    /** The lines of the text, in which each run of white space has become one space. */
    static List<StyledText> lines(StyledText text, int width, TextWidth measure) {
        TextWrapper wrap = new TextWrapper(collapse(text), width, measure);
        List<StyledText> lines = new ArrayList<>();
        while (wrap.hasPiece()) {
            if (!lines.isEmpty() && wrap.isBlank(wrap.start, wrap.end)) {
                wrap.advance();
            }
            StyledText line = wrap.line();
            if (!line.isEmpty()) {
                lines.add(line);
            }
        }
        return lines;
    }

    private StyledText line() {
        int from = start;
        int lastPiece = start;
        int room = width;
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

    /**
     * Returns where to cut a piece that fits on no line: after its last hyphen that fits, or else at the end of the
     * line.
     */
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

    private static StyledText collapse(StyledText text) {

        StyledText collapsed = new StyledText();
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

    private static boolean isAsciiSpace(char c) {
        return c == ' ' || (c >= '\t' && c <= '\r');
    }
}
