package io.github.aphelper.internal.run;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.terminal.Registration;
import io.github.aphelper.internal.terminal.Signals;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds the run that the current thread works for, from code that a command has called. */
public final class CurrentRun {
    private CurrentRun() {}

    /** The run whose method, result or task this thread is running, or null. */
    public static @Nullable Run get() {
        Worker worker = Worker.current();
        return worker != null && worker.tie().isCertain() ? worker.run() : null;
    }

    /** Like {@link #get}, but null during a {@link #cleanUp}. */
    public static @Nullable Run cancellable() {
        Worker worker = Worker.current();
        return worker != null && worker.tie() == Worker.Tie.CERTAIN ? worker.run() : null;
    }

    /** Like {@link #get}, and also for a thread or a schedule that a run has started. */
    public static @Nullable Run related() {
        Worker worker = Worker.current();
        return worker == null ? null : worker.run();
    }

    public static boolean isCancelled() {
        Run run = cancellable();
        return run != null && run.isCancelled();
    }

    /** Whether the run is cancelled, or the JVM is shutting down. Libraries also interrupt threads for other reasons. */
    public static boolean isStopping() {
        return isCancelled() || Signals.isShuttingDown();
    }

    /** Runs work that a cancellation does not interrupt, and whose transactions can still commit. */
    public static <E extends Throwable> void cleanUp(Task.Work<E> work) throws E {
        runAs(get(), work);
    }

    /** Runs work that is the process's own, such as a line of its log. No caller sees its output, and it is not interrupted. */
    public static void runForProcess(Runnable work) {
        runAs(null, () -> {
            work.run();
            return null;
        });
    }

    /**
     * Lets {@code interrupter} decide when a cancellation interrupts this thread. It receives the action that
     * interrupts the thread, and must not block. Call this only on a thread that works for a run.
     */
    public static Registration interruptThrough(Consumer<Runnable> interrupter) {
        return requireNonNull(Worker.current()).interruptThrough(interrupter);
    }

    private static <E extends Throwable> void runAs(@Nullable Run run, Task.Work<E> work) throws E {
        Worker worker = Worker.enter(run, Worker.Tie.CLEAN_UP, null);
        try {
            work.call();
        } finally {
            worker.leave();
        }
    }
}
