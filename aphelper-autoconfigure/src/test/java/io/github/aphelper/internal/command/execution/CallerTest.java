package io.github.aphelper.internal.command.execution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.App;
import io.github.aphelper.CliTester;
import io.github.aphelper.Runs;
import io.github.aphelper.internal.run.Run;
import io.github.aphelper.internal.run.WayIn;
import io.github.aphelper.internal.terminal.Caller;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.scheduling.annotation.Async;
import org.springframework.scheduling.annotation.EnableAsync;

/** Commands see their own caller's streams and directory, also when they run at the same time. */
class CallerTest {
    private static final int CALLERS = 8;

    public static class Commands {
        private final CyclicBarrier allRunning = new CyclicBarrier(CALLERS);

        public void echo() throws Exception {
            allRunning.await(20, TimeUnit.SECONDS);
            String input = new String(System.in.readAllBytes(), UTF_8);
            System.out.printf("%s", input);
            Thread child = new Thread(() -> System.err.print(input));
            child.start();
            child.join();
            allRunning.await(20, TimeUnit.SECONDS);
        }

        @Async
        public CompletableFuture<Void> later() {
            System.out.print("from the pool");
            return CompletableFuture.completedFuture(null);
        }

        public String read(Path typed, Path text, File old) throws IOException {
            return Files.readString(typed) + Files.readString(text) + Files.readString(old.toPath());
        }
    }

    @EnableAsync
    static class Pool {}

    private final ApplicationContextRunner app = App.of("""
        meta: {fromfile_prefix_chars: '@'}
        subcommands:
          echo: {meta: {function: echo}}
          later: {meta: {function: later}}
          read: {meta: {function: read}, args: {typed: {type: existing_file}, text: {}, old: {}}}
        """, Commands.class);

    @Test
    void commandsThatRunTogetherAndTheirThreadsKeepToTheirOwnStreams() {
        PrintStream before = System.out;
        ExecutorService callers = Executors.newFixedThreadPool(CALLERS);
        App.test(app, tester -> {
            List<CompletableFuture<CliTester.Result>> runs = IntStream.range(0, CALLERS)
                    .mapToObj(i -> CompletableFuture.supplyAsync(
                            () -> tester.withStdin("é" + i).run("echo"), callers))
                    .toList();
            for (int i = 0; i < CALLERS; i++) {
                assertThat(runs.get(i).join()).isEqualTo(new CliTester.Result(0, "é" + i, "é" + i));
            }
        });
        callers.shutdown();
        assertThat(System.out).isSameAs(before);
    }

    @Test
    void aThreadOfSpringsPoolWorksForWhoeverSubmittedTheTask() {
        App.test(
                app.withUserConfiguration(Pool.class)
                        .withConfiguration(AutoConfigurations.of(TaskExecutionAutoConfiguration.class))
                        .withPropertyValues("spring.task.execution.pool.core-size=1"),
                tester -> {
                    assertThat(App.out(tester, "later")).isEqualTo("from the pool");
                    assertThat(App.out(tester, "later")).isEqualTo("from the pool");
                });
    }

    @Test
    void aThreadThatOutlivesItsCommandWritesToTheProcessAgain() throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ExecutorService survivor = Executors.newSingleThreadExecutor();
        Runs.perform(
                WayIn.TEST,
                caller(out, Path.of("")),
                () -> CompletableFuture.supplyAsync(() -> 0, survivor).join());
        Runs.perform(
                WayIn.TEST,
                caller(out, Path.of("")),
                () -> CompletableFuture.supplyAsync(
                                () -> {
                                    System.out.println("not for either caller");
                                    return 0;
                                },
                                survivor)
                        .join());
        survivor.shutdown();
        assertThat(out.size()).isZero();
    }

    @Test
    void pathsAndArgumentFilesStartFromTheCallersDirectory(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("a"), "x");
        Files.writeString(folder.resolve("words"), "read\na\na\na");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        app.run(context -> context.getBean(LineExecutor.class)
                .execute(List.of("@words"), Run.of(WayIn.TEST, caller(out, folder))));
        assertThat(out.toString(UTF_8)).isEqualToIgnoringNewLines("xxx");
    }

    private static Caller caller(OutputStream out, Path directory) {
        Caller piped = Caller.piped(InputStream.nullInputStream(), out, out, name -> null);
        return new Caller(piped.in(), piped.out(), piped.err(), piped.terminal(), piped.environment(), directory);
    }

    /** Parallel JUnit runs tests on a fork-join pool, which adds a worker while a command waits. */
    @Test
    void aWorkerThatAPoolAddsDuringACommandIsNotTheCommands() {
        ForkJoinPool tests = new ForkJoinPool(1);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        tests.submit(() -> Runs.perform(WayIn.TEST, caller(out, Path.of("")), () -> {
                    CountDownLatch logged = new CountDownLatch(1);
                    tests.execute(() -> {
                        System.out.println("another test's log");
                        logged.countDown();
                    });
                    Phaser waiting = new Phaser(1);
                    tests.execute(waiting::arrive);
                    waiting.awaitAdvance(0);
                    Awaitility.await().pollInSameThread().until(() -> logged.getCount() == 0);
                    System.out.print("own");
                }))
                .join();
        tests.shutdown();
        assertThat(out.toString(UTF_8)).isEqualTo("own");
    }
}
