package io.github.aphelper.internal.entry.history;

import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.parse.LineSecrets;
import io.github.aphelper.internal.core.parse.SecretMasker;
import io.github.aphelper.internal.core.python.Similarity;
import io.github.aphelper.internal.core.text.Pipeline;
import io.github.aphelper.internal.core.text.ShellLine;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Keeps secrets out of the history: {@code login --token abc} is stored as {@code login --token ***}. When the user
 * recalls such a line, this class also keeps the mask from being passed to the command as a value.
 */
public record HistoryMasks(Program program, Predicate<List<String>> isForDefinition, boolean operators) {

    /**
     * Returns the line with its secrets masked. A {@code ***} that the user typed as a value is quoted, to tell it from
     * a mask.
     */
    public String forHistory(String line) {
        String code = line.replaceFirst("^(\\s*)#", "$1 ");
        Pipeline split = Pipeline.parse(code, operators);
        LineSecrets secrets = isForDefinition.test(split.words()) ? new LineSecrets(program, split.words()) : null;
        List<String> masked = secrets != null ? secrets.masked() : SecretMasker.maskBySpelling(program, split.words());
        StringBuilder out = new StringBuilder(line);
        maskRest(code.substring(split.rest()), split.rest(), out);
        for (int i = masked.size() - 1; i >= 0; i--) {
            ShellLine.Word word = split.command().get(i);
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

    /** A comment or a pipe's program may hold a secret's flag too. */
    private void maskRest(String rest, int offset, StringBuilder line) {
        ShellLine split = ShellLine.split(rest.replaceFirst("^(\\s*)#", "$1 "));
        List<String> masked = SecretMasker.maskBySpelling(program, split.texts());
        for (int i = masked.size() - 1; i >= 0; i--) {
            ShellLine.Word word = split.words().get(i);
            if (!masked.get(i).equals(word.text())) {
                line.replace(offset + word.from(), offset + word.to(), masked.get(i));
            }
        }
    }

    /**
     * Whether running the line would pass a recalled mask as a value. A mask in a secret argument is fine, because the
     * user is asked for that value. A {@code ***} counts as recalled if the history has a masked line of the same
     * command.
     */
    public boolean hasStrayMask(String line, Stream<String> history) {
        List<String> words = Pipeline.parse(line, operators).words();
        List<Integer> masks = masksIn(line);
        if (masks.isEmpty() || program.secrets().isEmpty()) {
            return false;
        }
        LineSecrets secrets = isForDefinition.test(words) ? new LineSecrets(program, words) : null;
        String command = words.get(0);
        return masks.stream().anyMatch(index -> secrets == null || !secrets.isSecret(index))
                && history.anyMatch(stored -> !masksIn(stored).isEmpty()
                        && isAlike(ShellLine.split(stored).texts().get(0), command));
    }

    /** Similar names match too, because users recall a misspelt command to correct it. */
    private static boolean isAlike(String stored, String command) {
        return stored.equals(command) || Similarity.closest(stored, List.of(command)) != null;
    }

    private List<Integer> masksIn(String line) {
        List<ShellLine.Word> words = Pipeline.parse(line, operators).command();
        return IntStream.range(0, words.size())
                .filter(i -> isMask(line, words.get(i)))
                .boxed()
                .toList();
    }

    /** Matches an unquoted mask, as in {@code ***}, {@code -p***} and {@code --token=***}. */
    private static boolean isMask(String line, ShellLine.Word word) {
        return line.substring(word.from(), word.to()).matches("(\\p{Punct}[^'\"*]*)?(?<!['\"])\\*\\*\\*");
    }
}
