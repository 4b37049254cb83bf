package io.github.aphelper.internal.command.execution;

import io.github.aphelper.internal.run.CurrentRun;
import io.github.aphelper.internal.run.Run;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.CallerOutput;
import io.github.aphelper.internal.terminal.Registration;
import io.github.aphelper.internal.terminal.StandardStream;

/** Ends a command whose standard output can no longer be written, as SIGPIPE ends a program in a pipeline. */
final class LostOutput {
    private LostOutput() {}

    /**
     * Stops the run when a write to its output fails. The write normally throws on the run's own threads, and a write
     * on any other thread interrupts the run's thread. Call this on the run's thread.
     */
    static Registration stop(Run run) {
        Thread own = Thread.currentThread();
        Caller caller = run.caller();
        return caller.out().onFailure(() -> {
            Run writer = CurrentRun.get();
            if (writer == null || writer.withEnclosing().noneMatch(run::equals)) {
                own.interrupt();
            } else if (CurrentRun.cancellable() != null && !hasHungUp(run, caller)) {
                throw new CallerOutput.Closed();
            }
        });
    }

    /**
     * Returns whether the terminal is gone, as after SIGHUP. A {@code finally} block that prints must then still reach
     * its end.
     */
    private static boolean hasHungUp(Run run, Caller caller) {
        return run.isCancelled()
                && !caller.out().isRemote()
                && caller.terminal().isTerminal(StandardStream.OUT);
    }
}
