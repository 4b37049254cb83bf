package io.github.aphelper.internal.terminal;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Passes Ctrl-C to the listener that was set last. Installing a signal handler takes a new JVM some milliseconds, so
 * {@link #prepare} can do it in the background.
 */
public final class CtrlC implements Consumer<Runnable>, Runnable {
    private final @Nullable String signal;
    private volatile @Nullable Consumer<Runnable> listener;
    private boolean installed;

    /**
     * {@code signal} is the name of the signal to handle, such as {@code INT}. With null, only {@link #accept} triggers
     * the listener.
     */
    public CtrlC(@Nullable String signal) {
        this.signal = signal;
    }

    public CtrlC prepare() {
        DaemonThreads.start("aphelper-signals", this);
        return this;
    }

    /**
     * Sets the listener, which receives the default action of Ctrl-C as its argument. Null restores the default action.
     */
    public void sendTo(@Nullable Consumer<Runnable> next) {
        run();
        listener = next;
    }

    /** Handles one Ctrl-C. {@code usual} is its default action. */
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
