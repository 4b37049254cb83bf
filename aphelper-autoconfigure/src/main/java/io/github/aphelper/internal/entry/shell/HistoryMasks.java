package io.github.aphelper.internal.entry.shell;

import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.parse.LineSecrets;
import io.github.aphelper.internal.core.parse.SecretMasker;
import io.github.aphelper.internal.core.python.Similarity;
import io.github.aphelper.internal.core.text.ShellLine;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Keeps secrets out of the history, and keeps the masks that stand for them from being run as values. */
record HistoryMasks(Program program, Predicate<List<String>> isForDefinition) {

    /** The line as it is stored. Where the user typed {@code ***} as a value, it gets quotes, so that it is not read as a mask. */
    String forHistory(String line) {
        ShellLine split = ShellLine.split(line.replaceFirst("^(\\s*)#", "$1 "));
        LineSecrets secrets = isForDefinition.test(split.texts()) ? new LineSecrets(program, split.texts()) : null;
        List<String> masked = secrets != null ? secrets.masked() : SecretMasker.maskBySpelling(program, split.texts());
        StringBuilder out = new StringBuilder(line);
        for (int i = masked.size() - 1; i >= 0; i--) {
            ShellLine.Word word = split.words().get(i);
            if (!masked.get(i).equals(word.text())) {
                out.replace(word.from(), word.to(), masked.get(i));
            } else if (isMask(line, word)
                    && !program.secrets().isEmpty()
                    && !(secrets != null && secrets.isSecret(i))) {
                out.replace(word.to() - Argument.MASK.length(), word.to(), "'" + Argument.MASK + "'");
            }
        }
        return out.toString();
    }

    /**
     * Whether the line has a mask from the history in a place where nobody would ask for its value. A mask is taken to be
     * from there if a stored line of the same command has one.
     */
    boolean hasStrayMask(String line, Stream<String> history) {
        ShellLine split = ShellLine.split(line);
        List<Integer> masks = masksIn(line);
        if (masks.isEmpty() || program.secrets().isEmpty()) {
            return false;
        }
        LineSecrets secrets = isForDefinition.test(split.texts()) ? new LineSecrets(program, split.texts()) : null;
        String command = split.texts().get(0);
        return masks.stream().anyMatch(index -> secrets == null || !secrets.isSecret(index))
                && history.anyMatch(stored -> !masksIn(stored).isEmpty()
                        && isAlike(ShellLine.split(stored).texts().get(0), command));
    }

    /** A misspelt command is recalled in order to correct it. */
    private static boolean isAlike(String stored, String command) {
        return stored.equals(command) || Similarity.closest(stored, List.of(command)) != null;
    }

    private static List<Integer> masksIn(String line) {
        List<ShellLine.Word> words = ShellLine.split(line).words();
        return IntStream.range(0, words.size())
                .filter(i -> isMask(line, words.get(i)))
                .boxed()
                .toList();
    }

    /** Without quotes, and alone or after a flag. */
    private static boolean isMask(String line, ShellLine.Word word) {
        return line.substring(word.from(), word.to()).matches("(\\p{Punct}[^'\"*]*)?(?<!['\"])\\*\\*\\*");
    }
}
