package io.github.aphelper.internal.command.execution;

import io.github.aphelper.internal.core.model.Command;
import io.github.aphelper.internal.terminal.Caller;
import java.util.List;
import java.util.OptionalInt;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** The application's own Spring Shell commands. Asking loads Spring Shell, so our own commands never do. */
public interface ExternalCommands {
    /** Runs the line if it names one of them, and returns its exit code. */
    OptionalInt run(List<String> words, Caller caller) throws Exception;

    /** Each one's name, which may be several words, with its description. */
    SortedMap<String, String> descriptions();

    /** The help of the one that the words name, or null. */
    @Nullable
    String help(List<String> words);

    /** Whether a line may name one of these commands: it does not start with a flag or a command of the definition. */
    static boolean mayMatch(List<String> words, Command root) {
        return !words.isEmpty()
                && root.child(words.get(0)) == null
                && !root.syntax().startsWithPrefix(words.get(0));
    }
}
