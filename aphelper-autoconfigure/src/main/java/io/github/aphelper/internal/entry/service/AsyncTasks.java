package io.github.aphelper.internal.entry.service;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.command.execution.RunningCommand;
import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.entry.ProcessCaller;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.CallerOutput;
import io.github.aphelper.internal.terminal.Signals;
import io.github.aphelper.internal.terminal.SystemStreams;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationListener;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.core.Ordered;
import org.springframework.core.env.Environment;
import org.springframework.core.task.TaskDecorator;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Tracks the tasks that commands give to Spring's executors, as an {@code @Async} call does. Their output reaches the command's
 * caller, and the process waits for them: by itself, a closing context drops queued tasks and virtual threads. Boot sets this
 * decorator on the executors that it builds, and {@link ExecutorTracker} covers the application's own.
 */
public final class AsyncTasks implements TaskDecorator, ApplicationListener<ContextClosedEvent>, Ordered {
    private static final long POLL_MILLIS = 10;

    /** A task that is neither running nor queued for this many polls was discarded or cancelled, and will never run. */
    private static final int IDLE_POLLS = 50;

    private final Environment environment;
    private final List<ThreadPoolTaskExecutor> pools = new CopyOnWriteArrayList<>();
    /** Each unfinished task, with the output of the caller that it belongs to. */
    private final Map<Runnable, Optional<CallerOutput>> unfinished = new ConcurrentHashMap<>();

    private final AtomicInteger running = new AtomicInteger();
    /** True while this thread submits a task that is tracked already. */
    private final ThreadLocal<Boolean> submitting = ThreadLocal.withInitial(() -> false);

    private volatile boolean awaited;

    public AsyncTasks(Environment environment) {
        this.environment = environment;
    }

    public static Duration shutdownTimeout(Environment environment) {
        return requireNonNull(Binder.get(environment)
                .bind("spring.lifecycle.timeout-per-shutdown-phase", Duration.class)
                .orElse(Duration.ofSeconds(30)));
    }

    /** Sends the output of a task on Reactor's shared threads to the caller that scheduled it. */
    public static void followReactor(@Nullable ClassLoader classes) {
        String schedulers = "reactor.core.scheduler.Schedulers";
        if (ClassUtils.isPresent(schedulers, classes)) {
            Method hook = ClassUtils.getMethod(
                    ClassUtils.resolveClassName(schedulers, classes), "onScheduleHook", String.class, Function.class);
            ReflectionUtils.invokeMethod(
                    hook, null, "aphelper", (Function<Runnable, Runnable>) SystemStreams::forCurrentCaller);
        }
    }

    void watchQueue(ThreadPoolTaskExecutor pool) {
        pools.add(pool);
    }

    /** Gives a task to an executor. */
    interface Submitter<E extends Throwable> {
        @Nullable
        Object submit(Runnable tracked) throws E;
    }

    /** Tracks a task, unless the executor rejects it. */
    <E extends Throwable> @Nullable Object submit(Runnable task, Submitter<E> submitter) throws E {
        Runnable tracked = decorate(task);
        submitting.set(true);
        try {
            return submitter.submit(tracked);
        } catch (RuntimeException rejected) {
            unfinished.remove(tracked);
            throw rejected;
        } finally {
            submitting.remove();
        }
    }

    /** Runs before other decorators, so that it sees the task as it was submitted. */
    @Override
    public int getOrder() {
        return Ordered.HIGHEST_PRECEDENCE;
    }

    @Override
    public Runnable decorate(Runnable task) {
        if (submitting.get()) {
            submitting.remove();
            return task;
        }
        Runnable routed = SystemStreams.forCurrentCaller(RunningCommand.passOnTo(task));
        if (task instanceof ScheduledFuture || !SystemStreams.worksForCaller()) {
            return routed;
        }
        Runnable tracked = new Runnable() {
            @Override
            public void run() {
                running.incrementAndGet();
                try {
                    routed.run();
                } finally {
                    running.decrementAndGet();
                    unfinished.remove(this);
                }
            }
        };
        unfinished.put(
                tracked, Optional.ofNullable(SystemStreams.currentCaller()).map(Caller::out));
        return tracked;
    }

    /** Waits for the tasks of all commands, and returns the exit code. */
    public int finishProcess(int code, LineExecutor executor) {
        awaited = true;
        return await(owner -> true) ? code : complain(code, "given up", executor, ProcessCaller.create());
    }

    /** Waits for the tasks of one attached call, and returns its exit code. */
    public int finishCall(int code, LineExecutor executor, Caller caller) {
        return awaitTasksOf(caller) ? code : complain(code, "left running", executor, caller);
    }

    /** Returns whether the caller's tasks have ended within the shutdown timeout. */
    public boolean awaitTasksOf(Caller caller) {
        return await(Optional.of(caller.out())::equals);
    }

    private static int complain(int code, String fate, LineExecutor executor, Caller caller) {
        executor.message(
                Role.ERROR,
                "background tasks did not finish within spring.lifecycle.timeout-per-shutdown-phase, and are " + fate,
                caller);
        return code == 0 ? 1 : code;
    }

    /** Waits before the executors shut down, since one task may submit another. Returns whether all have ended. */
    private boolean await(Predicate<Optional<CallerOutput>> owners) {
        if (unfinished.isEmpty()) {
            return true;
        }
        long end = System.nanoTime() + shutdownTimeout(environment).toNanos();
        for (int idle = 0; unfinished.values().stream().anyMatch(owners); ) {
            if (end - System.nanoTime() < 0 || (Thread.currentThread().isInterrupted() && Signals.received())) {
                return false;
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
            idle = running.get() > 0 || pools.stream().anyMatch(pool -> pool.getQueueSize() > 0) ? 0 : idle + 1;
            if (idle == IDLE_POLLS) {
                unfinished.values().removeIf(owners);
                idle = 0;
            }
        }
        return true;
    }

    /** After a signal, a pool waits for its running tasks by itself. */
    @Override
    public void onApplicationEvent(ContextClosedEvent event) {
        if (!awaited
                && event.getApplicationContext().getEnvironment().equals(environment)
                && environment.getProperty("spring.threads.virtual.enabled", Boolean.class, false)) {
            await(owner -> true);
        }
    }
}
