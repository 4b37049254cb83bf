package io.github.aphelper.internal.command.execution;

import io.github.aphelper.internal.core.model.Command;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.terminal.Caller;
import java.util.List;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The application's own Spring Shell commands. Calling any method here loads Spring Shell, so the definition's commands
 * avoid that.
 */
public interface ExternalCommands {
    /** Has no commands. It is used if the application has excluded Spring Shell. */
    ExternalCommands NONE = new ExternalCommands() {};

    /** Runs the line if it names a Spring Shell command, and returns the exit code. */
    default OptionalInt run(List<String> words, Caller caller) throws Exception {
        return OptionalInt.empty();
    }

    /** Returns whether the line starts with the whole name of a Spring Shell command. */
    default boolean has(List<String> words) {
        return false;
    }

    /** Whether the application has taken a command of the definition out of Spring Shell's registry. */
    default boolean isRemoved(Route route) {
        return false;
    }

    /** Returns the description of each command by its name, which may be several words. */
    default SortedMap<String, String> descriptions() {
        return new TreeMap<>();
    }

    /** Returns the help of the command that the words name, or null if there is no such command. */
    default @Nullable String help(List<String> words) {
        return null;
    }

    /**
     * Whether a line could name a Spring Shell command. That is so if the definition does not know its first word, or
     * the word after a group, as in {@code db dump} when the definition has only {@code db load}. Flags do not count.
     */
    static boolean mayMatch(List<String> words, Command root) {
        Command command = root;
        for (int i = 0; i < words.size(); i++) {
            Command child = command.child(words.get(i));
            if (child == null) {
                return (i == 0 || command.children() != null)
                        && command.listedChild(words.get(i)) == null
                        && !command.syntax().startsWithPrefix(words.get(i));
            }
            command = child;
        }
        return false;
    }
}
