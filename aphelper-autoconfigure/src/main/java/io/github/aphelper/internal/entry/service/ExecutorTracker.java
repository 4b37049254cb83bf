package io.github.aphelper.internal.entry.service;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Modifier;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.task.ThreadPoolTaskExecutorBuilder;
import org.springframework.boot.task.ThreadPoolTaskExecutorCustomizer;
import org.springframework.core.NativeDetector;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.scheduling.TaskScheduler;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;
import org.springframework.util.ReflectionUtils;

/**
 * Reports the tasks of executor beans to {@link AsyncTasks}. An executor has one {@code TaskDecorator} and no getter for it, so
 * setting ours would discard the application's. This wraps the bean instead.
 */
public record ExecutorTracker(ConfigurableListableBeanFactory beans) implements BeanPostProcessor {
    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof ThreadPoolTaskExecutor pool) {
            beans.getBean(AsyncTasks.class).watchQueue(pool);
            if (hasOurDecorator(name)) {
                return bean;
            }
        } else if (!(bean instanceof SimpleAsyncTaskExecutor executor) || bean instanceof TaskScheduler) {
            return bean;
        } else if (bean.getClass() == SimpleAsyncTaskExecutor.class) {
            return delegatingTo(executor, beans.getBean(AsyncTasks.class));
        }
        if (NativeDetector.inNativeImage() || Modifier.isFinal(bean.getClass().getModifiers())) {
            return bean;
        }
        AsyncTasks tasks = beans.getBean(AsyncTasks.class);
        ProxyFactory proxy = new ProxyFactory(bean);
        proxy.setProxyTargetClass(true);
        proxy.addAdvice((MethodInterceptor) call -> intercept(call, tasks));
        return proxy.getProxy(bean.getClass().getClassLoader());
    }

    /** Boot's own pool has our decorator, unless the application changes how it is built. A proxy would only slow every start. */
    private boolean hasOurDecorator(String name) {
        return isBoots(name)
                && beans.getBeanNamesForType(ThreadPoolTaskExecutorCustomizer.class, true, false).length == 0
                && Stream.of(beans.getBeanNamesForType(ThreadPoolTaskExecutorBuilder.class, true, false))
                        .allMatch(this::isBoots);
    }

    private boolean isBoots(String name) {
        return beans.containsBeanDefinition(name)
                && String.valueOf(beans.getBeanDefinition(name).getFactoryBeanName())
                        .startsWith("org.springframework.boot.");
    }

    /** This class has final methods, which would fail on a proxy. */
    private static SimpleAsyncTaskExecutor delegatingTo(SimpleAsyncTaskExecutor executor, AsyncTasks tasks) {
        return new SimpleAsyncTaskExecutor(executor.getThreadNamePrefix()) {
            @Override
            protected void doExecute(Runnable task) {
                tasks.submit(task, tracked -> {
                    executor.execute(tracked);
                    return null;
                });
            }
        };
    }

    private static @Nullable Object intercept(MethodInvocation call, AsyncTasks tasks) throws Throwable {
        @Nullable Object[] arguments = call.getArguments();
        String method = call.getMethod().getName();
        if (!(method.equals("execute") || method.startsWith("submit"))
                || arguments.length == 0
                || !(arguments[0] instanceof Runnable || arguments[0] instanceof Callable)) {
            return call.proceed();
        }
        FutureTask<?> future = call.getMethod().getParameterTypes()[0] == Callable.class
                ? new FutureTask<>((Callable<?>) arguments[0])
                : null;
        return tasks.submit(future != null ? future : (Runnable) arguments[0], tracked -> {
            arguments[0] = future == null ? tracked : (Callable<?>) () -> resultOf(tracked, future);
            return call.proceed();
        });
    }

    private static Object resultOf(Runnable task, Future<?> future) throws Exception {
        task.run();
        try {
            return future.get();
        } catch (ExecutionException failure) {
            ReflectionUtils.rethrowException(requireNonNull(failure.getCause()));
            throw failure;
        }
    }
}
