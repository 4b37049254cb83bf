package io.github.aphelper.internal.support.async;

import io.github.aphelper.internal.command.execution.Settings;
import io.github.aphelper.internal.run.Task;
import io.github.aphelper.internal.run.TaskGroup;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.context.ApplicationListener;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.core.Ordered;
import org.springframework.core.env.Environment;
import org.springframework.core.task.TaskDecorator;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Tracks the unfinished tasks of all runs in a context. It is also the decorator that Boot's builders set on executors
 * and schedulers, and that an application can use for a pool of its own. Work that belongs to no run is returned
 * unchanged.
 */
public final class AsyncTasks
        implements TaskDecorator, ApplicationListener<ContextClosedEvent>, DisposableBean, Ordered {
    private final Environment environment;
    private final TaskGroup unfinished = new TaskGroup();
    private final Set<ExecutorService> untracked = ConcurrentHashMap.newKeySet();

    public AsyncTasks(Environment environment) {
        this.environment = environment;
    }

    /** Sends the output of a task on Reactor's shared threads to the caller that scheduled it. */
    public static void followReactor(@Nullable ClassLoader classes) {
        String schedulers = "reactor.core.scheduler.Schedulers";
        if (ClassUtils.isPresent(schedulers, classes)) {
            Method hook = ClassUtils.getMethod(
                    ClassUtils.resolveClassName(schedulers, classes), "onScheduleHook", String.class, Function.class);
            ReflectionUtils.invokeMethod(hook, null, "aphelper", (Function<Runnable, Runnable>) Task::withoutWaiting);
        }
    }

    /** Runs before other decorators, so that it sees the task as it was submitted. */
    @Override
    public int getOrder() {
        return Ordered.HIGHEST_PRECEDENCE;
    }

    /**
     * Wraps work as a task of the current run. A {@code Comparable} task is not wrapped, because a priority queue may
     * compare it with the application's own.
     */
    @Override
    public Runnable decorate(Runnable work) {
        if (work instanceof ScheduledFuture) {
            return Task.withoutWaiting(work);
        } else if (work instanceof Comparable) {
            return work;
        }
        Task submitting = Task.submitting();
        Task task = submitting != null ? submitting : newTask();
        return task != null && task.claim() ? QueuedTask.of(task, work, work) : work;
    }

    /**
     * Waits for the remaining tasks just before the process ends, and returns false after the timeout. A runner's
     * {@code CliRunner} may have left tasks, and a pool may hold tasks that could not be tracked.
     */
    public boolean drain() {
        Duration timeout = Settings.shutdownTimeout(environment);
        boolean done = unfinished.await(timeout);
        unfinished.giveUp();
        untracked.forEach(ExecutorService::shutdown);
        try {
            for (ExecutorService pool : untracked) {
                done = done && pool.awaitTermination(timeout.toMillis(), TimeUnit.MILLISECONDS);
            }
        } catch (InterruptedException impatient) {
            Thread.currentThread().interrupt();
            return false;
        }
        return done;
    }

    /**
     * Waits for tasks on virtual threads when the context closes. A closing pool waits for its running tasks, but
     * nothing else waits for virtual threads.
     */
    @Override
    public void onApplicationEvent(ContextClosedEvent event) {
        if (event.getApplicationContext().getEnvironment().equals(environment)
                && environment.getProperty("spring.threads.virtual.enabled", Boolean.class, false)) {
            unfinished.tasks().stream().filter(task -> task.run().isCancelled()).forEach(Task::giveUp);
            unfinished.await(Settings.shutdownTimeout(environment));
        }
    }

    /**
     * Drops the queued tasks. The context's pools have discarded their queues, so a command that has closed the context
     * must not wait for those tasks.
     */
    @Override
    public void destroy() {
        unfinished.tasks().forEach(Task::drop);
    }

    /** Creates a task for the current thread's run, or returns null if the thread works for no run. */
    @Nullable
    Task newTask() {
        return Task.create(unfinished);
    }

    /** Remembers a pool that got a run's task which could not be wrapped. */
    void drainAtExit(ExecutorService pool) {
        untracked.add(pool);
    }
}
