package io.github.aphelper.internal.support.tx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.aphelper.App;
import io.github.aphelper.CleanUp;
import io.github.aphelper.CliTester;
import io.github.aphelper.Database;
import io.github.aphelper.Runs;
import io.github.aphelper.internal.support.async.AsyncTasks;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;

/** Each command cancels itself at one point, as Ctrl-C would. The transaction manager is the application's own. */
@Timeout(60)
@ExtendWith(OutputCaptureExtension.class)
class CommitVetoTest {

    public static class Commands {
        @Autowired
        JdbcTemplate jdbc;

        @Autowired
        PlatformTransactionManager manager;

        @Autowired
        AsyncTasks tasks;

        @Transactional
        public void ignores() {
            insert("lost");
            cancel();
        }

        @Transactional
        public void checked() throws InterruptedException {
            insert("lost");
            cancel();
            throw new InterruptedException();
        }

        @Transactional
        public void uncancelled() throws IOException {
            insert("kept");
            throw new IOException("checked");
        }

        public void loops() {
            commit("kept");
            cancel();
            commit("lost");
            insert("after a commit that never was");
        }

        public void swallows() {
            cancel();
            assertThatThrownBy(() -> commit("lost")).isInstanceOf(CancellationException.class);
        }

        public List<String> late() {
            commit("kept");
            Runs.cancelCurrent();
            return List.of("kept");
        }

        /** The pool's thread is the same for both tasks, and only the first was handed over. */
        public void handsOver() throws Exception {
            ExecutorService pool = Executors.newSingleThreadExecutor();
            cancel();
            pool.submit(tasks.decorate(() -> {
                assertThat(Thread.interrupted()).isTrue();
                commit("lost");
            }));
            pool.submit(() -> commit("kept")).get();
            pool.shutdown();
        }

        public void records() {
            cancel();
            TransactionTemplate update = new TransactionTemplate(manager);
            update.setName("org.springframework.batch.core.repository.support.SimpleJobRepository.update");
            update.executeWithoutResult(status -> insert("kept"));
            commit("lost");
        }

        public void cleansUp() {
            try {
                Runs.cancelCurrent();
                commit("lost");
            } finally {
                CleanUp.run(() -> {
                    assertThat(Thread.currentThread().isInterrupted()).isFalse();
                    commit("audit");
                });
                assertThat(Thread.currentThread().isInterrupted()).isTrue();
                commit("lost too");
            }
        }

        @Transactional
        public void cleansUpInsideATransaction() {
            insert("lost");
            cancel();
            TransactionTemplate separate = new TransactionTemplate(manager);
            separate.setPropagationBehavior(TransactionDefinition.PROPAGATION_REQUIRES_NEW);
            CleanUp.run(() -> separate.executeWithoutResult(status -> insert("audit")));
        }

        /** The manual states this limit: the starter does not guess whose work a shared pool runs. */
        public void usesTheCommonPool() {
            cancel();
            CompletableFuture.runAsync(() -> commit("kept")).join();
        }

        private void commit(String name) {
            new TransactionTemplate(manager).executeWithoutResult(status -> insert(name));
        }

        private void insert(String name) {
            jdbc.update("insert into rows values (?)", name);
        }

        private static void cancel() {
            Runs.cancelCurrent();
            Thread.interrupted();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "ignores, 130, ''",
        "checked, 130, ''",
        "uncancelled, 1, kept",
        "loops, 130, kept",
        "swallows, 130, ''",
        "late, 0, kept",
        "handsOver, 130, kept",
        "records, 130, kept",
        "cleansUp, 130, audit",
        "cleansUpInsideATransaction, 130, audit",
        "usesTheCommonPool, 0, kept"
    })
    void onlyWhatCommittedBeforeTheCancellationStays(String method, int code, String rows, CapturedOutput log) {
        App.of("meta: {function: " + method + "}", Commands.class)
                .withUserConfiguration(Database.class)
                .run(context -> {
                    FutureTask<CliTester.Result> run = new FutureTask<>(
                            () -> context.getBean(CliTester.class).run());
                    new Thread(run).start();
                    assertThat(run.get().exitCode()).as(run.get().err()).isEqualTo(code);
                    assertThat(String.join(
                                    ",",
                                    context.getBean(JdbcTemplate.class)
                                            .queryForList("select name from rows", String.class)))
                            .isEqualTo(rows);
                    assertThat(log.getAll() + run.get().out() + run.get().err()).doesNotContain("overridden");
                });
    }
}
