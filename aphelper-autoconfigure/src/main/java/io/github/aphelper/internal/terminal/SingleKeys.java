package io.github.aphelper.internal.terminal;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Turns off the terminal's echo and line buffering, as for a password. On Ctrl-Z it restores the earlier settings,
 * because some shells, such as dash, do not. After {@code fg} it turns both off again.
 */
public final class SingleKeys implements AutoCloseable {
    private final Platform platform;
    private final Runnable settings;
    private final Runnable onResume;
    private final List<Registration> handlers;
    private final AtomicInteger resumes = new AtomicInteger();
    private @Nullable Runnable beforeSuspend;
    private boolean on;

    /**
     * {@code settings} is the action from {@link Platform#rememberTerminal}, and {@code onResume} runs after
     * {@code fg}.
     */
    public SingleKeys(Platform platform, Runnable settings, Runnable onResume) {
        this.platform = platform;
        this.settings = settings;
        this.onResume = onResume;
        this.handlers = List.of(Signals.handle("CONT", usual -> resume()), Signals.handle("TSTP", usual -> suspend()));
    }

    public synchronized void turnOn() {
        if (beforeSuspend == null) {
            beforeSuspend = platform.passKeysUntilSuspended();
        } else {
            platform.passKeys();
        }
        on = true;
    }

    /** Restores the terminal's earlier settings. Returns whether single-key input was on. */
    public synchronized boolean turnOff() {
        boolean was = on;
        if (on) {
            settings.run();
        }
        on = false;
        return was;
    }

    private void suspend() {
        int before = resumes.get();
        synchronized (this) {
            if (on && beforeSuspend != null) {
                beforeSuspend.run();
            }
        }
        // On Ctrl-Z, the launcher's script stops before this process does, so the user may have typed fg already.
        if (resumes.get() == before) {
            platform.suspendProcess();
        }
    }

    private void resume() {
        resumes.incrementAndGet();
        synchronized (this) {
            if (on) {
                platform.passKeys();
            }
        }
        onResume.run();
    }

    @Override
    public void close() {
        turnOff();
        handlers.forEach(Registration::close);
    }
}
