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

    /** Call this on the run's thread. From then on, a failed write ends the thread that made it, or interrupts the run's. */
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

    /** After SIGHUP the terminal is gone, and a {@code finally} block that prints must still reach its end. */
    private static boolean hasHungUp(Run run, Caller caller) {
        return run.isCancelled()
                && !caller.out().isRemote()
                && caller.terminal().isTerminal(StandardStream.OUT);
    }
}
