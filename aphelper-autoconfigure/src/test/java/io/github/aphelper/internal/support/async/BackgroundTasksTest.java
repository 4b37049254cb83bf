package io.github.aphelper.internal.support.async;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.aphelper.App;
import io.github.aphelper.CliTester;
import io.github.aphelper.Heap;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.aop.interceptor.AsyncUncaughtExceptionHandler;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ApplicationContext;
import org.springframework.core.task.AsyncTaskExecutor;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.core.task.TaskDecorator;
import org.springframework.core.task.TaskRejectedException;
import org.springframework.core.task.support.TaskExecutorAdapter;
import org.springframework.scheduling.annotation.Async;
import org.springframework.scheduling.annotation.AsyncConfigurer;
import org.springframework.scheduling.annotation.EnableAsync;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;

/** The tasks that a command gives to the application's own executors. */
class BackgroundTasksTest {
    private final List<String> events = new CopyOnWriteArrayList<>();

    @EnableAsync(proxyTargetClass = true)
    static class Handled implements AsyncConfigurer {
        final List<String> events;

        Handled(List<String> events) {
            this.events = events;
        }

        @Override
        public AsyncUncaughtExceptionHandler getAsyncUncaughtExceptionHandler() {
            return (failure, method, arguments) -> events.add("handled");
        }
    }

    static class Mailer {
        @Async
        public void send(String token) {
            throw new IllegalStateException("the token " + token + "\nwas refused");
        }
    }

    /** Runs what the test gives it, as a command. */
    record Commands(AtomicReference<Callable<?>> body) {
        public void run(String token) throws Exception {
            body.get().call();
        }
    }

    @Test
    void aFailedAsyncMethodIsOneWarningAndTheApplicationsHandlerStillRuns() {
        app(ThreadPoolTaskExecutor.class, new ThreadPoolTaskExecutor())
                .withBean(Handled.class, () -> new Handled(events))
                .withBean(Mailer.class)
                .run(context -> {
                    assertThat(run(context, () -> {
                                context.getBean(Mailer.class).send("hunter22");
                                return null;
                            }))
                            .isEqualTo(
                                    new CliTester.Result(
                                            0,
                                            "",
                                            "app: warning: the background task Mailer.send failed: java.lang.IllegalStateException: the token *** was refused\n"));
                    assertThat(events).containsExactly("handled");
                });
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anExecutorKeepsItsDecoratorAndItsTasksAreAwaited(boolean pooled) {
        TaskDecorator own = task -> () -> {
            events.add("decorated");
            task.run();
        };
        ThreadPoolTaskExecutor pool = new ThreadPoolTaskExecutor();
        SimpleAsyncTaskExecutor threads = new SimpleAsyncTaskExecutor();
        pool.setTaskDecorator(own);
        threads.setTaskDecorator(own);
        (pooled ? app(ThreadPoolTaskExecutor.class, pool) : app(SimpleAsyncTaskExecutor.class, threads))
                .run(context -> {
                    AsyncTaskExecutor executor = context.getBean(AsyncTaskExecutor.class);
                    CliTester.Result result = run(context, () -> {
                        assertThat(executor.submit(() -> 7).get()).isEqualTo(7);
                        assertThatThrownBy(executor.submit(() -> {
                                    throw new IOException("full");
                                })::get)
                                .hasCauseInstanceOf(IOException.class);
                        return executor.submitCompletable(() -> {
                            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
                            System.out.print("late");
                        });
                    });
                    assertThat(result).isEqualTo(new CliTester.Result(0, "late", ""));
                    assertThat(events).containsExactly("decorated", "decorated", "decorated");
                });
    }

    /** The pool stays busy with other work, so only an exact count can tell that the command has no task left. */
    @Test
    void aRejectedTaskIsNotAwaited() {
        ThreadPoolTaskExecutor pool = new ThreadPoolTaskExecutor();
        pool.setMaxPoolSize(1);
        pool.setQueueCapacity(1);
        Semaphore busy = new Semaphore(0);
        app(ThreadPoolTaskExecutor.class, pool).run(context -> {
            pool.execute(busy::acquireUninterruptibly);
            pool.execute(() -> {});
            try {
                assertThat(run(
                                context,
                                () -> assertThatThrownBy(() -> context.getBean(AsyncTaskExecutor.class)
                                                .execute(() -> {}))
                                        .isInstanceOf(TaskRejectedException.class)))
                        .isEqualTo(new CliTester.Result(0, "", ""));
            } finally {
                busy.release();
            }
        });
    }

    /** If each task held on to the one before it, the heap would grow by megabytes, and each print would walk the chain. */
    @Test
    void aChainOfTasksKeepsNoneOfItsPredecessors() {
        app(ThreadPoolTaskExecutor.class, new ThreadPoolTaskExecutor()).run(context -> {
            // Spring's pool keeps weak references to decorated tasks, which would blur the reading.
            ExecutorService pool = Executors.newSingleThreadExecutor();
            TaskExecutorAdapter executor = new TaskExecutorAdapter(pool);
            executor.setTaskDecorator(context.getBean(AsyncTasks.class));
            List<Long> heap = new CopyOnWriteArrayList<>();
            class Link implements Runnable {
                int left = 200_000;

                @Override
                public void run() {
                    if (left % 200_000 == 0) {
                        heap.add(Heap.liveBytes());
                    }
                    if (left-- > 0) {
                        executor.execute(this);
                    } else {
                        System.out.print("end");
                    }
                }
            }
            assertThat(run(context, () -> executor.submit(new Link()))).isEqualTo(new CliTester.Result(0, "end", ""));
            assertThat(heap.get(1) - heap.get(0)).isLessThan(2 << 20);
            pool.shutdown();
        });
    }

    private static <T> ApplicationContextRunner app(Class<T> type, T executor) {
        return App.of("prog: app\nfunc: commands.run\narguments: [{name: --token, secret: true}]")
                .withBean("commands", Commands.class, () -> new Commands(new AtomicReference<>()))
                .withBean(type, () -> executor);
    }

    private static CliTester.Result run(ApplicationContext context, Callable<?> body) {
        context.getBean(Commands.class).body().set(body);
        return context.getBean(CliTester.class).run("--token=hunter22");
    }
}
