package io.github.aphelper.internal.core.text;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * A line split into words, with POSIX quoting and no expansion. Unlike in a POSIX shell, a backslash before an ordinary
 * character stays, so that Windows paths survive, and without the shell's operators {@code #} makes a comment only as the first character.
 *
 * @param openQuote the quote that the line ends inside, or 0
 * @param continued whether it ends with a backslash
 * @param end where the words end: at a comment, or else at the end of the line
 */
public record ShellLine(List<Word> words, char openQuote, boolean continued, int end) {
    private static final String ESCAPABLE = " \t\n'\"\\";

    /** With the operators, a backslash escapes one of these at the start of a word. */
    private static final String OPERATORS = "<>|#";

    /**
     * A word, and where it stands in the line with its quotes.
     *
     * @param bare whether it has no quote and no escape, so that it can be an operator
     */
    public record Word(String text, int from, int to, boolean bare) {}

    public static ShellLine split(String line) {
        return split(line, false);
    }

    /** With {@code operators}, any word that starts with an unquoted {@code #} begins a comment. */
    public static ShellLine split(String line, boolean operators) {
        List<Word> words = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        int start = -1;
        char quote = 0;
        boolean bare = true;
        boolean continued = false;
        int end = line.stripLeading().startsWith("#") ? line.indexOf('#') : line.length();
        for (int at = 0; at < end; at++) {
            char c = line.charAt(at);
            boolean escapes = c == '\\' && quote != '\'';
            if (escapes && (at + 1 == line.length() || line.charAt(at + 1) == '\n')) {
                continued = ++at == line.length();
            } else if (quote == 0 && (c == ' ' || c == '\t' || c == '\n' || c == '\r')) {
                if (start >= 0) {
                    words.add(new Word(text.toString(), start, at, bare));
                    text.setLength(0);
                }
                start = -1;
                bare = true;
            } else if (operators && start < 0 && c == '#') {
                end = at;
            } else {
                String escapable = quote != 0 ? "\"\\" : operators && start < 0 ? ESCAPABLE + OPERATORS : ESCAPABLE;
                start = start < 0 ? at : start;
                if (escapes && escapable.indexOf(line.charAt(at + 1)) >= 0) {
                    text.append(line.charAt(++at));
                    bare = false;
                } else if (quote == 0 ? c == '"' || c == '\'' : c == quote) {
                    quote = quote == 0 ? c : 0;
                    bare = false;
                } else {
                    text.append(c);
                }
            }
        }
        if (start >= 0) {
            words.add(new Word(text.toString(), start, line.length(), bare));
        }
        return new ShellLine(words, quote, continued, end);
    }

    /** The lines of a text, each together with the lines that continue it. Only the last can be unfinished. */
    public static List<String> logicalLines(String text, boolean operators) {
        List<String> lines = new ArrayList<>();
        StringJoiner whole = new StringJoiner("\n");
        ShellLine last = null;
        for (String line : text.split("\n", -1)) {
            whole.add(line);
            last = last == null ? split(line, operators) : last.continueWith(line, operators);
            if (!last.isUnfinished()) {
                lines.add(whole.toString());
                whole = new StringJoiner("\n");
                last = null;
            }
        }
        if (last != null) {
            lines.add(whole.toString());
        }
        return lines;
    }

    /**
     * Splits the line that continues this one. The result is good only for checking whether that line is unfinished
     * too. Splitting the whole text again would take quadratic time, so that line is split after the open quote, or
     * after an "x" that stands for the word that a backslash continues.
     */
    ShellLine continueWith(String line, boolean operators) {
        boolean inWord = !words.isEmpty() && words.get(words.size() - 1).to() == end;
        return split((openQuote != 0 ? String.valueOf(openQuote) : inWord ? "x" : "x ") + line, operators);
    }

    public List<String> texts() {
        return words.stream().map(Word::text).toList();
    }

    /** Whether the next line belongs to this one. */
    public boolean isUnfinished() {
        return openQuote != 0 || continued;
    }

    /** A word as it has to be typed in sh or bash. */
    public static String forPosixShell(String word) {
        return word.matches("[\\w./=:,@%+-]+") ? word : inSingleQuotes(word);
    }

    /** Quotes the text as a literal in which a POSIX shell expands nothing. */
    public static String inSingleQuotes(String text) {
        return "'" + text.replace("'", "'\\''") + "'";
    }
}
