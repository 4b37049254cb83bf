package io.github.aphelper.internal.core.parse;

import io.github.aphelper.internal.core.model.Arity;
import io.github.aphelper.internal.core.model.Command;
import java.util.ArrayList;
import java.util.List;

/** Sets aside the words of a line that are for a {@code default_subcommand}, or for the default ones below that. */
final class DefaultChildWords {
    private final Words line;
    private final List<Words> readings = new ArrayList<>();
    private final List<Command> children = new ArrayList<>();
    private final List<String> words = new ArrayList<>();
    private boolean positional;

    DefaultChildWords(Words line, Command fallback) {
        this.line = line;
        for (Command child = fallback; child != null; child = child.defaultChild()) {
            children.add(child);
            readings.add(new Words(line.slice(0, line.size()), child));
        }
    }

    List<String> words() {
        return words;
    }

    /** Whether a positional word has been seen. After one, no later word can name a subcommand. */
    boolean hasPositional() {
        return positional;
    }

    /**
     * Whether a flag belongs to the default subcommand. It does if the parent does not know it, or knows it only as an
     * abbreviation while the subcommand has exactly that flag.
     */
    boolean claims(int index) {
        String name = line.get(index).split("=", 2)[0];
        if (line.token(index) instanceof Token.Known known
                && known.flag().spelling().equals(name)) {
            return false;
        }
        return (line.token(index) instanceof Token.Unclear unclear && !unclear.ambiguous())
                || children.stream().anyMatch(child -> child.signature().flags().get(name) != null);
    }

    /** Takes the word at the index, with its values or the remainder that it starts, and returns the next index. */
    int take(int index) {
        int end = index + 1;
        if (line.isFlag(index)) {
            end += valueCount(index);
        } else {
            positional = true;
            end = children.stream().anyMatch(DefaultChildWords::hasRemainder) ? line.size() : end;
        }
        words.addAll(line.slice(index, end));
        return end;
    }

    private int valueCount(int index) {
        for (int i = 0; i < children.size(); i++) {
            if (readings.get(i).token(index) instanceof Token.Known known) {
                Token.Known last = FlagCluster.split(known, children.get(i)).last();
                int count = last == null || last.attached() != null
                        ? 0
                        : readings.get(i).countFor(last.flag().argument().followingWords(), index + 1);
                // If there are too few values, take the next word too, so that the subcommand reports the error and the
                // parent does not consume that word.
                return count >= 0 ? count : Math.min(1, line.size() - index - 1);
            }
        }
        return 0;
    }

    private static boolean hasRemainder(Command command) {
        return command.signature().positionals().stream()
                .anyMatch(argument -> argument.arity().kind() == Arity.Kind.REMAINDER);
    }
}
