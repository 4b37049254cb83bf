package io.github.aphelper;

import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.run.CurrentRun;
import io.github.aphelper.internal.run.Ending;
import io.github.aphelper.internal.run.Run;
import io.github.aphelper.internal.run.RunHost;
import io.github.aphelper.internal.run.WayIn;
import io.github.aphelper.internal.terminal.Caller;
import java.time.Duration;

/** Shorthands for runs in a test. */
public final class Runs {
    private static final RunHost HOST = new RunHost() {
        @Override
        public String programName() {
            return "app";
        }

        @Override
        public Duration taskTimeout() {
            return Duration.ofSeconds(30);
        }

        @Override
        public void message(Role kind, String message, Caller caller) {
            caller.err().println(message);
        }
    };

    private Runs() {}

    /** Performs a run that has no command. */
    public static Ending perform(WayIn wayIn, Caller caller, Runnable work) {
        return Run.of(wayIn, caller).perform(HOST, () -> {
            work.run();
            return 0;
        });
    }

    /** Does to the current thread's run what Ctrl-C would. */
    public static void cancelCurrent() {
        CurrentRun.get().cancel("interrupted");
    }
}
