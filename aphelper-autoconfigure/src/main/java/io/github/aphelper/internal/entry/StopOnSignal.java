package io.github.aphelper.internal.entry;

import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.run.Run;
import io.github.aphelper.internal.run.RunHost;
import io.github.aphelper.internal.run.WayIn;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.CallerOutput;
import io.github.aphelper.internal.terminal.ChildProcesses;
import io.github.aphelper.internal.terminal.Platform;
import io.github.aphelper.internal.terminal.Registration;
import io.github.aphelper.internal.terminal.Signals;
import io.github.aphelper.internal.terminal.StackFrames;
import io.github.aphelper.internal.terminal.StandardStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.IntSupplier;

/**
 * Cancels the process's run on Ctrl-C, SIGTERM or SIGHUP, and lets it unwind before the JVM shuts down. Otherwise the context would
 * close at once, and a connection pool would close under a method that still has to roll back. The first signal waits for the run,
 * at most for the shutdown timeout. A second Ctrl-C or SIGTERM ends the process without waiting.
 */
public final class StopOnSignal {
    private static final Duration POLL = Duration.ofMillis(100);
    private static final long POLLS_BEFORE_NOTICE = 20;

    /** A write that has not returned after this many polls is assumed to have no reader. */
    private static final long POLLS_FOR_A_WRITE = 3;

    private final Run run;
    private final RunHost host;
    private final Caller caller;
    private final boolean onTerminal;
    private final Platform platform = Platform.current();
    private final ChildProcesses children = new ChildProcesses(platform);
    private boolean signalled;

    private StopOnSignal(Run run, RunHost host, Caller caller) {
        this.run = run;
        this.host = host;
        this.caller = caller;
        this.onTerminal = caller.terminal().isTerminal(StandardStream.OUT)
                || caller.terminal().isTerminal(StandardStream.IN);
    }

    /**
     * Handles the signals while the work performs the run. After a signal this does not return: the signal's thread ends the
     * process, with the signal's exit code. The JVM installs no handler for a signal that is ignored, so {@code nohup} works.
     */
    public static int during(Run run, RunHost host, Caller process, IntSupplier work) {
        StopOnSignal stop = new StopOnSignal(run, host, process);
        List<Registration> handlers = new ArrayList<>();
        for (String signal : List.of("INT", "TERM", "HUP")) {
            handlers.add(Signals.handle(signal, shutDown -> stop.handle(signal, shutDown)));
        }
        try {
            return work.getAsInt();
        } finally {
            if (!stop.remove(handlers)) {
                new Semaphore(0).acquireUninterruptibly();
            }
        }
    }

    /** Removes the handlers and returns true. If a signal has arrived, it leaves them installed and returns false. */
    private synchronized boolean remove(List<Registration> handlers) {
        if (!signalled) {
            handlers.forEach(Registration::close);
        }
        return !signalled;
    }

    private void handle(String signal, Runnable shutDown) {
        boolean first;
        synchronized (this) {
            // A child such as an editor has the terminal. If this process ended, both the system shell and the child
            // would read keys.
            if (signal.equals("INT") && onTerminal && children.keepTerminal()) {
                return;
            }
            // A lost terminal sends SIGHUP twice: once from the kernel, and once from the user's shell.
            if (signal.equals("HUP") && signalled) {
                return;
            }
            first = !signalled;
            signalled = true;
        }
        try {
            if (first) {
                List<ProcessHandle> started = children.started();
                run.cancel("SIG" + signal);
                awaitRun(started);
            }
        } catch (InterruptedException impatient) {
            Thread.currentThread().interrupt();
        } finally {
            shutDown.run();
        }
    }

    /** Waits for the run, and meanwhile ends the reads and writes that ignore an interrupt. */
    private void awaitRun(List<ProcessHandle> started) throws InterruptedException {
        Duration timeout = host.taskTimeout();
        List<StuckWrite> writes = List.of(
                new StuckWrite(caller.out(), StandardStream.OUT), new StuckWrite(caller.err(), StandardStream.ERR));
        for (long polls = 1; polls <= timeout.dividedBy(POLL); polls++) {
            if (hasEndedAfterPoll()
                    || run.threads().stream().anyMatch(StackFrames::isAsking)
                    || writes.stream().anyMatch(StuckWrite::cannotBeEnded)) {
                return;
            } else if (polls >= POLLS_BEFORE_NOTICE / 2
                    && run.threads().stream().anyMatch(StackFrames::isReading)) {
                // The command may be reading a child's output, which ends only with the child.
                started.forEach(ProcessHandle::destroy);
            }
            if (polls == POLLS_BEFORE_NOTICE) {
                host.message(
                        Role.WARNING,
                        "waiting up to " + timeout.toSeconds()
                                + " s for the command to stop; press Ctrl-C again to end it now",
                        caller);
            }
        }
        host.message(Role.ERROR, "the command did not stop within spring.lifecycle.timeout-per-shutdown-phase", caller);
    }

    /**
     * Waits for one poll, and returns whether the work has ended. A shell or a tool server may be waiting for its next
     * line, so only the runs inside it count.
     */
    private boolean hasEndedAfterPoll() throws InterruptedException {
        return run.wayIn() == WayIn.ONE_SHOT ? run.awaitEnd(POLL) : run.awaitTasks(POLL);
    }

    /** Watches for a write to a full pipe. */
    private final class StuckWrite {
        private final CallerOutput output;
        private final StandardStream stream;
        private long write;
        private long polls;

        StuckWrite(CallerOutput output, StandardStream stream) {
            this.output = output;
            this.stream = stream;
        }

        /** Call this after each poll. It tries to end a stuck write, and returns true if that has not worked. */
        boolean cannotBeEnded() {
            long pending = output.pendingWrite();
            polls = pending != 0 && pending == write ? polls + 1 : 0;
            write = pending;
            if (polls == POLLS_FOR_A_WRITE) {
                platform.endWrite(stream);
            }
            return polls == 2 * POLLS_FOR_A_WRITE;
        }
    }
}
