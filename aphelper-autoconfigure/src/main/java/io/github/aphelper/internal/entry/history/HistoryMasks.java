package io.github.aphelper.internal.entry.history;

import static java.util.Objects.requireNonNullElse;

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
        String code = line.replaceFirst("^(\\s*)#", "$1 ").replaceFirst("^(\\s*)#", "$1x");
        Pipeline split = Pipeline.parse(code, operators);
        LineSecrets secrets = isForDefinition.test(split.words()) ? new LineSecrets(program, split.words()) : null;
        List<String> masked = secrets != null ? secrets.masked() : SecretMasker.maskBySpelling(program, split.words());
        StringBuilder out = new StringBuilder(line);
        maskRest(split, code, out);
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

    /**
     * Masks the text after the command. A comment may have been meant as the command's words, as in
     * {@code login --token #abc}. In a program after a pipe, only long flags are recognized, because {@code -p} means
     * something different to each program.
     */
    private void maskRest(Pipeline pipeline, String line, StringBuilder out) {
        String lead = "x ";
        List<ShellLine.Word> rest = ShellLine.split(lead + line.substring(pipeline.rest())).words().stream()
                .skip(1)
                .toList();
        List<String> own = rest.stream().map(ShellLine.Word::text).toList();
        List<String> all =
                Stream.concat(pipeline.words().stream(), own.stream()).toList();
        List<String> bySpelling = SecretMasker.maskBySpelling(program, own);
        List<String> asWords = pipeline.program() == null && !own.isEmpty() && isForDefinition.test(all)
                ? new LineSecrets(program, all)
                        .masked()
                        .subList(pipeline.command().size(), all.size())
                : own;
        int offset = pipeline.rest() - lead.length();
        for (int i = own.size() - 1; i >= 0; i--) {
            boolean counts = pipeline.program() == null
                    || own.get(i).startsWith("--")
                    || (i > 0 && own.get(i - 1).startsWith("--"));
            String masked = asWords.get(i).equals(own.get(i)) ? bySpelling.get(i) : asWords.get(i);
            if (counts && !masked.equals(own.get(i)) && !own.get(i).equals("#")) {
                out.replace(offset + rest.get(i).from(), offset + rest.get(i).to(), masked);
            }
        }
    }

    /**
     * Whether running the line would pass a recalled mask as a value. A mask in a secret argument is fine, because the
     * user is asked for that value. A {@code ***} counts as recalled if the history has a masked line of the same
     * command.
     */
    public boolean hasStrayMask(String line, Stream<String> history) {
        Pipeline pipeline = Pipeline.parse(line, operators);
        List<String> words = pipeline.words();
        List<Integer> masks = masksIn(line);
        String piped = requireNonNullElse(pipeline.program(), "");
        if (!program.secrets().isEmpty()
                && ShellLine.split(piped).words().stream().anyMatch(word -> isMask(piped, word))) {
            // The system's shell would expand the asterisks as a glob.
            return true;
        } else if (masks.isEmpty() || program.secrets().isEmpty()) {
            return false;
        }
        LineSecrets secrets = isForDefinition.test(words) ? new LineSecrets(program, words) : null;
        String command = words.get(0);
        return masks.stream().anyMatch(index -> secrets == null || !secrets.isSecret(index))
                && history.anyMatch(stored -> !masksIn(stored).isEmpty()
                        && isAlike(ShellLine.split(stored).texts().get(0), command));
    }

    /** Returns whether two command names are equal or similar, because users recall a misspelt command to correct it. */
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
