package io.github.aphelper.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.RunnableScheduledFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Work that a run has handed to an executor. The run waits for it from its submission until it has run or is dropped. Its thread
 * prints to the run's caller, and is cancelled with the run.
 */
public final class Task implements TaskGroup.Member {
    private final Run run;
    private final Worker.Tie tie;
    private final TaskGroup all;
    private final AtomicBoolean claimed = new AtomicBoolean();
    private volatile BooleanSupplier lost = () -> false;
    private volatile boolean hasOutput;
    private @Nullable TaskGroup group;
    private int running;

    /** A piece of work that may throw. */
    public interface Work<E extends Throwable> {
        @Nullable
        Object call() throws E;
    }

    private Task(Run run, Worker.Tie tie, TaskGroup all) {
        this.run = run;
        this.tie = tie;
        this.all = all;
    }

    /** Adds a task to the current thread's run, and also to {@code all}. Returns null if the thread works for no run. */
    public static @Nullable Task create(TaskGroup all) {
        Worker worker = Worker.current();
        Run run = worker == null ? null : worker.run();
        if (worker == null || run == null) {
            return null;
        }
        worker.settleOffer();
        Task task = new Task(run, worker.tie(), all);
        return task.join() ? task : null;
    }

    /** Wraps work that belongs to the current run, but that the run does not wait for. Without a run, this returns the work itself. */
    public static Runnable withoutWaiting(Runnable work) {
        Worker worker = Worker.current();
        Run run = worker == null ? null : worker.run();
        if (worker == null || run == null) {
            return work;
        }
        boolean periodic = work instanceof RunnableScheduledFuture<?> schedule && schedule.isPeriodic();
        Worker.Tie tie = periodic && worker.tie() != Worker.Tie.STARTED_BY ? Worker.Tie.PERIODIC : worker.tie();
        return () -> Worker.runTask(run, tie, null, () -> {
            work.run();
            return null;
        });
    }

    /** Returns the task that the current thread is {@linkplain #submit submitting} at this moment, or null. */
    public static @Nullable Task submitting() {
        Worker worker = Worker.current();
        return worker == null ? null : worker.submitting;
    }

    /** Records that the current thread's task, if it runs one, uses an output file of its run. */
    public static void noteOutput() {
        Worker worker = Worker.current();
        Task task = worker == null ? null : worker.task();
        if (task != null) {
            task.hasOutput = true;
        }
    }

    public Run run() {
        return run;
    }

    /**
     * Runs the code that submits the task to an executor. Meanwhile, task decorators can find the task with
     * {@link #submitting}. If the submission throws, the task is dropped.
     */
    public <E extends Throwable> @Nullable Object submit(Work<E> submission) throws E {
        Worker worker = requireNonNull(Worker.current());
        Task before = worker.submitting;
        worker.submitting = this;
        try {
            return submission.call();
        } catch (Throwable rejected) {
            drop();
            throw rejected;
        } finally {
            worker.submitting = before;
        }
    }

    /** Returns true only once, so that just one of several decorators wraps the task. */
    public boolean claim() {
        return !claimed.getAndSet(true);
    }

    /**
     * Declares that the executor is about to either create a thread for the task or reject it. If no thread is created,
     * the task is dropped. A new thread counts only if a method of the class {@code executor} is on the stack that
     * creates it.
     */
    public void expectThreadFrom(Class<?> executor) {
        requireNonNull(Worker.current()).offer(this, executor);
    }

    /**
     * Adds a condition under which the task will never start, such as its future being cancelled. The condition is
     * tested when a wait for the task begins.
     */
    public void lostIf(BooleanSupplier test) {
        BooleanSupplier earlier = lost;
        lost = () -> earlier.getAsBoolean() || test.getAsBoolean();
    }

    /** Runs the task's work on the current thread. Calls may nest, and the task ends with the outermost. */
    public <E extends Throwable> @Nullable Object perform(Work<E> work) throws E {
        synchronized (this) {
            running++;
            join();
        }
        try {
            return Worker.runTask(run, tie, this, work);
        } finally {
            synchronized (this) {
                running--;
            }
            drop();
        }
    }

    /** Records that the task has failed, and that the command's method will not learn of it. */
    public void markFailed() {
        if (hasOutput) {
            run.tally().writerFailed = true;
        }
    }

    /** Stops waiting for the task, unless it is running. */
    public void drop() {
        leave(false);
    }

    @Override
    public void giveUp() {
        leave(true);
    }

    void dropIfLost() {
        if (lost.getAsBoolean()) {
            drop();
        }
    }

    private synchronized boolean join() {
        if (group == null) {
            group = run.admit(this);
        }
        return group != null && all.add(this);
    }

    /**
     * Removes the task from its groups. It leaves the run's group first, because the run's last task closes the run's
     * files, and the process must wait for that too.
     */
    private void leave(boolean evenIfRunning) {
        TaskGroup joined;
        synchronized (this) {
            joined = running == 0 || evenIfRunning ? group : null;
            group = joined == null ? group : null;
        }
        if (joined != null) {
            joined.remove(this);
            all.remove(this);
        }
    }
}
