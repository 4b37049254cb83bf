package io.github.aphelper.internal.terminal;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Hands Ctrl-C to whoever has asked for it last. Installing a signal handler takes a cold JVM some milliseconds, so
 * {@link #prepare} can do it in the background.
 */
public final class CtrlC implements Consumer<Runnable>, Runnable {
    private final @Nullable String signal;
    private volatile @Nullable Consumer<Runnable> listener;
    private boolean installed;

    /** Takes the signal that Ctrl-C arrives as, or null if it only arrives through {@link #accept}. */
    public CtrlC(@Nullable String signal) {
        this.signal = signal;
    }

    public CtrlC prepare() {
        DaemonThreads.start("aphelper-signals", this);
        return this;
    }

    /** The listener is given what Ctrl-C would do without it. With null, Ctrl-C does that again. */
    public void sendTo(@Nullable Consumer<Runnable> next) {
        run();
        listener = next;
    }

    /** Ctrl-C was pressed. */
    @Override
    public void accept(Runnable usual) {
        Consumer<Runnable> current = listener;
        if (current == null) {
            usual.run();
        } else {
            current.accept(usual);
        }
    }

    /** Installs the handler, once. */
    @Override
    public synchronized void run() {
        if (!installed && signal != null) {
            Signals.handle(signal, this);
        }
        installed = true;
    }
}
