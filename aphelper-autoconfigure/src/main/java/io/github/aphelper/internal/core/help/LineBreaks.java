package io.github.aphelper.internal.core.help;

import io.github.aphelper.internal.core.python.Unicode;

/** Where a line may break: at spaces, after a hyphen within a word, and on both sides of a dash written as "--". */
final class LineBreaks {
    private final String text;

    LineBreaks(String text) {
        this.text = text;
    }

    /** The end of the unbreakable piece that starts at the index. */
    int pieceEnd(int start) {
        if (text.charAt(start) == ' ') {
            return start + 1;
        }
        int dashEnd = dashEnd(start);
        if (dashEnd > 0) {
            return dashEnd;
        }
        int at = start + 1;
        while (at < text.length() && text.charAt(at) != ' ') {
            if (text.charAt(at) == '-' && joinsWords(at)) {
                return at + 1;
            } else if (text.charAt(at) == '-' && dashEnd(at) > 0) {
                break;
            }
            at++;
        }
        return at;
    }

    /** Returns the end of a dash at the index, which is two or more hyphens between words. Returns -1 if there is none. */
    private int dashEnd(int at) {
        if (at == 0 || !text.startsWith("--", at)) {
            return -1;
        }
        int before = text.codePointBefore(at);
        if (!Unicode.isWord(before) && "!\"'&.,?".indexOf(before) < 0) {
            return -1;
        }
        int end = at;
        while (text.startsWith("-", end)) {
            end++;
        }
        return end < text.length() && Unicode.isWord(text.codePointAt(end)) ? end : -1;
    }

    /** Whether the hyphen has two letters on each side. The two letters of a side may have another hyphen between them. */
    private boolean joinsWords(int hyphen) {
        return hasTwoLetters(hyphen, -1) && hasTwoLetters(hyphen, 1);
    }

    private boolean hasTwoLetters(int hyphen, int direction) {
        return isLetter(neighbour(hyphen, direction))
                && (isLetter(neighbour(hyphen, 2 * direction))
                        || (neighbour(hyphen, 2 * direction) == '-' && isLetter(neighbour(hyphen, 3 * direction))));
    }

    /**
     * Returns the code point that is {@code steps} code points away from the index, or a space if that is outside the
     * text.
     */
    private int neighbour(int index, int steps) {
        int at = index;
        for (int i = 0; i < Math.abs(steps); i++) {
            if (steps < 0 ? at == 0 : at == text.length()) {
                return ' ';
            }
            at = text.offsetByCodePoints(at, Integer.signum(steps));
        }
        return at < text.length() ? text.codePointAt(at) : ' ';
    }

    private static boolean isLetter(int c) {
        return Unicode.isWord(c) && !Character.isDigit(c);
    }
}
