package io.github.aphelper.internal.core.parse;

import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Command;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.model.Subcommands;
import io.github.aphelper.internal.core.python.Similarity;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the secrets in a line that is to be stored. It checks which argument takes each word, so that the other words
 * stay unmasked.
 */
public final class LineSecrets {
    private final List<String> words;
    private final Program program;
    private final LineParser parse;
    private final boolean parsed;

    public LineSecrets(Program program, List<String> line) {
        this.program = program;
        // Copy each word, so that words can be compared by identity. A user name that equals the password then stays
        // unmasked.
        this.words = line.stream().map(String::new).toList();
        this.parse = new LineParser(program, new ParseContext() {
            @Override
            public boolean isExample() {
                return true;
            }
        });
        this.parsed = program.secrets().isEmpty() || parse.run(words) instanceof ParseResult.Complete;
    }

    /**
     * Returns the words with each secret masked. In a line with an error, it also masks words that may have been meant
     * as secrets.
     */
    public List<String> masked() {
        List<String> certain = words.stream().map(this::maskTaken).toList();
        Route reached = parse.reached();
        if (parsed) {
            return certain;
        }
        parse.secrets.notice(words);
        boolean anyPositional = reached.tree().stream().anyMatch(SecretMasker::hasSecretPositional);
        BitSet harmless = harmless(reached, anyPositional);
        boolean suspect = anyPositional || SecretMasker.hasSecrets(reached.levels());
        return IntStream.range(0, words.size())
                .mapToObj(i -> isSecret(i)
                        ? certain.get(i)
                        : harmless.get(i)
                                ? words.get(i)
                                : suspect
                                        ? parse.secrets.maskAnyValue(words.get(i), reached)
                                        : parse.secrets.mask(words.get(i)))
                .toList();
    }

    /** Whether a secret argument takes the word at the index, or the end of that word. */
    public boolean isSecret(int index) {
        return secretStart(words.get(index)) >= 0;
    }

    private String maskTaken(String word) {
        int start = secretStart(word);
        return start < 0 ? word : word.substring(0, start) + Argument.MASK;
    }

    /**
     * Returns where the secret starts in the word, or -1. A value that is attached to its flag, as in {@code --key=x}
     * or {@code -vkx}, is not a word of its own, so it is matched by its text.
     */
    @SuppressWarnings("ReferenceEquality")
    private int secretStart(String word) {
        for (String value : parse.secrets.taken()) {
            if (value == word) {
                return 0;
            } else if (word.endsWith(value)
                    && words.stream().noneMatch(other -> other == value)
                    && endsWithSecret(word)) {
                return word.length() - value.length();
            }
        }
        return -1;
    }

    private boolean endsWithSecret(String word) {
        return parse.reached().levels().stream()
                .anyMatch(level -> Token.of(word, level.command()) instanceof Token.Known known
                        && Stream.ofNullable(FlagCluster.split(known, level.command())
                                        .last())
                                .anyMatch(last -> last.attached() != null
                                        && last.flag().argument().isSecret()));
    }

    /**
     * Returns the indexes of the words that are safe to show: command names, and words that clearly belong to an
     * argument that is not secret.
     */
    private BitSet harmless(Route reached, boolean anyPositional) {
        BitSet harmless = new BitSet();
        Command command = program.root();
        int values = 0;
        boolean secret = false;
        int positionals = requiredWords(command);
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            Token token = Token.of(word, command);
            Command child = command.child(word);
            Token.Known last = token instanceof Token.Known known
                    ? FlagCluster.split(known, command).last()
                    : null;
            if (last != null) {
                Argument option = last.flag().argument();
                values = last.attached() == null
                        ? Math.min(
                                option.followingWords().max(),
                                Math.max(1, option.arity().min()))
                        : 0;
                harmless.set(
                        i,
                        !option.isSecret()
                                && (last.attached() == null || option.arity().max() > 0));
                secret = option.isSecret();
            } else if (Token.isFlag(token)) {
                // What follows a misspelt flag may be its value.
                values = 0;
                positionals = 0;
            } else if (values > 0) {
                values--;
                harmless.set(i, !secret);
            } else if (child != null || isMisspeltCommand(word, reached)) {
                harmless.set(i);
                command = child == null ? command : child;
                positionals = requiredWords(command);
            } else {
                harmless.set(i, positionals-- > 0 && !anyPositional);
            }
        }
        return harmless;
    }

    private boolean isMisspeltCommand(String word, Route reached) {
        LineParser.RejectedWord rejected = parse.rejectedChoice();
        Subcommands children = reached.command().children();
        return rejected != null
                && children != null
                && rejected.word().equals(word)
                && Similarity.closest(word, children.namesStartingWith("")) != null;
    }

    private static int requiredWords(Command command) {
        return command.signature().positionals().stream()
                .filter(positional -> positional.action() != Action.COMMAND)
                .mapToInt(positional -> positional.arity().min())
                .sum();
    }
}
