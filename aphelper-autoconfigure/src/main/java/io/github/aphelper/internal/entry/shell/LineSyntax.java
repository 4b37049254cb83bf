package io.github.aphelper.internal.entry.shell;

import io.github.aphelper.internal.core.parse.ParseContext;
import io.github.aphelper.internal.core.text.ShellLine;
import java.util.ArrayList;
import java.util.List;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;

/** Gives JLine the same word splitting that the shell uses to run a line, so that completion sees the same words. */
record LineSyntax(boolean operators) implements Parser {
    @Override
    public ParsedLine parse(String line, int cursor, ParseContext context) {
        ShellLine whole = ShellLine.split(lastLine(line), operators);
        if (whole.isUnfinished() && context != ParseContext.COMPLETE) {
            throw new EOFError(-1, -1, "unfinished line", whole.openQuote() == 0 ? "" : "quote");
        }
        String current = lastLine(line.substring(0, cursor));
        ShellLine before = ShellLine.split(current, operators);
        List<String> words = new ArrayList<>(before.texts());
        ShellLine.Word last = words.isEmpty() ? null : before.words().get(words.size() - 1);
        int start = last != null && last.to() == current.length() ? last.from() : current.length();
        if (start == current.length()) {
            words.add("");
        } else if (before.continued() && current.endsWith("\\")) {
            // In C:\data\ the last backslash is part of the word that is being typed. It does not continue the line.
            words.add(words.remove(words.size() - 1) + "\\");
        }
        return new UpToCursor(line, cursor, words, current.length() - start, before.openQuote(), operators);
    }

    /** Returns the last logical line, since the editor holds several after a paste. */
    String lastLine(String text) {
        List<String> lines = ShellLine.logicalLines(text, operators);
        return lines.get(lines.size() - 1);
    }

    /** The words before the cursor; the last is the one to complete. */
    private record UpToCursor(
            String line, int cursor, List<String> words, int rawWordLength, char quote, boolean operators)
            implements CompletingParsedLine {
        @Override
        public String word() {
            return words.get(wordIndex());
        }

        @Override
        public int wordIndex() {
            return words.size() - 1;
        }

        @Override
        public int wordCursor() {
            return word().length();
        }

        @Override
        public int rawWordCursor() {
            return rawWordLength;
        }

        /**
         * Escapes a candidate. A backslash is doubled only where it would escape the next character, so Windows paths
         * stay readable.
         */
        @Override
        public CharSequence escape(CharSequence candidate, boolean complete) {
            String text = candidate.toString();
            String special = quote == 0 ? " '\"" : "\"";
            String escaped = quote == '\''
                    ? text.replace("'", "'\\''")
                    : text.replaceAll(
                            "[" + special + "]|\\\\(?=[\\\\" + special + "]" + (complete ? "|$" : "") + ")", "\\\\$0");
            return quote == 0
                    ? (operators && text.matches("(?s)[<>|#].*") ? "\\" + escaped : escaped)
                    : quote + escaped + (complete ? String.valueOf(quote) : "");
        }
    }
}
