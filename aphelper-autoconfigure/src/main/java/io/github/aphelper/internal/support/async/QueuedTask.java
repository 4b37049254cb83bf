package io.github.aphelper.internal.support.async;

import io.github.aphelper.internal.run.Task;
import io.github.aphelper.internal.terminal.CallerOutput;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.RunnableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Wraps a run's task for an executor. If the original is a {@code Future}, the wrapper is one too. */
class QueuedTask implements Runnable {
    private final Task task;
    private final Runnable work;
    private final @Nullable Future<?> future;

    private QueuedTask(Task task, Runnable work, @Nullable Future<?> future) {
        this.task = task;
        this.work = work;
        this.future = future;
    }

    /** Wraps {@code work}, which is {@code submitted} after the application's decorator has been applied. */
    static Runnable of(Task task, Runnable work, Runnable submitted) {
        Future<?> future = submitted instanceof Future<?> own ? own : null;
        if (future != null) {
            task.lostIf(future::isCancelled);
        }
        return work instanceof Future<?> queued ? new OfFuture(task, work, queued) : new QueuedTask(task, work, future);
    }

    /** Stops waiting for a run's task that an executor has discarded. Any other runnable is ignored. */
    static void drop(@Nullable Runnable discarded) {
        if (discarded instanceof QueuedTask queued) {
            queued.task.drop();
        }
    }

    @Override
    public void run() {
        task.perform(() -> {
            boolean succeeded = false;
            try {
                work.run();
                succeeded = future == null || !future.isDone() || hasSucceeded(future);
            } catch (CallerOutput.Closed noReader) {
                // The run ends quietly, and the pool must not print a stack trace.
                succeeded = false;
            } finally {
                if (!succeeded) {
                    task.markFailed();
                }
            }
            return null;
        });
    }

    @Override
    public String toString() {
        return work.toString();
    }

    /** Returns whether the future completed normally, and waits for it if it is not done. */
    static boolean hasSucceeded(Future<?> future) {
        try {
            future.get();
            return true;
        } catch (ExecutionException | CancellationException failed) {
            return false;
        } catch (InterruptedException cancelled) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private static final class OfFuture extends QueuedTask implements RunnableFuture<Object> {
        private final Future<?> queued;

        OfFuture(Task task, Runnable work, Future<?> queued) {
            super(task, work, queued);
            this.queued = queued;
        }

        @Override
        public boolean cancel(boolean mayInterrupt) {
            boolean cancelled = queued.cancel(mayInterrupt);
            drop(this);
            return cancelled;
        }

        @Override
        public boolean isCancelled() {
            return queued.isCancelled();
        }

        @Override
        public boolean isDone() {
            return queued.isDone();
        }

        @Override
        public Object get() throws InterruptedException, ExecutionException {
            return queued.get();
        }

        @Override
        public Object get(long timeout, TimeUnit unit)
                throws InterruptedException, ExecutionException, TimeoutException {
            return queued.get(timeout, unit);
        }
    }
}
