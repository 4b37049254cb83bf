package io.github.aphelper.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.encoder.EchoEncoder;
import io.github.aphelper.Runs;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.CallerOutput;
import io.github.aphelper.internal.terminal.Registration;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.logging.log4j.core.impl.Log4jLogEvent;
import org.apache.logging.log4j.message.SimpleMessage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Whose output a thread prints. */
@Timeout(60)
class SystemStreamsTest {
    private final PrintStream realOut = System.out;
    private final InputStream realIn = System.in;
    private final ByteArrayOutputStream process = new ByteArrayOutputStream();
    private final ByteArrayOutputStream first = new ByteArrayOutputStream();
    private final ByteArrayOutputStream second = new ByteArrayOutputStream();
    private final ExecutorService pool = Executors.newSingleThreadExecutor();
    private Registration stopRouting;

    @BeforeEach
    void route() {
        System.setOut(new PrintStream(process, true));
        stopRouting = SystemStreams.keepRouting();
    }

    @AfterEach
    void restore() {
        pool.shutdown();
        stopRouting.close();
        System.setOut(realOut);
        System.setIn(realIn);
    }

    @Test
    void aPoolThatARemoteCommandStartedPrintsToNoCallerUnlessTheTaskWasHandedOver() {
        run(remote(first), () -> {
            on(pool, print("own but not handed over;"));
            on(pool, Task.withoutWaiting(print("first;")));
            onThread(() -> on(pool, print("request;")));
            onThread(() -> run(remote(second), () -> {
                on(pool, print("other;"));
                on(pool, Task.withoutWaiting(print("second;")));
                on(ForkJoinPool.commonPool(), print("common;"));
            }));
        });
        assertOutputs("first;", "second;", "own but not handed over;request;other;common;");
    }

    @Test
    void threadsFollowALocalCallerButNotInAServer() {
        run(local(first), () -> onThread(() -> onThread(print("follows;"))));
        Runs.perform(WayIn.CODE_IN_SERVER, local(second), () -> run(local(second), () -> onThread(print("detached;"))));
        assertOutputs("follows;", "", "detached;");
    }

    @Test
    void aResidentsOnlyCommandGetsPoolsButNotWhatAnEarlierOneLeftBehind() {
        List<Thread> leftBehind = new ArrayList<>();
        share(remote(first), () -> {
            on(pool, print("pool;"));
            onThread(print("child;"));
            leftBehind.add(new Thread(print("left behind;")));
        });
        long unassigned = OwnOutput.now().unassigned();
        share(remote(second), () -> {
            on(pool, print("pool again;"));
            join(leftBehind.get(0));
            assertThat(OwnOutput.now().unassigned()).isEqualTo(unassigned);
            onThread(() -> share(remote(first), () -> on(pool, print("anyone's;"))));
        });
        assertThat(OwnOutput.now().unassigned()).isEqualTo(unassigned + 1);
        assertOutputs("pool;child;", "pool again;", "left behind;anyone's;");
    }

    @Test
    void theConsoleAppendersOfLogbackAndLog4jAreKnown() {
        ConsoleAppender<String> logback = new ConsoleAppender<>();
        logback.setContext(new LoggerContext());
        logback.setEncoder(new EchoEncoder<>());
        logback.start();

        var log4j = org.apache.logging.log4j.core.appender.ConsoleAppender.newBuilder()
                .setFollow(true)
                .setName("test")
                .build();
        log4j.start();
        run(remote(first), () -> {
            logback.doAppend("from Logback");
            log4j.append(Log4jLogEvent.newBuilder()
                    .setMessage(new SimpleMessage("from Log4j"))
                    .build());
            System.out.writeBytes("own".getBytes(UTF_8));
        });
        log4j.stop();
        assertThat(first).hasToString("own");
        assertThat(process.toString(UTF_8)).contains("from Logback", "from Log4j");
    }

    @Test
    void anApplicationMayWrapTheStandardStreams() {
        System.setIn(new ByteArrayInputStream(new byte[] {7, 8}));
        run(local(second), () -> {});
        System.setOut(new PrintStream(System.out, true, UTF_8));
        System.setIn(new BufferedInputStream(System.in));
        PrintStream kept = System.out;
        Caller own = Caller.piped(
                SystemStreams.unrouted(System.in), SystemStreams.unrouted(System.out), second, name -> null);
        Runs.perform(
                WayIn.ONE_SHOT,
                own,
                () -> run(own, () -> {
                    print("one-shot;").run();
                    kept.print("kept;");
                    assertThat(assertDoesNotThrow(() -> System.in.readAllBytes()))
                            .containsExactly(7, 8);
                }));
        run(remote(first), () -> {
            print("attached;").run();
            kept.print("kept;");
            CurrentRun.runForProcess(print("log;"));
        });
        assertOutputs("attached;kept;", "", "one-shot;kept;log;");
    }

    @Test
    void aCancellationReachesNoTaskOfAnEarlierCommandAndNoSchedule() throws Exception {
        List<Boolean> cancelled = new CopyOnWriteArrayList<>();
        Runnable check = () -> cancelled.add(CurrentRun.isCancelled());
        ScheduledExecutorService scheduler = Executors.newSingleThreadScheduledExecutor();
        Runnable periodic = (Runnable) scheduler.scheduleAtFixedRate(check, 1, 1, TimeUnit.DAYS);
        List<Runnable> tasks = new ArrayList<>();
        onThread(() -> {
            run(local(first), () -> tasks.add(Task.withoutWaiting(check)));
            run(local(first), () -> {
                tasks.add(Task.withoutWaiting(check));
                tasks.add(Task.withoutWaiting(periodic));
                on(pool, () -> {});
                Runs.cancelCurrent();
            });
        });
        tasks.forEach(task -> on(pool, task));
        on(pool, check);
        scheduler.shutdownNow();
        assertThat(cancelled).containsExactly(false, true, false, false);
    }

    private void assertOutputs(String ofFirst, String ofSecond, String ofProcess) {
        assertThat(List.of(first, second, process))
                .map(out -> out.toString(UTF_8))
                .containsExactly(ofFirst, ofSecond, ofProcess);
    }

    private static Runnable print(String text) {
        return () -> System.out.print(text);
    }

    private static void run(Caller caller, Runnable work) {
        Runs.perform(caller.out().isRemote() ? WayIn.ATTACH : WayIn.TEST, caller, work);
    }

    private static void share(Caller caller, Runnable work) {
        Runs.perform(WayIn.RESIDENT, caller, work);
    }

    private static void on(Executor executor, Runnable task) {
        CompletableFuture.runAsync(task, executor::execute).join();
    }

    private static void onThread(Runnable work) {
        on(task -> new Thread(task).start(), work);
    }

    private static void join(Thread thread) {
        thread.start();
        assertDoesNotThrow(() -> thread.join());
    }

    private static Caller local(OutputStream out) {
        return Caller.piped(InputStream.nullInputStream(), out, out, name -> null);
    }

    private static Caller remote(OutputStream out) {
        return local(out).withOut(new CallerOutput(new PrintStream(out), UTF_8, OutputStream.nullOutputStream()));
    }
}
