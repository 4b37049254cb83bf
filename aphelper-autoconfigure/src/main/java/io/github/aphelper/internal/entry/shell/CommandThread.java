package io.github.aphelper.internal.entry.shell;

import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.text.Pipeline;
import io.github.aphelper.internal.run.Run;
import io.github.aphelper.internal.run.WayIn;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.CallerOutput;
import io.github.aphelper.internal.terminal.ChildProcesses;
import io.github.aphelper.internal.terminal.DaemonThreads;
import io.github.aphelper.internal.terminal.Platform;
import io.github.aphelper.internal.terminal.StackFrames;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Runs the shell's commands on a thread of their own, so that Ctrl-C stops the command and not the shell. The first
 * Ctrl-C interrupts the thread. If the command ignores that, its next output ends it. A second Ctrl-C returns to the
 * prompt and lets it run in the background.
 */
final class CommandThread implements AutoCloseable {
    private static final long POLL_MILLIS = 50;
    private static final long GRACE_POLLS = 20;

    private final ShellSession session;
    private final Run shell;
    private final Caller caller;
    private final AtomicInteger interrupts = new AtomicInteger();
    private ExecutorService worker = newWorker();
    private final @Nullable Platform platform;
    private volatile @Nullable ChildProcesses children;
    private volatile @Nullable Run line;
    private volatile @Nullable Thread running;

    /** Creates the runner. {@code platform} is null when the terminal belongs to an attached client. */
    CommandThread(ShellSession session, Run shell, Caller caller, @Nullable Platform platform) {
        this.shell = shell;
        this.platform = platform;
        this.session = session;
        this.caller = caller;
    }

    /**
     * Handles Ctrl-C, on the signal's thread. It does nothing while a child process, such as an editor, has the
     * terminal.
     */
    synchronized void interrupt() {
        Run current = running == null ? null : line;
        ChildProcesses started = children;
        if (current != null && (started == null || !started.keepTerminal())) {
            interrupts.incrementAndGet();
            current.cancel("interrupted");
        }
    }

    /** Returns whether Ctrl-C was pressed during the last line, even if the line still finished. */
    boolean wasInterrupted() {
        return interrupts.get() > 0;
    }

    int run(Pipeline pipeline) throws InterruptedException {
        interrupts.set(0);
        children = platform == null ? null : new ChildProcesses(platform);
        Run run = shell.enclose(WayIn.PROMPT, caller);
        line = run;
        Future<Integer> result = worker.submit(() -> runHere(pipeline, run));
        long pollsSinceInterrupt = 0;
        while (true) {
            try {
                int code = result.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                if (interrupts.get() > 0) {
                    caller.err().println();
                }
                if (pollsSinceInterrupt >= GRACE_POLLS) {
                    // The thread's output has been cut off.
                    replaceWorker();
                }
                return code;
            } catch (ExecutionException failure) {
                replaceWorker();
                if (!(failure.getCause() instanceof CallerOutput.Closed)) {
                    session.executor().message(Role.ERROR, String.valueOf(failure.getCause()), caller);
                }
                return 1;
            } catch (TimeoutException stillRunning) {
                pollsSinceInterrupt += Math.min(interrupts.get(), 1);
                Thread thread = running;
                if (pollsSinceInterrupt == 2 && platform != null && thread != null && StackFrames.isReading(thread)) {
                    // If the read went on, it would take the next line that the user types at the prompt.
                    platform.endRead(thread);
                }
                if (pollsSinceInterrupt >= GRACE_POLLS && escalate(pollsSinceInterrupt - GRACE_POLLS)) {
                    run.giveUp();
                    return 1;
                }
            }
        }
    }

    private int runHere(Pipeline pipeline, Run run) {
        Thread self = Thread.currentThread();
        running = self;
        try {
            return session.run(pipeline, run);
        } finally {
            synchronized (this) {
                running = self.equals(running) ? null : running;
            }
        }
    }

    /**
     * Deals with a command that ignores the interrupt: first its output is cut off, then the user gets a warning.
     * Returns true after a second Ctrl-C, when the shell stops waiting for the command.
     */
    private boolean escalate(long pollsSinceGrace) {
        Thread thread = running;
        if (thread != null && pollsSinceGrace == 0) {
            caller.out().disconnect(thread);
            caller.err().disconnect(thread);
        } else if (pollsSinceGrace > 1 && interrupts.get() > 1) {
            running = null;
            replaceWorker();
            session.executor()
                    .message(Role.WARNING, "the command did not stop, and is left running in the background", caller);
            return true;
        } else if (pollsSinceGrace == 2) {
            caller.err().println();
            session.executor()
                    .message(
                            Role.WARNING,
                            "the command has not stopped; press Ctrl-C again to return to the prompt",
                            caller);
        }
        return false;
    }

    private void replaceWorker() {
        worker.shutdown();
        worker = newWorker();
    }

    private static ExecutorService newWorker() {
        return Executors.newSingleThreadExecutor(work -> DaemonThreads.create("aphelper-command", work));
    }

    @Override
    public void close() {
        Run unfinished = running == null ? null : line;
        if (unfinished != null) {
            unfinished.cancel("the shell has closed");
        }
        worker.shutdown();
        try {
            if (!worker.awaitTermination(GRACE_POLLS * POLL_MILLIS, TimeUnit.MILLISECONDS) && unfinished != null) {
                unfinished.giveUp();
            }
        } catch (InterruptedException impatient) {
            Thread.currentThread().interrupt();
        }
    }
}
