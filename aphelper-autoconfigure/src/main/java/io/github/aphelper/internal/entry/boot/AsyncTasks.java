package io.github.aphelper.internal.entry.boot;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.terminal.SystemStreams;
import java.time.Duration;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationListener;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.core.Ordered;
import org.springframework.core.env.Environment;
import org.springframework.core.task.TaskDecorator;

/**
 * Decorates the tasks of Boot's executors, so that what an {@code @Async} method prints reaches the command's caller. A pool
 * finishes its running tasks when the context closes; with virtual threads there is no pool, so this waits for them.
 */
public final class AsyncTasks implements TaskDecorator, ApplicationListener<ContextClosedEvent>, Ordered {
    private final Environment environment;
    private final boolean virtual;
    private int unfinished;

    public AsyncTasks(Environment environment) {
        this.environment = environment;
        this.virtual = environment.getProperty("spring.threads.virtual.enabled", Boolean.class, false);
    }

    static Duration shutdownTimeout(Environment environment) {
        return requireNonNull(Binder.get(environment)
                .bind("spring.lifecycle.timeout-per-shutdown-phase", Duration.class)
                .orElse(Duration.ofSeconds(30)));
    }

    /** First, to see the task as it was submitted. */
    @Override
    public int getOrder() {
        return Ordered.HIGHEST_PRECEDENCE;
    }

    @Override
    public Runnable decorate(Runnable task) {
        Runnable routed = SystemStreams.forCurrentCaller(task);
        if (!virtual || task instanceof ScheduledFuture || !SystemStreams.worksForCaller()) {
            return routed;
        }
        count(1);
        return () -> {
            try {
                routed.run();
            } finally {
                count(-1);
            }
        };
    }

    @Override
    public synchronized void onApplicationEvent(ContextClosedEvent event) {
        if (unfinished == 0 || !event.getApplicationContext().getEnvironment().equals(environment)) {
            return;
        }
        long end = System.nanoTime() + shutdownTimeout(environment).toNanos();
        try {
            while (unfinished > 0 && end - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
            }
        } catch (InterruptedException impatient) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void count(int change) {
        unfinished += change;
        notifyAll();
    }
}
