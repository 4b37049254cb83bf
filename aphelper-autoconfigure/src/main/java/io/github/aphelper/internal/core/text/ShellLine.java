package io.github.aphelper.internal.core.text;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * A line split into words, with POSIX quoting and no expansion. Unlike in a POSIX shell, a backslash before an ordinary
 * character stays, so that Windows paths survive, and {@code #} makes a comment only as the first character.
 *
 * @param openQuote the quote that the line ends inside, or 0
 * @param continued whether it ends with a backslash
 */
public record ShellLine(List<Word> words, char openQuote, boolean continued) {
    private static final String ESCAPABLE = " \t\n'\"\\";

    /** A word, and where it stands in the line with its quotes. */
    public record Word(String text, int from, int to) {}

    public static ShellLine split(String line) {
        List<Word> words = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        int start = -1;
        char quote = 0;
        boolean continued = false;
        for (int at = line.stripLeading().startsWith("#") ? line.length() : 0; at < line.length(); at++) {
            char c = line.charAt(at);
            boolean escapes = c == '\\' && quote != '\'';
            if (escapes && (at + 1 == line.length() || line.charAt(at + 1) == '\n')) {
                continued = ++at == line.length();
            } else if (quote == 0 && (c == ' ' || c == '\t' || c == '\n' || c == '\r')) {
                if (start >= 0) {
                    words.add(new Word(text.toString(), start, at));
                    text.setLength(0);
                }
                start = -1;
            } else {
                start = start < 0 ? at : start;
                if (escapes && (quote == 0 ? ESCAPABLE : "\"\\").indexOf(line.charAt(at + 1)) >= 0) {
                    text.append(line.charAt(++at));
                } else if (quote == 0 ? c == '"' || c == '\'' : c == quote) {
                    quote = quote == 0 ? c : 0;
                } else {
                    text.append(c);
                }
            }
        }
        if (start >= 0) {
            words.add(new Word(text.toString(), start, line.length()));
        }
        return new ShellLine(words, quote, continued);
    }

    /** The lines of a text, each together with the lines that continue it. Only the last can be unfinished. */
    public static List<String> logicalLines(String text) {
        List<String> lines = new ArrayList<>();
        StringJoiner whole = new StringJoiner("\n");
        ShellLine last = null;
        for (String line : text.split("\n", -1)) {
            whole.add(line);
            last = last == null ? split(line) : last.continueWith(line);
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
     * Tells only whether the next line is unfinished too. Splitting the whole text again would take quadratic time, so
     * that line is split after the open quote, or after an "x" that stands for the word that a backslash continues.
     */
    ShellLine continueWith(String line) {
        return split((openQuote == 0 ? "x" : String.valueOf(openQuote)) + line);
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

    /** A literal in which a POSIX shell expands nothing. */
    public static String inSingleQuotes(String text) {
        return "'" + text.replace("'", "'\\''") + "'";
    }
}
