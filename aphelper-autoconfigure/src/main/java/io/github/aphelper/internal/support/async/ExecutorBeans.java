package io.github.aphelper.internal.support.async;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.command.execution.ContextWarnings;
import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.model.Place;
import io.github.aphelper.internal.run.CurrentRun;
import io.github.aphelper.internal.run.Task;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.LinkedTransferQueue;
import java.util.concurrent.RejectedExecutionHandler;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.core.task.TaskDecorator;
import org.springframework.scheduling.TaskScheduler;
import org.springframework.scheduling.concurrent.ExecutorConfigurationSupport;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.function.SingletonSupplier;

/**
 * Turns the work that a run submits to an executor bean into a task of that run. The bean stays the same object, and
 * only its task decorator is wrapped. Work that belongs to no run goes straight to the application's own decorator.
 */
public final class ExecutorBeans implements BeanPostProcessor, ContextWarnings {
    /** An executor has one decorator and no getter for it, so this class reads the field. */
    public static final String DECORATOR_FIELD = "taskDecorator";

    /** These queues never inspect their elements, so a task in them can be wrapped. */
    private static final Set<Class<?>> PLAIN_QUEUES = Set.of(
            LinkedBlockingQueue.class,
            ArrayBlockingQueue.class,
            SynchronousQueue.class,
            LinkedBlockingDeque.class,
            LinkedTransferQueue.class);

    private final Supplier<AsyncTasks> tasks;
    private final List<String> orderedPools = new CopyOnWriteArrayList<>();

    public ExecutorBeans(ObjectProvider<AsyncTasks> tasks) {
        this.tasks = SingletonSupplier.of(tasks::getObject);
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        Object target = requireNonNullElse(AopProxyUtils.getSingletonTarget(bean), bean);
        if (target instanceof ThreadPoolTaskExecutor pool && !(target instanceof Advised)) {
            TaskDecorator own = decoratorOf(pool, ThreadPoolTaskExecutor.class);
            pool.setTaskDecorator(work -> track(work, own, (task, queued) -> prepare(pool, task, queued)));
            if (hasOrderedQueue(pool)) {
                orderedPools.add(name);
            }
        } else if (target instanceof SimpleAsyncTaskExecutor executor
                && !(target instanceof TaskScheduler || target instanceof Advised)) {
            TaskDecorator own = decoratorOf(executor, SimpleAsyncTaskExecutor.class);
            executor.setTaskDecorator(work -> track(work, own, (task, queued) -> prepare(executor, task)));
        }
        return bean;
    }

    @Override
    public List<Diagnostic> warnings() {
        return orderedPools.stream()
                .map(name -> new Diagnostic(
                        Place.of(name),
                        "this executor orders its queue, so a command neither waits for the tasks that it submits there, nor cancels them",
                        "wait for such a task in the command's method, or submit it through an @Async method"))
                .toList();
    }

    /**
     * Decorates work, and wraps it as a task of the current run if {@code mayWrap} agrees. {@code mayWrap} receives the
     * task and the runnable that the executor would have queued.
     */
    private Runnable track(Runnable work, TaskDecorator own, BiPredicate<Task, Runnable> mayWrap) {
        Task ofAsyncMethod = Task.submitting();
        boolean adopted = ofAsyncMethod != null && ofAsyncMethod.claim();
        Task task = adopted
                ? ofAsyncMethod
                : CurrentRun.related() == null ? null : tasks.get().newTask();
        if (task == null) {
            return own.decorate(work);
        }
        task.claim();
        Runnable queued = (Runnable) requireNonNull(task.submit(() -> own.decorate(work)));
        if (mayWrap.test(task, queued)) {
            return QueuedTask.of(task, queued, work);
        } else if (!adopted) {
            task.drop();
        }
        return queued;
    }

    private boolean prepare(ThreadPoolTaskExecutor bean, Task task, Runnable queued) {
        ThreadPoolExecutor pool = bean.getThreadPoolExecutor();
        if (hasOrderedQueue(bean) || (!(queued instanceof Future) && seesItsTasks(bean))) {
            tasks.get().drainAtExit(pool);
            return false;
        }
        task.lostIf(pool::isTerminated);
        BlockingQueue<Runnable> queue = pool.getQueue();
        if (!(queue instanceof LinkedBlockingQueue) || queue.remainingCapacity() < Integer.MAX_VALUE / 2) {
            watchRejections(pool);
        }
        return !pool.isShutdown();
    }

    /**
     * Prepares the task for a rejection, and returns true. At its concurrency limit, the executor may refuse a task
     * that it has already decorated.
     */
    private static boolean prepare(SimpleAsyncTaskExecutor executor, Task task) {
        if (executor.isThrottleActive()
                && executor.getThreadFactory() == null
                && executor.getClass() == SimpleAsyncTaskExecutor.class) {
            task.expectThreadFrom(SimpleAsyncTaskExecutor.class);
        }
        return true;
    }

    private static boolean hasOrderedQueue(ThreadPoolTaskExecutor pool) {
        try {
            BlockingQueue<Runnable> queue = pool.getThreadPoolExecutor().getQueue();
            return PLAIN_QUEUES.stream().noneMatch(plain -> plain.isInstance(queue));
        } catch (IllegalStateException notInitialized) {
            return false;
        }
    }

    /** Whether a subclass has a hook that may cast the queued task to its own type. */
    private static boolean seesItsTasks(ThreadPoolTaskExecutor pool) {
        return pool.getClass() != ThreadPoolTaskExecutor.class
                && Stream.of("beforeExecute", "afterExecute")
                        .map(hook -> ReflectionUtils.findMethod(pool.getClass(), hook, (Class<?>[]) null))
                        .anyMatch(
                                hook -> hook != null && hook.getDeclaringClass() != ExecutorConfigurationSupport.class);
    }

    private static synchronized void watchRejections(ThreadPoolExecutor pool) {
        if (!(pool.getRejectedExecutionHandler() instanceof Rejections)) {
            pool.setRejectedExecutionHandler(new Rejections(pool.getRejectedExecutionHandler()));
        }
    }

    private static TaskDecorator decoratorOf(Object executor, Class<?> type) {
        Field field = requireNonNull(ReflectionUtils.findField(type, DECORATOR_FIELD));
        ReflectionUtils.makeAccessible(field);
        return ReflectionUtils.getField(field, executor) instanceof TaskDecorator own ? own : work -> work;
    }

    /** Calls the pool's own rejection handler, and drops each task that the handler has neither run nor queued. */
    private record Rejections(RejectedExecutionHandler own) implements RejectedExecutionHandler {
        @Override
        public void rejectedExecution(Runnable task, ThreadPoolExecutor pool) {
            Runnable oldest = own instanceof ThreadPoolExecutor.DiscardOldestPolicy
                    ? pool.getQueue().peek()
                    : null;
            try {
                own.rejectedExecution(task, pool);
            } finally {
                Stream.of(task, oldest)
                        .filter(each ->
                                each instanceof QueuedTask && !pool.getQueue().contains(each))
                        .forEach(QueuedTask::drop);
            }
        }
    }
}
