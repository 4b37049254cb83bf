package io.github.aphelper.internal.entry.service;

import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.command.execution.RunningCommand;
import io.github.aphelper.internal.terminal.SystemStreams;
import java.util.concurrent.Future;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.support.DefaultPointcutAdvisor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.scheduling.annotation.AsyncAnnotationAdvisor;
import org.springframework.scheduling.annotation.AsyncConfigurer;

/**
 * Warns a command's caller when an {@code @Async void} method throws. Spring only logs that, and an attached caller sees no logs.
 * The command's exit code stays, as the method may have been meant as best effort.
 */
public record AsyncFailures(ConfigurableApplicationContext context) implements BeanPostProcessor {
    /** Adds advice after Spring's own, so that it runs on the executor's thread, directly around the method. */
    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof Advised proxy && !proxy.isFrozen()) {
            for (int i = 0; i < proxy.getAdvisorCount(); i++) {
                if (proxy.getAdvisors()[i] instanceof AsyncAnnotationAdvisor async) {
                    proxy.addAdvisor(
                            i + 1, new DefaultPointcutAdvisor(async.getPointcut(), (MethodInterceptor) this::run));
                    break;
                }
            }
        }
        return bean;
    }

    private @Nullable Object run(MethodInvocation call) throws Throwable {
        try {
            return call.proceed();
        } catch (Throwable failure) {
            if (!SystemStreams.worksForCaller()
                    || Future.class.isAssignableFrom(call.getMethod().getReturnType())) {
                throw failure;
            }
            Warnings.toCaller(
                    context,
                    "the background task "
                            + call.getMethod().getDeclaringClass().getSimpleName() + "."
                            + call.getMethod().getName() + " failed: "
                            + RunningCommand.maskSecrets(failure.toString()).replaceAll("\\s*\\R\\s*", " "));
            if (isLogWanted()) {
                throw failure;
            }
            return null;
        }
    }

    /** Where logs go to the caller, Spring's default handler would only repeat the warning, with a stack trace. */
    private boolean isLogWanted() {
        return !context.getEnvironment().getPropertySources().contains(QuietLogs.SOURCE)
                || context.getBean(AphelperProperties.class).stackTrace()
                || context.getBeanProvider(AsyncConfigurer.class).stream()
                        .anyMatch(own -> own.getAsyncUncaughtExceptionHandler() != null);
    }
}
