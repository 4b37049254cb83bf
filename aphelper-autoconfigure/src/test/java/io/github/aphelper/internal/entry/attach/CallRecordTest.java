package io.github.aphelper.internal.entry.attach;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import io.github.aphelper.App;
import io.github.aphelper.CliTester;
import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.support.async.AsyncTasks;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.CtrlC;
import io.github.aphelper.internal.terminal.DaemonThreads;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Autowired;

/** Cancelling calls, listing them, and what the log says of them. */
@Timeout(60)
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "attaching needs Unix")
class CallRecordTest {
    private static final String USER = System.getProperty("user.name");
    private static final String DEFINITION = """
            meta: {prog: cli}
            subcommands:
              hang: {meta: {function: hang}, args: {key: {long: --key, secret: true}}}
              deaf: {meta: {function: deaf}}
              flood: {meta: {function: flood}}
              task: {meta: {function: task}}
              hello: {meta: {function: hello}}
            """;

    @TempDir
    Path folder;

    private final List<String> log = new CopyOnWriteArrayList<>();
    private final Logger logger = (Logger) LoggerFactory.getLogger(AttachServer.LOGGER);
    private final CtrlC ctrlC = new CtrlC(null);
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private Commands commands;
    private AttachServer server;

    static class Commands {
        final Semaphore started = new Semaphore(0);
        final Semaphore mayEnd = new Semaphore(0);

        @Autowired
        AsyncTasks tasks;

        public void hang(String key) throws InterruptedException {
            started.release();
            mayEnd.acquire();
        }

        public String deaf() {
            started.release();
            mayEnd.acquireUninterruptibly();
            return "done";
        }

        public void flood() {
            started.release();
            while (true) {
                System.out.println("y".repeat(100));
            }
        }

        public void task() {
            new Thread(tasks.decorate(new FutureTask<>(() -> {
                        hang("");
                        return null;
                    })))
                    .start();
        }

        public String hello() {
            return "hello";
        }
    }

    @BeforeEach
    void record() {
        AppenderBase<ILoggingEvent> appender = new AppenderBase<>() {
            @Override
            protected void append(ILoggingEvent event) {
                log.add(event.getFormattedMessage().replace(USER, "me").replaceAll("in \\d+ ms", "in N ms"));
            }
        };
        appender.start();
        logger.addAppender(appender);
        logger.setLevel(Level.INFO);
    }

    @AfterEach
    void stopRecording() {
        logger.detachAndStopAllAppenders();
        logger.setLevel(null);
    }

    @ParameterizedTest
    @ValueSource(strings = {"hang", "flood", "task"})
    void ctrlCStopsTheCommandAndTheCallerLearnsIt(String command) {
        attached(() -> {
            Future<Integer> code = begin(OutputStream.nullOutputStream(), command);
            ctrlC.accept(() -> {});
            assertThat(code.get()).isEqualTo(130);
            assertThat(err.toString(UTF_8)).endsWith("cli: interrupted; the command was stopped\n");
            assertThat(log)
                    .containsExactly(
                            "call 1: me started [" + command + "]",
                            "call 1: me ran [" + command
                                    + "] with exit code 130 in N ms; interrupted; the command was stopped");
        });
    }

    @Test
    void theCallerWaitsForACommandThatFinishesAnyway() {
        attached(() -> {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            Future<Integer> code = begin(out, "deaf");
            ctrlC.accept(() -> {});
            await().until(() -> err.toString(UTF_8).contains("waiting for the command to stop; press Ctrl-C again"));
            commands.mayEnd.release();
            assertThat(code.get()).isZero();
            assertThat(out).hasToString("done\n");
            assertThat(err.toString(UTF_8)).endsWith("cli: interrupted; the command had finished, with exit code 0\n");
        });
    }

    @Test
    void aSecondCtrlCLeavesAndTheCallStaysListed() {
        attached(() -> {
            begin(OutputStream.nullOutputStream(), "deaf");
            CountDownLatch exited = new CountDownLatch(1);
            ctrlC.accept(exited::countDown);
            await().until(() -> run("--aphelper-calls").out().contains("deaf  (cancelled)"));
            assertThat(exited.getCount()).isOne();
            ctrlC.accept(exited::countDown);
            assertThat(exited.getCount()).isZero();
            assertThat(err.toString(UTF_8)).contains("the command is still running, as call 1;");
            commands.mayEnd.release();
            await().until(() ->
                    log.stream().anyMatch(line -> line.startsWith("call 1: me ran [deaf] with exit code 130")));
        });
    }

    @Test
    void callsAreListedAndCancelledWhenAllSlotsAreTaken() {
        attached(() -> {
            Future<Integer> first = begin(OutputStream.nullOutputStream(), "hang", "--key", "hunter2");
            List<SocketChannel> others = new ArrayList<>(List.of(TestClient.begin(socket(), "flood")));
            while (others.size() < AttachServer.MAX_CALLS - 1) {
                others.add(TestClient.begin(socket(), "hang"));
            }
            assertThat(run("hang", "--key=hunter2").exitCode()).isOne();
            assertThat(log).contains("Refused [hang --key=***] of me: it has 64 calls already");
            assertThat(run("--aphelper-calls").out())
                    .hasLineCount(65)
                    .containsPattern("^ID +USER +AGE +LINE\n1 +" + USER + " +\\d+s +hang --key \\*\\*\\*\n2 ");
            assertThat(run("--aphelper-cancel", "1"))
                    .isEqualTo(new CliTester.Result(0, "call 1: the command was stopped\n", ""));
            assertThat(first.get()).isEqualTo(130);
            assertThat(err).hasToString("cli: cancelled by " + USER + "; the command was stopped\n");
            assertThat(run("hello").out()).isEqualTo("hello\n");
            assertThat(run("--aphelper-cancel", "1").err()).startsWith("cli: error: no call 1 is running");
            assertThat(run("--aphelper-cancel").exitCode()).isEqualTo(2);

            // Its client reads nothing.
            assertThat(run("--aphelper-cancel", "2").exitCode()).isZero();
            await().until(() -> !run("--aphelper-calls").out().contains("flood"));
            others.forEach(AttachServer::hangUp);
            await().until(() -> log.contains(
                    "call 3: me ran [hang] with no exit code in N ms; the caller has gone; the command was stopped"));
            assertThat(log).noneMatch(line -> line.contains("hunter2"));
        });
    }

    @Test
    void aCommandThatAShutdownCutsOffIsOnRecordEvenIfItNeverEnds() {
        attached(() -> {
            Future<Integer> code = begin(OutputStream.nullOutputStream(), "deaf");
            assertThat(server.close(Duration.ZERO)).containsExactly("deaf");
            assertThat(code.get()).isOne();
            assertThat(log)
                    .containsExactly(
                            "call 1: me started [deaf]",
                            "call 1: me ran [deaf] with exit code 1 in N ms; cut off by the application's shutdown; the command was still running");
            commands.mayEnd.release();
        });
    }

    @Test
    void eachLineOfAScriptIsLoggedAndCompletionRequestsAreNot() {
        attached(() -> {
            TestClient.run(
                    socket(), new ByteArrayInputStream("hello\nnope".getBytes(UTF_8)), Map.of(), folder, List.of());
            assertThat(run("--aphelper-complete", "hang", "--key", "").exitCode())
                    .isZero();
            assertThat(log)
                    .containsExactly(
                            "call 1: me started [--aphelper-shell]",
                            "call 1.1: me started [hello]",
                            "call 1.1: me ran [hello] with exit code 0 in N ms",
                            "call 1.2: me started [nope]",
                            "call 1.2: me ran [nope] with exit code 2 in N ms",
                            "call 1: me ran [--aphelper-shell] with exit code 2 in N ms");
        });
    }

    private void attached(org.junit.jupiter.api.function.Executable test) {
        App.of(DEFINITION, Commands.class).run(context -> {
            commands = context.getBean(Commands.class);
            server = new AttachedLines(context.getSourceApplicationContext(), () -> context.getBean(LineExecutor.class))
                    .listenOn(socket());
            test.execute();
        });
    }

    /** Returns once the command is running. */
    private Future<Integer> begin(OutputStream out, String... words) throws InterruptedException {
        AttachClient client = new AttachClient(
                "cli", Caller.piped(InputStream.nullInputStream(), out, err, name -> null), Map.of(), ctrlC);
        FutureTask<Integer> code = new FutureTask<>(() -> client.attach(socket(), List.of(words)));
        DaemonThreads.start("client", code);
        commands.started.acquire();
        return code;
    }

    private CliTester.Result run(String... words) {
        return TestClient.run(socket(), words);
    }

    private PrivateSocket socket() {
        return new PrivateSocket(folder.resolve("run/s"));
    }
}
