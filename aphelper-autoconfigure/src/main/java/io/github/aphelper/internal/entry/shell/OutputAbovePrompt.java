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
 * While a line is being edited, puts what other threads print above it. They hand their output to a thread of its own: they
 * may hold a logger's lock, which a completer that logs would wait for while it holds the editor's.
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
        cover(caller.out(), StandardStream.OUT);
        cover(caller.err(), StandardStream.ERR);
    }

    private void cover(CallerOutput output, StandardStream stream) {
        if (caller.supportsAnsi(stream)) {
            before.put(output, Optional.ofNullable(output.overlay(this::take)));
        }
    }

    private synchronized void take(byte[] bytes, Runnable write) {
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
