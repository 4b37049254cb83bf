package io.github.aphelper.internal.support.async;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.App;
import io.github.aphelper.CliRunner;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration;
import org.springframework.boot.task.SimpleAsyncTaskExecutorBuilder;

class AsyncTasksTest {
    /** Java 17 has no virtual threads, but this is the executor that Boot uses for them. */
    @Test
    void closingTheContextWaitsForATaskThatHasNoPool() {
        AtomicBoolean done = new AtomicBoolean();
        App.of("func: work")
                .withPropertyValues("spring.threads.virtual.enabled=true")
                .withConfiguration(AutoConfigurations.of(TaskExecutionAutoConfiguration.class))
                .withBean(AtomicBoolean.class, () -> done)
                .withBean(Commands.class)
                .run(context ->
                        assertThat(context.getBean(CliRunner.class).run()).isEqualTo(new CliRunner.Result(0, "", "")));
        assertThat(done).isTrue();
    }

    public record Commands(SimpleAsyncTaskExecutorBuilder executors, AtomicBoolean done) {
        public void work() {
            executors.build().execute(() -> {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(500));
                done.set(true);
            });
        }
    }
}
