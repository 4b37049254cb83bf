package io.github.aphelper.internal.entry.boot;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.entry.ProcessCaller;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.CallerOutput;
import io.github.aphelper.internal.terminal.Signals;
import io.github.aphelper.internal.terminal.SystemStreams;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationListener;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.core.Ordered;
import org.springframework.core.env.Environment;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.core.task.TaskDecorator;
import org.springframework.scheduling.TaskScheduler;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Follows the tasks that commands hand to Spring's executors, as an {@code @Async} call does: what they print reaches the
 * command's caller, and the process waits for them. By itself, a closing context drops queued tasks and virtual threads.
 */
public final class AsyncTasks implements TaskDecorator, ApplicationListener<ContextClosedEvent>, Ordered {
    private static final long POLL_MILLIS = 10;

    /** A task that is neither running nor in a queue for so many polls was rejected, and will never run. */
    private static final int IDLE_POLLS = 50;

    private final Environment environment;
    private final List<ThreadPoolTaskExecutor> pools = new CopyOnWriteArrayList<>();
    private final AtomicInteger unfinished = new AtomicInteger();
    private final AtomicInteger running = new AtomicInteger();
    private final Map<CallerOutput, AtomicInteger> unfinishedByCaller =
            Collections.synchronizedMap(new WeakHashMap<>());
    private volatile boolean awaited;

    public AsyncTasks(Environment environment) {
        this.environment = environment;
    }

    static Duration shutdownTimeout(Environment environment) {
        return requireNonNull(Binder.get(environment)
                .bind("spring.lifecycle.timeout-per-shutdown-phase", Duration.class)
                .orElse(Duration.ofSeconds(30)));
    }

    /** Boot gives this decorator to the executors that it builds. This gives it to those that the application makes itself. */
    static BeanPostProcessor forOwnExecutors(BeanFactory beans) {
        return new BeanPostProcessor() {
            @Override
            public Object postProcessBeforeInitialization(Object bean, String name) {
                if (bean instanceof ThreadPoolTaskExecutor pool) {
                    AsyncTasks tasks = beans.getBean(AsyncTasks.class);
                    tasks.pools.add(pool);
                    pool.setTaskDecorator(tasks.after(pool));
                } else if (bean instanceof SimpleAsyncTaskExecutor executor && !(bean instanceof TaskScheduler)) {
                    executor.setTaskDecorator(beans.getBean(AsyncTasks.class).after(executor));
                }
                return bean;
            }
        };
    }

    /** Has what a task prints on one of Reactor's shared threads reach the caller that scheduled it. */
    static void followReactor(@Nullable ClassLoader classes) {
        String schedulers = "reactor.core.scheduler.Schedulers";
        if (ClassUtils.isPresent(schedulers, classes)) {
            Method hook = ClassUtils.getMethod(
                    ClassUtils.resolveClassName(schedulers, classes), "onScheduleHook", String.class, Function.class);
            ReflectionUtils.invokeMethod(
                    hook, null, "aphelper", (Function<Runnable, Runnable>) SystemStreams::forCurrentCaller);
        }
    }

    /** An executor has one decorator, and no getter for it. */
    private TaskDecorator after(Object executor) {
        return new DirectFieldAccessor(executor).getPropertyValue("taskDecorator") instanceof TaskDecorator own
                ? task -> decorate(own.decorate(task))
                : this;
    }

    /** First, to see the task as it was submitted. */
    @Override
    public int getOrder() {
        return Ordered.HIGHEST_PRECEDENCE;
    }

    @Override
    public Runnable decorate(Runnable task) {
        Runnable routed = SystemStreams.forCurrentCaller(task);
        if (task instanceof ScheduledFuture || !SystemStreams.worksForCaller()) {
            return routed;
        }
        Caller caller = SystemStreams.currentCaller();
        AtomicInteger ofCaller = caller == null ? new AtomicInteger() : unfinishedOf(caller);
        ofCaller.incrementAndGet();
        unfinished.incrementAndGet();
        return () -> {
            running.incrementAndGet();
            try {
                routed.run();
            } finally {
                running.decrementAndGet();
                unfinished.decrementAndGet();
                ofCaller.decrementAndGet();
            }
        };
    }

    private AtomicInteger unfinishedOf(Caller caller) {
        return unfinishedByCaller.computeIfAbsent(caller.out(), out -> new AtomicInteger());
    }

    /** Waits for the tasks of all commands, and returns the exit code. */
    int finishProcess(int code, LineExecutor executor) {
        awaited = true;
        return await(unfinished) ? code : complain(code, "given up", executor, ProcessCaller.create());
    }

    /** The same for those of one attached call. */
    int finishCall(int code, LineExecutor executor, Caller caller) {
        return await(unfinishedOf(caller)) ? code : complain(code, "left running", executor, caller);
    }

    private static int complain(int code, String fate, LineExecutor executor, Caller caller) {
        executor.message(
                Role.ERROR,
                "background tasks did not finish within spring.lifecycle.timeout-per-shutdown-phase, and are " + fate,
                caller);
        return code == 0 ? 1 : code;
    }

    /** Waits while the executors still take tasks, since one task may start another. Returns whether all have ended. */
    private boolean await(AtomicInteger tasks) {
        if (tasks.get() == 0) {
            return true;
        }
        long end = System.nanoTime() + shutdownTimeout(environment).toNanos();
        for (int idle = 0; tasks.get() > 0 && idle < IDLE_POLLS; ) {
            if (end - System.nanoTime() < 0 || (Thread.currentThread().isInterrupted() && Signals.received())) {
                return false;
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
            idle = running.get() > 0 || pools.stream().anyMatch(pool -> pool.getQueueSize() > 0) ? 0 : idle + 1;
        }
        return true;
    }

    /** After a signal, a pool waits for its running tasks by itself. */
    @Override
    public void onApplicationEvent(ContextClosedEvent event) {
        if (!awaited
                && event.getApplicationContext().getEnvironment().equals(environment)
                && environment.getProperty("spring.threads.virtual.enabled", Boolean.class, false)) {
            await(unfinished);
        }
    }
}
