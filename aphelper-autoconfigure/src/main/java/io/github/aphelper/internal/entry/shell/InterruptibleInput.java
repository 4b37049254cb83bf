package io.github.aphelper.internal.entry.shell;

import io.github.aphelper.internal.run.CurrentRun;
import io.github.aphelper.internal.terminal.DaemonThreads;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Wraps standard input so that a cancellation ends a read. A plain read would block the command until more input arrives. */
final class InterruptibleInput {
    private static final long END_OF_INPUT_MILLIS = 20;

    private InterruptibleInput() {}

    static InputStream of(InputStream in) {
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
                if (CurrentRun.isStopping()) {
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
            while (!CurrentRun.isStopping()) {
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
