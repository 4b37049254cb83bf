package io.github.aphelper.internal.support.async;

import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.run.CurrentRun;
import io.github.aphelper.internal.run.Run;
import io.github.aphelper.internal.run.SecretText;
import io.github.aphelper.internal.run.Task;
import io.github.aphelper.internal.terminal.CallerOutput;
import java.io.Flushable;
import java.lang.reflect.Method;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.ProxyMethodInvocation;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.support.DefaultPointcutAdvisor;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.scheduling.annotation.AsyncAnnotationAdvisor;
import org.springframework.scheduling.annotation.AsyncConfigurer;
import org.springframework.util.function.SingletonSupplier;

/**
 * Makes a run's call of an {@code @Async} method a task of that run, whichever executor it goes to. One advice before Spring's own
 * creates the task on the calling thread, and one after it runs the task on the executor's.
 *
 * <p>If an {@code @Async void} method throws, the run's caller gets a warning. Spring only logs that, and an attached caller
 * sees no logs. The exit code stays, because the method may have been meant as best effort.
 */
public final class AsyncMethods implements BeanPostProcessor {
    private static final String TASK = Task.class.getName();

    private final Supplier<AsyncTasks> tasks;
    private final ObjectProvider<AsyncConfigurer> configurers;
    private final BooleanSupplier logsTraces;

    /**
     * Creates the post-processor. {@code logsTraces} is false if logs go to the caller, where Spring's log entry would
     * only repeat the warning with a stack trace.
     */
    public AsyncMethods(
            ObjectProvider<AsyncTasks> tasks, ObjectProvider<AsyncConfigurer> configurers, BooleanSupplier logsTraces) {
        this.tasks = SingletonSupplier.of(tasks::getObject);
        this.configurers = configurers;
        this.logsTraces = logsTraces;
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof Advised proxy && !proxy.isFrozen()) {
            for (int i = 0; i < proxy.getAdvisorCount(); i++) {
                if (proxy.getAdvisors()[i] instanceof AsyncAnnotationAdvisor async) {
                    proxy.addAdvisor(
                            i + 1, new DefaultPointcutAdvisor(async.getPointcut(), (MethodInterceptor) this::run));
                    proxy.addAdvisor(
                            i, new DefaultPointcutAdvisor(async.getPointcut(), (MethodInterceptor) this::submit));
                    break;
                }
            }
        }
        return bean;
    }

    private @Nullable Object submit(MethodInvocation call) throws Throwable {
        Task task = CurrentRun.related() == null ? null : tasks.get().newTask();
        if (task == null) {
            return call.proceed();
        }
        ((ProxyMethodInvocation) call).setUserAttribute(TASK, task);
        Object result = task.submit(call::proceed);
        if (result instanceof Future<?> future) {
            task.lostIf(future::isCancelled);
        }
        return result;
    }

    private @Nullable Object run(MethodInvocation call) throws Throwable {
        return ((ProxyMethodInvocation) call).getUserAttribute(TASK) instanceof Task task
                ? task.perform(() -> proceed(call, task))
                : call.proceed();
    }

    private @Nullable Object proceed(MethodInvocation call, Task task) throws Throwable {
        if (Stream.of(call.getArguments()).anyMatch(Flushable.class::isInstance)) {
            Task.noteOutput();
        }
        try {
            Object result = call.proceed();
            if (result instanceof Future<?> future && !QueuedTask.hasSucceeded(future)) {
                task.markFailed();
            }
            return result;
        } catch (Throwable failure) {
            task.markFailed();
            if (Future.class.isAssignableFrom(call.getMethod().getReturnType())
                    || report(failure, call.getMethod(), task.run())) {
                throw failure;
            }
            return null;
        }
    }

    /**
     * Warns the caller about a failed task, and returns whether Spring should get the exception too. A cancellation or
     * a closed pipe gets no warning.
     */
    private boolean report(Throwable failure, Method method, Run run) {
        if (failure instanceof CallerOutput.Closed) {
            return false;
        } else if (!run.isCancelled()) {
            run.message(
                    Role.WARNING,
                    "the background task " + method.getDeclaringClass().getSimpleName() + "." + method.getName()
                            + " failed: "
                            + SecretText.mask(failure.toString(), run.arguments())
                                    .replaceAll("\\s*\\R\\s*", " "));
        }
        return (!run.isCancelled() && logsTraces.getAsBoolean())
                || configurers.stream().anyMatch(own -> own.getAsyncUncaughtExceptionHandler() != null);
    }
}
