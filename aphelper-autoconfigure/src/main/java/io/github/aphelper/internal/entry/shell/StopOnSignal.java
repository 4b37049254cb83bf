package io.github.aphelper.internal.entry.shell;

import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.entry.service.AsyncTasks;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.ChildProcesses;
import io.github.aphelper.internal.terminal.DaemonThreads;
import io.github.aphelper.internal.terminal.Platform;
import io.github.aphelper.internal.terminal.Signals;
import io.github.aphelper.internal.terminal.StackFrames;
import io.github.aphelper.internal.terminal.StandardStream;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.Environment;

/**
 * Lets a one-shot command unwind on Ctrl-C or SIGTERM before the JVM shuts down. Otherwise the context would close at once, and a
 * connection pool would close under a method that still has to roll back. The first signal interrupts the command and waits for
 * it, at most for the shutdown timeout. A second one ends the process without waiting.
 */
final class StopOnSignal implements AutoCloseable {
    private static final long POLL_MILLIS = 100;
    private static final long POLLS_BEFORE_NOTICE = 20;
    private static final long END_OF_INPUT_MILLIS = 20;

    private final Thread command = Thread.currentThread();
    private final LineExecutor executor;
    private final Caller caller;
    private final Environment environment;
    private final @Nullable ChildProcesses children;
    private final List<Signals.Handling> handlers;
    private final CountDownLatch ended = new CountDownLatch(1);
    private boolean signalled;

    /** Call this on the command's thread. */
    StopOnSignal(LineExecutor executor, Caller caller, Environment environment) {
        this.executor = executor;
        this.caller = caller;
        this.environment = environment;
        boolean onTerminal = caller.terminal().isTerminal(StandardStream.OUT)
                || caller.terminal().isTerminal(StandardStream.IN);
        this.children = onTerminal ? new ChildProcesses(Platform.current()) : null;
        this.handlers = List.of(
                Signals.handle("INT", shutDown -> stop(true, shutDown)),
                Signals.handle("TERM", shutDown -> stop(false, shutDown)));
    }

    private void stop(boolean ctrlC, Runnable shutDown) {
        boolean first;
        synchronized (this) {
            // A child such as an editor has the terminal. If this process ended, both the system shell and the child
            // would read keys.
            if (ctrlC && children != null && children.keepTerminal()) {
                return;
            }
            first = !signalled;
            signalled = true;
        }
        try {
            if (first) {
                Signals.interrupt(command);
                awaitCommand();
            }
        } catch (InterruptedException impatient) {
            Thread.currentThread().interrupt();
        } finally {
            shutDown.run();
        }
    }

    /**
     * Waits for the command to end, unless it is reading from the console, as at a password prompt. Such a read ignores
     * interrupts.
     */
    private void awaitCommand() throws InterruptedException {
        Duration timeout = AsyncTasks.shutdownTimeout(environment);
        for (long polls = 1; polls * POLL_MILLIS <= timeout.toMillis(); polls++) {
            if (ended.await(POLL_MILLIS, TimeUnit.MILLISECONDS) || StackFrames.isReading(command)) {
                return;
            } else if (polls == POLLS_BEFORE_NOTICE) {
                executor.message(
                        Role.WARNING,
                        "waiting up to " + timeout.toSeconds()
                                + " s for the command to stop; press Ctrl-C again to end it now",
                        caller);
            }
        }
        executor.message(
                Role.ERROR, "the command did not stop within spring.lifecycle.timeout-per-shutdown-phase", caller);
    }

    /** After a signal this does not return. The signal's thread ends the process, with the signal's exit code. */
    @Override
    public void close() {
        synchronized (this) {
            if (!signalled) {
                handlers.forEach(Signals.Handling::close);
                return;
            }
        }
        ended.countDown();
        new Semaphore(0).acquireUninterruptibly();
    }

    /**
     * Wraps standard input so that a signal ends a read. A plain read would block the command until more input arrives.
     */
    InputStream interruptible(InputStream in) {
        ExecutorService reader =
                Executors.newSingleThreadExecutor(work -> DaemonThreads.create("aphelper-input", work));
        return new BufferedInputStream(new FilterInputStream(in) {
            @Override
            public int read(byte[] into, int from, int length) throws IOException {
                int count = hasInput(in)
                        ? in.read(into, from, length)
                        : await(reader.submit(() -> in.read(into, from, length)));
                if (count < 0) {
                    // Ctrl-C also kills the program that writes to the pipe. Wait briefly for the signal, so that the
                    // command does not mistake cut-off input for complete input.
                    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(END_OF_INPUT_MILLIS));
                }
                if (Signals.received()) {
                    throw new InterruptedIOException();
                }
                return count;
            }
        });
    }

    private static boolean hasInput(InputStream in) {
        try {
            return in.available() > 0;
        } catch (IOException cannotTell) {
            return false;
        }
    }

    /**
     * Waits for a read until a signal arrives. Any other interrupt leaves the read running and the flag set, as a plain
     * read does.
     */
    private static int await(Future<Integer> read) throws IOException {
        boolean interrupted = false;
        try {
            while (!Signals.received()) {
                try {
                    return read.get();
                } catch (InterruptedException notNecessarilyASignal) {
                    interrupted = true;
                }
            }
            throw new InterruptedIOException();
        } catch (ExecutionException failure) {
            throw failure.getCause() instanceof IOException cause ? cause : new IOException(failure.getCause());
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
