package io.github.aphelper.internal.run;

import io.github.aphelper.internal.terminal.Registration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds whether a run is cancelled, and tells its threads and listeners when that happens. */
final class Cancellation {
    private final Set<Watch> watches = ConcurrentHashMap.newKeySet();
    private volatile @Nullable String reason;

    /** Why the run was cancelled, or null if it was not. */
    @Nullable
    String reason() {
        return reason;
    }

    /** Cancels the run and notifies the listeners. Only the first call's reason is kept. */
    void cancel(String why) {
        synchronized (this) {
            reason = reason == null ? why : reason;
        }
        watches.forEach(Watch::fire);
    }

    /** Runs the action once the run is cancelled, which may be at once. */
    Registration whenCancelled(Runnable action) {
        return add(new Watch(action, null));
    }

    /** Runs {@code first} and interrupts the worker once the run is cancelled. */
    Registration interrupts(Worker worker, Runnable first) {
        return add(new Watch(
                () -> {
                    first.run();
                    worker.interrupt();
                },
                worker.thread()));
    }

    /** The threads that a cancellation interrupts. */
    Stream<Thread> threads() {
        return watches.stream().flatMap(watch -> Stream.ofNullable(watch.thread));
    }

    private Watch add(Watch watch) {
        watches.add(watch);
        if (reason != null) {
            watch.fire();
        }
        return watch;
    }

    private final class Watch implements Registration {
        private final Runnable action;
        private final @Nullable Thread thread;
        private boolean over;

        Watch(Runnable action, @Nullable Thread thread) {
            this.action = action;
            this.thread = thread;
        }

        synchronized void fire() {
            if (!over) {
                over = true;
                action.run();
            }
        }

        /** Once this returns, the action is neither running nor will it run. */
        @Override
        public synchronized void close() {
            over = true;
            watches.remove(this);
        }
    }
}
