package io.github.aphelper.internal.command.result;

import java.io.PrintStream;
import java.time.Duration;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Writes a step's progress as lines such as {@code backfill: 120 of 1000 (12%)}: at its start, every ten seconds, and at its end. */
final class ProgressLog {
    private static final Duration INTERVAL = Duration.ofSeconds(10);

    /**
     * A command with thousands of short steps must not flood the log. After this many steps, a step is logged only if
     * nothing has been logged for an interval.
     */
    private static final int ANNOUNCED_STEPS = 20;

    private final PrintStream err;
    private final LongSupplier done;
    private final Duration interval;
    private @Nullable Ticker timer;
    private String label = "";
    private long total;
    private int steps;
    private String lastLine = "";
    private long lastWritten;
    private boolean shown;

    ProgressLog(PrintStream err, LongSupplier done) {
        this(err, done, INTERVAL);
    }

    ProgressLog(PrintStream err, LongSupplier done, Duration interval) {
        this.err = err;
        this.done = done;
        this.interval = interval;
    }

    synchronized void start(String name, long amount) {
        label = name;
        total = amount;
        shown = false;
        timer = new Ticker(interval.toMillis(), this::write);
        if (++steps <= ANNOUNCED_STEPS || System.nanoTime() - lastWritten > interval.toNanos()) {
            write();
        }
    }

    synchronized void finish() {
        if (timer != null) {
            if (shown && !line().equals(lastLine)) {
                write();
            }
            timer.close();
            timer = null;
        }
    }

    private synchronized void write() {
        if (timer != null) {
            lastLine = line();
            lastWritten = System.nanoTime();
            shown = true;
            err.println(lastLine);
        }
    }

    private String line() {
        long count = done.getAsLong();
        return total < 0
                ? label + (count > 0 ? ": " + count : "")
                : label + ": " + count + " of " + total + " (" + (total == 0 ? 100 : (long) (100.0 * count / total))
                        + "%)";
    }
}
