package io.github.aphelper.internal.run;

import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.terminal.Caller;
import java.time.Duration;

/** What a {@link Run} needs from the program that it runs in. */
public interface RunHost {
    String programName();

    /** How long a run waits for its tasks. */
    Duration taskTimeout();

    /** Prints a line such as {@code prog: error: message}. */
    void message(Role kind, String message, Caller caller);
}
