package io.github.aphelper.internal.run;

import io.github.aphelper.internal.host.Host;
import io.github.aphelper.internal.model.Command;
import java.util.List;
import java.util.OptionalInt;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** The application's own Spring Shell commands. Asking loads Spring Shell, so our own commands never do. */
public interface OtherCommands {
    /** Runs the line if it names one of them, and returns its exit code. */
    OptionalInt run(List<String> words, Host host) throws Exception;

    /** Each one's name, which may be several words, with its description. */
    SortedMap<String, String> descriptions();

    /** The help of the one that the words name, or null. */
    @Nullable
    String help(List<String> words);

    /** Whether a line could be one of theirs, which it cannot if it starts as the definition's do. */
    static boolean mayClaim(List<String> words, Command root) {
        return !words.isEmpty()
                && root.child(words.get(0)) == null
                && !root.syntax().startsWithPrefix(words.get(0));
    }
}
