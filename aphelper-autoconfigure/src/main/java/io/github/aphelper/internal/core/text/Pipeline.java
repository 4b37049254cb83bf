package io.github.aphelper.internal.core.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A line of the shell, divided at its operators: {@code list --all < in.txt | grep a}.
 *
 * @param command the words of the command
 * @param input the file after {@code <}
 * @param output the file after {@code >} or {@code >>}
 * @param program what follows the {@code |}, as it was typed and without a comment
 * @param rest the index at which the program starts, or else a comment, or else the end of the line
 * @param fault why the line cannot run, or null
 * @param warning a warning about a word that only looks like an operator, or null
 */
public record Pipeline(
        List<ShellLine.Word> command,
        @Nullable String input,
        @Nullable String output,
        boolean appends,
        @Nullable String program,
        int rest,
        @Nullable String fault,
        @Nullable String warning) {
    private static final Set<String> REDIRECTIONS = Set.of("<", ">", ">>");

    /** Wraps words that a system shell has split already. */
    public static Pipeline of(List<String> words) {
        return new Pipeline(
                words.stream()
                        .map(word -> new ShellLine.Word(word, 0, 0, false))
                        .toList(),
                null,
                null,
                false,
                null,
                0,
                null,
                null);
    }

    /** Splits a line at its operators. If {@code operators} is false, every word belongs to the command. */
    public static Pipeline parse(String line, boolean operators) {
        ShellLine split = ShellLine.split(line, operators);
        if (!operators) {
            String warning = split.words().stream()
                    .filter(word -> isOperator(word) || line.startsWith("#", word.from()))
                    .findFirst()
                    .map(word -> "'"
                            + line.substring(word.from(), word.bare() && isOperator(word) ? word.to() : word.from() + 1)
                            + "' is passed as an argument; quote it, or set aphelper.shell.operators=true")
                    .orElse(null);
            return new Pipeline(split.words(), null, null, false, null, split.end(), null, warning);
        }
        List<ShellLine.Word> command = new ArrayList<>();
        Map<Character, String> files = new HashMap<>();
        boolean appends = false;
        String program = null;
        String fault = null;
        int rest = split.end();
        for (int i = 0; i < split.words().size() && program == null; i++) {
            ShellLine.Word word = split.words().get(i);
            if (!isOperator(word)) {
                command.add(word);
            } else if (!isRedirection(word)) {
                rest = word.to();
                program = line.substring(
                                rest,
                                split.words().get(split.words().size() - 1).to())
                        .stripLeading();
            } else if (i + 1 == split.words().size() || isOperator(split.words().get(i + 1))) {
                fault = "expected a file after " + word.text();
            } else if (files.put(word.text().charAt(0), split.words().get(++i).text()) != null) {
                fault = "a command can have only one " + (word.text().equals("<") ? "input" : "output");
            } else {
                appends |= word.text().equals(">>");
            }
        }
        if (program != null && (program.isEmpty() || files.containsKey('>'))) {
            fault = program.isEmpty() ? "expected a program after |" : "a command can have only one output";
        } else if (command.isEmpty() && !split.words().isEmpty()) {
            fault = "expected a command before " + split.words().get(0).text();
        }
        return new Pipeline(
                command, files.get('<'), files.get('>'), appends, program, rest, fault, nearMiss(command, line));
    }

    /** Whether the word after this one names a file. */
    public static boolean isRedirection(ShellLine.Word word) {
        return word.bare() && REDIRECTIONS.contains(word.text());
    }

    private static boolean isOperator(ShellLine.Word word) {
        return isRedirection(word) || (word.bare() && word.text().equals("|"));
    }

    /**
     * Returns a warning for a word such as {@code >out.txt} or {@code 2>&1}, which a system shell would treat as an
     * operator, or null.
     */
    private static @Nullable String nearMiss(List<ShellLine.Word> command, String line) {
        return command.stream()
                .filter(word -> line.substring(word.from(), word.to()).matches("(?s)([12&]?>|[<|]).*"))
                .findFirst()
                .map(
                        word -> "a word that starts with '" + word.text().replaceFirst("(?s)([12&]?[<>|]+).*", "$1")
                                + "' is passed as an argument; quote it, or write one of <, >, >> and | with a space on each side")
                .orElse(null);
    }

    public List<String> words() {
        return command.stream().map(ShellLine.Word::text).toList();
    }

    /** Whether the line is blank or a comment. */
    public boolean isEmpty() {
        return command.isEmpty() && fault == null;
    }

    public boolean hasOperator() {
        return input != null || output != null || program != null || fault != null;
    }
}
