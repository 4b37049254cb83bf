package io.github.aphelper.internal.core.parse;

import io.github.aphelper.internal.core.model.Arity;
import io.github.aphelper.internal.core.model.Command;
import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;

/**
 * Holds the words of one level. A word is classified only when it is needed, so a parent does not classify its
 * subcommand's words.
 */
final class Words {
    private final List<String> words;
    private final Command command;

    private final int separator;
    private final boolean mayHoldFlags;

    Words(List<String> words, Command command) {
        this.words = words instanceof RandomAccess ? words : new ArrayList<>(words);
        this.command = command;

        this.mayHoldFlags = true;
        int found = words.indexOf("--");
        this.separator = found < 0 ? Integer.MAX_VALUE : found;
    }

    /** Words that are known to hold no flag, with the index of the separator or -1. */
    Words(List<String> values, Command command, int separator) {
        this.words = values;
        this.command = command;

        this.mayHoldFlags = false;
        this.separator = separator < 0 ? Integer.MAX_VALUE : separator;
    }

    int size() {
        return words.size();
    }

    String get(int index) {
        return words.get(index);
    }

    List<String> slice(int from, int to) {
        return words.subList(from, to);
    }

    /** The index of the first {@code --}, or Integer.MAX_VALUE if there is none. */
    int separator() {
        return separator;
    }

    Token token(int index) {
        if (index >= separator) {
            return index == separator ? Token.Plain.SEPARATOR : Token.Plain.VALUE;
        }
        return mayHoldFlags ? Token.of(words.get(index), command) : Token.Plain.VALUE;
    }

    boolean isFlag(int index) {
        return index < size() && Token.isFlag(token(index));
    }

    /** Returns the index of the first flag at or after {@code from}, or the number of words if there is none. */
    int nextFlag(int from) {
        int index = from;
        while (index < size() && !Token.isFlag(token(index))) {
            index++;
        }
        return index;
    }

    /** How many of the words from here on an option takes, or -1 if there are too few. */
    int countFor(Arity arity, int from) {
        int end = (int) Math.min(Math.min(size(), separator), (long) from + arity.max());
        int index = from;
        // An option with a number of values, or with the remainder, takes flags as values too.
        if (arity.kind() == Arity.Kind.EXACTLY || arity.isOpen()) {
            index = end;
        }
        while (index < end && !Token.isFlag(token(index))) {
            index++;
        }
        return index - from < arity.min() ? -1 : index - from;
    }
}
