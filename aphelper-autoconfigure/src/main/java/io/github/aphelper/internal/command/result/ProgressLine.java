package io.github.aphelper.internal.command.result;

import io.github.aphelper.Progress;
import io.github.aphelper.internal.core.help.Layout;
import io.github.aphelper.internal.core.text.ControlCharacters;
import io.github.aphelper.internal.core.text.TextWidth;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.CallerOutput;
import io.github.aphelper.internal.terminal.StandardStream;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Draws a bar or a spinner on the terminal's last line, ten times a second, and wipes it before any other output. */
public final class ProgressLine implements Progress, CallerOutput.Overlay, AutoCloseable {
    private static final String WIPE = "\r\033[K";
    private static final String SPINNER = "|/-\\";
    private static final int BAR_WIDTH = 24;
    private static final int FRAME_MILLIS = 100;

    private final Caller caller;
    private final AtomicLong done = new AtomicLong();
    private final @Nullable ProgressLog log;
    private @Nullable Ticker timer;
    private String label = "";
    private long total;
    private int frame;
    private boolean drawn;
    private boolean midLine;
    private int suspensions;
    private boolean closed;

    /** Creates a progress line. If {@code writesLines} is set, a caller without a terminal gets a {@link ProgressLog}. */
    public ProgressLine(Caller caller, boolean writesLines) {
        this.log = writesLines && !caller.supportsAnsi(StandardStream.ERR)
                ? new ProgressLog(caller.err(), done::get)
                : null;
        this.caller = caller;
    }

    @Override
    public synchronized void start(String label, long total) {
        if (log != null) {
            log.finish();
        }
        this.label = ControlCharacters.escapeLine(label);
        this.total = total;
        done.set(0);
        if (log != null && !closed) {
            log.start(this.label, total);
        }
        if (timer == null && !closed && caller.supportsAnsi(StandardStream.ERR)) {
            caller.err().overlay(this);
            caller.out().overlay(caller.terminal().isTerminal(StandardStream.OUT) ? this : null);
            timer = new Ticker(FRAME_MILLIS, this::draw);
        }
    }

    @Override
    public void start(String label) {
        start(label, -1);
    }

    @Override
    public void advance(long amount) {
        done.addAndGet(amount);
    }

    @Override
    public synchronized void finish() {
        if (log != null) {
            log.finish();
        }
        if (timer != null) {
            timer.close();
            timer = null;
            wipe();
            caller.out().overlay(null);
            caller.err().overlay(null);
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        finish();
    }

    @Override
    public synchronized void writeAround(byte[] bytes, Runnable write) {
        wipe();
        write.run();
        midLine = bytes[bytes.length - 1] != '\n';
    }

    /** Keeps the line off the screen while something else, such as a question, needs it. */
    public <T> T hiddenDuring(Supplier<T> other) {
        suspend();
        try {
            return other.get();
        } finally {
            resume();
        }
    }

    @Override
    public synchronized void suspend() {
        wipe();
        suspensions++;
    }

    @Override
    public synchronized void resume() {
        suspensions = Math.max(0, suspensions - 1);
    }

    private synchronized void draw() {
        if (timer != null && !midLine && suspensions == 0) {
            int columns = caller.terminal().columns();
            caller.err().draw("\r" + line(columns > 0 ? columns : Layout.STANDARD_COLUMNS) + "\033[K");
            drawn = true;
        }
    }

    /** Builds the progress line. It stops short of the last column, because a line that wrapped could not be erased. */
    private String line(int columns) {
        String line;
        if (total < 0) {
            line = SPINNER.charAt(frame++ % SPINNER.length()) + " " + label + (done.get() > 0 ? " " + done.get() : "");
        } else {
            double share = total == 0 ? 1 : Math.max(0, Math.min(1, (double) done.get() / total));
            int filled = (int) (share * BAR_WIDTH);
            line = String.format(
                    Locale.ROOT,
                    "[%s%s] %3d%% %s",
                    "#".repeat(filled),
                    "-".repeat(BAR_WIDTH - filled),
                    (int) (share * 100),
                    label);
        }
        return line.substring(0, TextWidth.CELLS.fit(line, 0, line.length(), columns - 1));
    }

    private void wipe() {
        if (drawn) {
            caller.err().draw(WIPE);
            drawn = false;
        }
    }
}
