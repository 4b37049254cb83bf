package io.github.aphelper.internal.run;

import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.StandardStream;
import org.jspecify.annotations.Nullable;

/**
 * How a run has ended. This is the only class that turns a cancellation, lost output or unfinished tasks into an exit code.
 *
 * @param stopped whether a cancellation has kept the run from doing all its work
 * @param error the run's last line on standard error, or null
 * @param failure what the command has thrown, or null
 */
public record Ending(
        int code,
        boolean stopped,
        @Nullable String error,
        int commits,
        int rollbacks,
        @Nullable Throwable failure) {
    /** The exit code that a shell reports for a program that SIGINT ended. */
    public static final int INTERRUPTED = 130;

    /** The exit code that a shell reports for a program that SIGPIPE ended. */
    public static final int BROKEN_PIPE = 141;

    /** The ending of something that ran no command. */
    public static Ending of(int code) {
        return new Ending(code, false, null, 0, 0, null);
    }

    /**
     * Like {@link #of(int)}, but a failed write to standard output is a failure. No message is printed if the reader of
     * a pipe has closed it, as {@code head} does.
     */
    public static Ending of(int code, Caller caller) {
        if (!caller.out().hasFailed()) {
            return of(code);
        } else if (caller.terminal().isPipe(StandardStream.OUT)) {
            return of(BROKEN_PIPE);
        }
        return new Ending(1, false, "cannot write to standard output", 0, 0, null);
    }

    /** Computes the ending of a run whose work has just returned {@code code}. */
    public static Ending of(int code, Run run) {
        Tally tally = run.tally();
        int commits = tally.commits.get();
        int rollbacks = tally.rollbacks.get();
        String unfinished = tally.tasksGivenUp ? unfinishedTasks(run.wayIn().ownsProcess()) : null;
        boolean lostOutput = run.caller().out().hasFailed();
        if (tally.stopped || (run.isCancelled() && (rollbacks > 0 || lostOutput || code == INTERRUPTED))) {
            return new Ending(INTERRUPTED, true, unfinished, commits, rollbacks, tally.failure());
        }
        Ending plain = of(code == 0 && (tally.tasksGivenUp || tally.failedBehind) ? 1 : code, run.caller());
        String error = plain.error() != null ? plain.error() : unfinished;
        if (commits > 0 && error != null) {
            error += "; " + committed(commits);
        } else if (commits > 0 && tally.failedLate && !lostOutput) {
            error = committed(commits) + " before the command failed";
        }
        return new Ending(plain.code(), false, error, commits, rollbacks, tally.failure());
    }

    /** The ending of a process that has given up waiting for tasks which no run waited for. */
    public static Ending withUnfinishedTasks(int code) {
        return new Ending(code == 0 ? 1 : code, false, unfinishedTasks(true), 0, 0, null);
    }

    /** Whether the run was stopped, or the reader of its output has closed the pipe. */
    public boolean isCutShort() {
        return stopped || code == BROKEN_PIPE;
    }

    /** Says what a cancellation has achieved, such as {@code the command was stopped; 1 transaction was rolled back}. */
    public String describe() {
        if (!stopped) {
            return "the command had finished, with exit code " + code;
        }
        return "the command was stopped"
                + (commits == 0 ? "" : "; " + committed(commits))
                + (rollbacks == 0
                        ? ""
                        : "; " + transactions(rollbacks) + (rollbacks == 1 ? " was" : " were") + " rolled back");
    }

    private static String unfinishedTasks(boolean processEnds) {
        return "background tasks did not finish within spring.lifecycle.timeout-per-shutdown-phase, and are "
                + (processEnds ? "given up" : "left running");
    }

    private static String committed(int commits) {
        return transactions(commits) + " had committed";
    }

    private static String transactions(int count) {
        return count + (count == 1 ? " transaction" : " transactions");
    }
}
