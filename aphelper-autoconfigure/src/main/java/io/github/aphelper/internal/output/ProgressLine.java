package io.github.aphelper.internal.output;

import io.github.aphelper.Progress;
import io.github.aphelper.internal.help.Layout;
import io.github.aphelper.internal.host.Channel;
import io.github.aphelper.internal.host.Host;
import io.github.aphelper.internal.host.Outlet;
import io.github.aphelper.internal.text.Harmless;
import io.github.aphelper.internal.text.Measure;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Draws a bar or a spinner on the terminal's last line, ten times a second, and wipes it before any other output. */
public final class ProgressLine implements Progress, Outlet.Overlay, AutoCloseable {
    private static final String WIPE = "\r\033[K";
    private static final String SPINNER = "|/-\\";
    private static final int BAR_WIDTH = 24;
    private static final int FRAME_MILLIS = 100;

    private final Host host;
    private final AtomicLong done = new AtomicLong();
    private @Nullable Timer timer;
    private String label = "";
    private long total;
    private int frame;
    private boolean drawn;
    private boolean midLine;
    private boolean closed;

    public ProgressLine(Host host) {
        this.host = host;
    }

    @Override
    public synchronized void start(String label, long total) {
        this.label = Harmless.line(label);
        this.total = total;
        done.set(0);
        if (timer == null && !closed && host.isCapable(Channel.ERR)) {
            host.err().overlay(this);
            host.out().overlay(host.screen().isTerminal(Channel.OUT) ? this : null);
            timer = new Timer("aphelper-progress", true);
            timer.schedule(
                    new TimerTask() {
                        @Override
                        public void run() {
                            draw();
                        }
                    },
                    FRAME_MILLIS,
                    FRAME_MILLIS);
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
        if (timer != null) {
            timer.cancel();
            timer = null;
            wipe();
            host.out().overlay(null);
            host.err().overlay(null);
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        finish();
    }

    @Override
    public synchronized void makeWay(Runnable write, boolean endsLine) {
        wipe();
        write.run();
        midLine = !endsLine;
    }

    private synchronized void draw() {
        if (timer != null && !midLine) {
            int columns = host.screen().columns();
            host.err().draw("\r" + line(columns > 0 ? columns : Layout.STANDARD_COLUMNS) + "\033[K");
            drawn = true;
        }
    }

    /** It stays short of the last column, because a line that wrapped could not be wiped. */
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
        return line.substring(0, Measure.CELLS.fit(line, 0, line.length(), columns - 1));
    }

    private void wipe() {
        if (drawn) {
            host.err().draw(WIPE);
            drawn = false;
        }
    }
}
