package io.github.aphelper.internal.run;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.terminal.Registration;
import io.github.aphelper.internal.terminal.StackFrames;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Ties a thread to the run that it works for.
 *
 * <p>For example, a command calls an {@code @Async} method. Both the command's thread and the pool's thread certainly work for the
 * run: they print to its caller, and Ctrl-C interrupts both. A thread that the command merely starts is not cancelled with it.
 *
 * <p>Workers nest on a thread, as when a command calls {@code CliRunner}. Only the innermost one lets an interrupt through.
 */
final class Worker {
    private static final InheritableThreadLocal<@Nullable Worker> CURRENT = new InheritableThreadLocal<>() {
        @Override
        protected @Nullable Worker childValue(@Nullable Worker parent) {
            return parent == null ? null : parent.forNewThread();
        }
    };

    /** How closely a thread belongs to a run. */
    enum Tie {
        /** The run's own thread, or a task of the run. */
        CERTAIN,
        /** Like {@link #CERTAIN}, but a cancellation does not interrupt the thread. */
        CLEAN_UP,
        /** A schedule that the run set up. It outlives the run on purpose, so it is not cancelled with it. */
        PERIODIC,
        /** A thread that the run started. It may be a pool's thread, which will work for others. */
        STARTED_BY;

        boolean isCertain() {
            return this == CERTAIN || this == CLEAN_UP;
        }
    }

    private record Offer(Task task, Class<?> executor) {}

    /** See {@link Task#submitting}. */
    @Nullable
    Task submitting;

    private final @Nullable Run run;
    private final Tie tie;
    private final @Nullable Task task;
    private final @Nullable Worker outer;

    /** The thread to interrupt. It is null for a thread that the run has started, because that is never interrupted. */
    private final @Nullable Thread thread;

    private @Nullable Offer offer;
    private volatile Consumer<Runnable> interrupter = Runnable::run;
    private boolean wasInterrupted;
    private boolean covered;
    private boolean missed;
    private boolean delivered;

    private Worker(@Nullable Run run, Tie tie, @Nullable Task task, @Nullable Worker outer, @Nullable Thread thread) {
        this.run = run;
        this.tie = tie;
        this.task = task;
        this.outer = outer;
        this.thread = thread;
    }

    static @Nullable Worker current() {
        Worker worker = CURRENT.get();
        return worker == null || worker.isForkJoinSibling() ? null : worker;
    }

    /** Makes the current thread work for a run, or for no run if {@code run} is null. Call {@link #leave} on the result. */
    static Worker enter(@Nullable Run run, Tie tie, @Nullable Task task) {
        Worker outer = CURRENT.get();
        Worker worker = new Worker(run, tie, task, outer, Thread.currentThread());
        if (outer != null) {
            outer.cover();
        }
        worker.wasInterrupted = tie == Tie.CLEAN_UP
                ? Thread.interrupted()
                : Thread.currentThread().isInterrupted();
        CURRENT.set(worker);
        return worker;
    }

    /** Runs work on a thread other than the run's own. If a cancellation interrupts the work, the run counts as stopped. */
    @SuppressWarnings("try")
    static <E extends Throwable> @Nullable Object runTask(Run run, Tie tie, @Nullable Task task, Task.Work<E> work)
            throws E {
        Worker worker = enter(run, tie, task);
        try (Registration cancellable =
                tie == Tie.CERTAIN ? run.cancellation().interrupts(worker, run.tally()::markStopped) : null) {
            return work.call();
        } finally {
            worker.leave();
        }
    }

    /**
     * Restores the outer worker. Clears the interrupt that this run's cancellation has set, because the thread's next
     * work may be another caller's.
     */
    void leave() {
        settleOffer();
        synchronized (this) {
            covered = true;
            if (delivered) {
                Thread.interrupted();
            }
        }
        if (wasInterrupted && (delivered || tie == Tie.CLEAN_UP)) {
            Thread.currentThread().interrupt();
        }
        CURRENT.set(outer);
        if (outer != null) {
            outer.uncover();
        }
    }

    @Nullable
    Run run() {
        return run;
    }

    Tie tie() {
        return tie;
    }

    @Nullable
    Task task() {
        return task;
    }

    Thread thread() {
        return requireNonNull(thread);
    }

    void interrupt() {
        interrupter.accept(this::deliver);
    }

    Registration interruptThrough(Consumer<Runnable> other) {
        Consumer<Runnable> before = interrupter;
        interrupter = other;
        return () -> interrupter = before;
    }

    /** See {@link Task#expectThreadFrom}. */
    void offer(Task offered, Class<?> executor) {
        offer = new Offer(offered, executor);
    }

    /** Drops the last offered task if its executor has created no thread for it. */
    void settleOffer() {
        if (offer != null) {
            offer.task().drop();
            offer = null;
        }
    }

    private synchronized void deliver() {
        missed = covered;
        if (!covered) {
            delivered = true;
            thread().interrupt();
        }
    }

    private synchronized void cover() {
        covered = true;
    }

    private synchronized void uncover() {
        covered = false;
        if (missed) {
            deliver();
        }
    }

    /**
     * Returns the worker that a new thread inherits, or null. The JDK calls this on the thread that creates the new
     * one.
     */
    private @Nullable Worker forNewThread() {
        if (offer != null && StackFrames.isCalledBy(offer.executor())) {
            offer = null;
        }
        return run == null || run.isInServer() || isForkJoinSibling()
                ? null
                : new Worker(run, Tie.STARTED_BY, null, null, null);
    }

    /**
     * Whether this thread only inherited the run as a new thread of the fork-join pool that the run is on. Such a pool
     * adds a thread while one of its own waits, and under parallel JUnit the new thread runs other tests.
     */
    private boolean isForkJoinSibling() {
        return tie == Tie.STARTED_BY
                && run != null
                && Thread.currentThread() instanceof ForkJoinWorkerThread current
                && run.thread() instanceof ForkJoinWorkerThread owner
                && current.getPool().equals(owner.getPool());
    }
}
