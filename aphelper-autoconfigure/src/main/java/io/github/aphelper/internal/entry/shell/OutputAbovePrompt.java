package io.github.aphelper.internal.entry.shell;

import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.CallerOutput;
import io.github.aphelper.internal.terminal.DaemonThreads;
import io.github.aphelper.internal.terminal.StandardStream;
import java.io.ByteArrayOutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jline.reader.LineReader;

/**
 * Prints the output of other threads above the line that the user is editing.
 *
 * <p>A separate thread does the printing, to avoid a deadlock. A thread that logs holds the logger's lock and would
 * need the editor's, while a completer that logs holds the editor's lock and needs the logger's.
 */
final class OutputAbovePrompt implements AutoCloseable {
    private final ExecutorService printer =
            Executors.newSingleThreadExecutor(work -> DaemonThreads.create("aphelper-output", work));
    private final ByteArrayOutputStream unfinished = new ByteArrayOutputStream();
    private final Map<CallerOutput, Optional<CallerOutput.Overlay>> before = new LinkedHashMap<>();
    private final LineReader reader;
    private final Caller caller;

    OutputAbovePrompt(LineReader reader, Caller caller) {
        this.reader = reader;
        this.caller = caller;
        intercept(caller.out(), StandardStream.OUT);
        intercept(caller.err(), StandardStream.ERR);
    }

    private void intercept(CallerOutput output, StandardStream stream) {
        if (caller.supportsAnsi(stream)) {
            before.put(output, Optional.ofNullable(output.overlay(this::collect)));
        }
    }

    private synchronized void collect(byte[] bytes, Runnable write) {
        if (printer.isShutdown()) {
            write.run();
            return;
        }
        for (byte b : bytes) {
            unfinished.write(b);
            if (b == '\n') {
                printLine();
            }
        }
    }

    private void printLine() {
        String line = unfinished.toString(caller.err().encoding());
        unfinished.reset();
        printer.execute(() -> reader.printAbove(line));
    }

    @Override
    public void close() {
        before.forEach((output, overlay) -> output.overlay(overlay.orElse(null)));
        synchronized (this) {
            if (unfinished.size() > 0) {
                printLine();
            }
            printer.shutdown();
        }
        try {
            printer.awaitTermination(1, TimeUnit.SECONDS);
        } catch (InterruptedException impatient) {
            Thread.currentThread().interrupt();
        }
    }
}
