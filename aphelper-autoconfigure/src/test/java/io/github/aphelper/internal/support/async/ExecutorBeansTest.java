package io.github.aphelper.internal.support.async;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.github.aphelper.App;
import io.github.aphelper.CliTester;
import io.github.aphelper.Database;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.aop.framework.Advised;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ApplicationContext;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.core.task.SyncTaskExecutor;
import org.springframework.core.task.TaskDecorator;
import org.springframework.core.task.TaskExecutor;
import org.springframework.core.task.TaskRejectedException;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.scheduling.annotation.Async;
import org.springframework.scheduling.annotation.AsyncConfigurer;
import org.springframework.scheduling.annotation.EnableAsync;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;

/** The application's executors stay as they are, and a run waits for exactly the tasks that will run. */
@Timeout(20)
class ExecutorBeansTest {
    private static final CliTester.Result SILENT = new CliTester.Result(0, "", "");

    private final List<String> events = new CopyOnWriteArrayList<>();
    private final Semaphore gate = new Semaphore(0);

    record Commands(AtomicReference<Runnable> body) {
        public void run() {
            body.get().run();
        }
    }

    static class Mailer {
        @Async
        public void send(Runnable work) {
            work.run();
        }
    }

    @EnableAsync(proxyTargetClass = true)
    static class OwnPool implements AsyncConfigurer {
        @Override
        public Executor getAsyncExecutor() {
            ThreadPoolTaskExecutor pool = new ThreadPoolTaskExecutor();
            pool.setDaemon(true);
            pool.initialize();
            return pool;
        }
    }

    record Job(int rank, List<String> events) implements Runnable, Comparable<Job> {
        @Override
        public void run() {
            events.add("job " + rank);
        }

        @Override
        public int compareTo(Job other) {
            return Integer.compare(rank, other.rank);
        }
    }

    @Test
    void aPriorityPoolOrdersTheJobsOfACommandAmongItsOwnAndIsDrainedAtTheEnd() {
        ThreadPoolTaskExecutor pool = new ThreadPoolTaskExecutor() {
            @Override
            protected BlockingQueue<Runnable> createQueue(int capacity) {
                return new PriorityBlockingQueue<>();
            }
        };
        app(pool).run(context -> {
            pool.execute(gate::acquireUninterruptibly);
            pool.execute(new Job(2, events));
            assertThat(run(context, () -> Stream.of(3, 1).forEach(rank -> pool.execute(new Job(rank, events)))))
                    .isEqualTo(SILENT);
            assertThat(pool.getThreadPoolExecutor().getQueue()).hasOnlyElementsOfType(Job.class);
            gate.release();
            assertThat(context.getBean(AsyncTasks.class).drain()).isTrue();
            assertThat(events).containsExactly("job 1", "job 2", "job 3");
            assertThat(context.getBean(CliTester.class).run("--aphelper-check").err())
                    .contains("executor: warning: this executor orders its queue");
        });
    }

    @Test
    void workThatBelongsToNoRunIsQueuedAsItIs() {
        ThreadPoolTaskExecutor pool = new ThreadPoolTaskExecutor();
        app(pool).run(context -> {
            Runnable own = () -> {};
            pool.execute(gate::acquireUninterruptibly);
            pool.execute(own);
            assertThat(pool.getThreadPoolExecutor().getQueue()).containsExactly(own);
            gate.release();
        });
    }

    @Test
    void aThreadPerTaskExecutorStaysTheSameObject() {
        SimpleAsyncTaskExecutor executor = new SimpleAsyncTaskExecutor() {};
        executor.setConcurrencyLimit(3);
        app(executor).run(context -> {
            assertThat(context.getBean("executor")).isSameAs(executor);
            assertThat(run(context, () -> executor.execute(printLater())).out()).isEqualTo("late");
        });
    }

    @Test
    void aTaskThatIsRefusedAtTheConcurrencyLimitIsNotAwaited() {
        SimpleAsyncTaskExecutor executor = new SimpleAsyncTaskExecutor();
        executor.setConcurrencyLimit(1);
        executor.setRejectTasksWhenLimitReached(true);
        app(executor)
                .run(context -> assertThat(run(context, () -> {
                            executor.execute(() -> {
                                gate.acquireUninterruptibly();
                                printLater().run();
                            });
                            assertThatThrownBy(() -> executor.execute(() -> {}))
                                    .isInstanceOf(TaskRejectedException.class);
                            new Thread(gate::release).start();
                        }))
                        .isEqualTo(new CliTester.Result(0, "late", "")));
    }

    @ParameterizedTest
    @CsvSource({"discard, 1 2", "oldest, 1 3", "caller, 1 2 3", "log, 1 2"})
    void aDiscardedTaskIsNotAwaited(String policy, String ran) {
        ThreadPoolTaskExecutor pool = new ThreadPoolTaskExecutor();
        pool.setMaxPoolSize(1);
        pool.setQueueCapacity(1);
        pool.setRejectedExecutionHandler(
                switch (policy) {
                    case "discard" -> new ThreadPoolExecutor.DiscardPolicy();
                    case "oldest" -> new ThreadPoolExecutor.DiscardOldestPolicy();
                    case "caller" -> new ThreadPoolExecutor.CallerRunsPolicy();
                    default -> (task, executor) -> {};
                });
        app(pool).withBean(Mailer.class).withUserConfiguration(Database.class).run(context -> {
            Mailer mailer = context.getBean(Mailer.class);
            assertThat(run(context, () -> {
                        mailer.send(() -> {
                            gate.acquireUninterruptibly();
                            events.add("1");
                        });
                        Stream.of("2", "3").forEach(name -> mailer.send(() -> events.add(name)));
                        gate.release();
                    }))
                    .isEqualTo(SILENT);
            assertThat(events).containsExactlyInAnyOrder(ran.split(" "));
        });
    }

    @Test
    void aCancelledFutureIsNotAwaited() {
        ThreadPoolTaskExecutor pool = new ThreadPoolTaskExecutor();
        app(pool).run(context -> {
            pool.execute(gate::acquireUninterruptibly);
            assertThat(run(context, () -> pool.submit(() -> {}).cancel(false))).isEqualTo(SILENT);
            gate.release();
        });
    }

    @Test
    void anAsyncMethodIsAwaitedOnAPoolThatIsNotABean() {
        app(new SyncTaskExecutor())
                .withBean(OwnPool.class)
                .withBean(Mailer.class)
                .run(context -> assertThat(
                                run(context, () -> context.getBean(Mailer.class).send(printLater()))
                                        .out())
                        .isEqualTo("late"));
    }

    @Test
    void theWaitBlocksAlthoughTheInterruptFlagIsSet() {
        ThreadPoolTaskExecutor pool = new ThreadPoolTaskExecutor();
        app(pool).run(context -> {
            Thread command = Thread.currentThread();
            CliTester.Result result = run(context, () -> {
                pool.execute(() -> {
                    await().until(() -> command.getState() == Thread.State.TIMED_WAITING && !command.isInterrupted());
                    System.out.print("blocked");
                });
                command.interrupt();
            });
            assertThat(Thread.interrupted()).isTrue();
            assertThat(result).isEqualTo(new CliTester.Result(0, "blocked", ""));
        });
    }

    @Test
    void withTheStarterOffNoBeanIsChanged() {
        App.of("func: commands.run")
                .withBean("commands", Commands.class, () -> new Commands(new AtomicReference<>()))
                .withBean(Mailer.class)
                .withUserConfiguration(Database.class)
                .withConfiguration(AutoConfigurations.of(TaskExecutionAutoConfiguration.class))
                .withPropertyValues("aphelper.mode=none")
                .run(context -> {
                    assertThat(context.getBean(DataSourceTransactionManager.class)
                                    .getTransactionExecutionListeners())
                            .isEmpty();
                    assertThat(context.getBean(ThreadPoolTaskExecutor.class))
                            .extracting(ExecutorBeans.DECORATOR_FIELD)
                            .isNull();
                    assertThat(((Advised) context.getBean(Mailer.class)).getAdvisors())
                            .hasSize(1);
                    assertThat(context.getBean("aphelperAsyncTasks")).isInstanceOf(TaskDecorator.class);
                });
    }

    private static Runnable printLater() {
        return () -> {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
            System.out.print("late");
        };
    }

    private static ApplicationContextRunner app(TaskExecutor executor) {
        return App.of("prog: app\nfunc: commands.run")
                .withBean("commands", Commands.class, () -> new Commands(new AtomicReference<>()))
                .withBean("executor", TaskExecutor.class, () -> executor);
    }

    private static CliTester.Result run(ApplicationContext context, Runnable body) {
        context.getBean(Commands.class).body().set(body);
        return context.getBean(CliTester.class).run();
    }
}
