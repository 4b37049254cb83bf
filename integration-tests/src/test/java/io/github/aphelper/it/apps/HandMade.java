package io.github.aphelper.it.apps;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.springframework.batch.infrastructure.support.transaction.ResourcelessTransactionManager;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.scheduling.annotation.Async;
import org.springframework.scheduling.annotation.EnableAsync;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.DefaultTransactionStatus;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/** A service that makes its own pools and transaction manager, and tells what they do. It also runs without the starter. */
@EnableAutoConfiguration
@EnableAsync
@Import(HandMade.Mailer.class)
public class HandMade {
    record Job(int rank, CountDownLatch done) implements Runnable, Comparable<Job> {
        @Override
        public void run() {
            tell("job " + rank);
            done.countDown();
        }

        @Override
        public int compareTo(Job other) {
            return Integer.compare(rank, other.rank);
        }
    }

    static class Threads extends SimpleAsyncTaskExecutor {
        final String label = "own field";
    }

    public static class Mailer {
        @Async("threads")
        @Transactional
        public CompletableFuture<String> send() {
            return CompletableFuture.completedFuture(Thread.currentThread().getName() + " "
                    + TransactionSynchronizationManager.isActualTransactionActive());
        }
    }

    public static void main(String[] args) throws Exception {
        ConfigurableApplicationContext context = SpringApplication.run(HandMade.class, args);
        usePriorities(context.getBean("priorities", ThreadPoolTaskExecutor.class));
        ThreadPoolTaskExecutor bounded = context.getBean("bounded", ThreadPoolTaskExecutor.class);
        bounded.submit(() -> tell("task")).get();
        tell(bounded.getClass() + " "
                + bounded.getThreadPoolExecutor().getRejectedExecutionHandler().getClass());
        tell(context.getBean(Mailer.class).send().get());
        try {
            context.getBean(TransactionTemplate.class).executeWithoutResult(status -> {
                Thread.currentThread().interrupt();
                tell("interrupted in a transaction");
            });
        } finally {
            Thread.interrupted();
        }
        Threads threads = context.getBean(Threads.class);
        tell(threads.getClass() + " " + threads.getConcurrencyLimit() + " " + threads.label);
        CountDownLatch begun = new CountDownLatch(1);
        threads.execute(() -> {
            begun.countDown();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(300));
            tell("awaited by close");
        });
        begun.await();
        threads.close();
        tell("closed " + threads.isActive());
        context.close();
    }

    public void idle() {}

    @Bean
    ThreadPoolTaskExecutor priorities() {
        return new ThreadPoolTaskExecutor() {
            @Override
            protected BlockingQueue<Runnable> createQueue(int capacity) {
                return new PriorityBlockingQueue<>();
            }
        };
    }

    @Bean
    ThreadPoolTaskExecutor bounded() {
        ThreadPoolTaskExecutor pool = new ThreadPoolTaskExecutor();
        pool.setQueueCapacity(1);
        pool.setTaskDecorator(task -> {
            tell("decorating a " + task.getClass().getSimpleName());
            return task;
        });
        return pool;
    }

    @Bean
    Threads threads() {
        Threads threads = new Threads();
        threads.setThreadNamePrefix("thread");
        threads.setConcurrencyLimit(3);
        threads.setTaskTerminationTimeout(10_000);
        return threads;
    }

    @Bean
    PlatformTransactionManager manager() {
        return new ResourcelessTransactionManager() {
            @Override
            protected void doCommit(DefaultTransactionStatus status) {
                tell("commit");
            }
        };
    }

    private static void usePriorities(ThreadPoolTaskExecutor pool) throws InterruptedException {
        Semaphore gate = new Semaphore(0);
        CountDownLatch done = new CountDownLatch(3);
        pool.execute(gate::acquireUninterruptibly);
        Stream.of(3, 1, 2).forEach(rank -> pool.execute(new Job(rank, done)));
        tell("queued " + pool.getThreadPoolExecutor().getQueue().peek().getClass());
        gate.release();
        done.await();
    }

    private static void tell(String fact) {
        System.out.println("> " + fact);
    }
}
