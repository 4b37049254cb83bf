package io.github.aphelper;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.aphelper.autoconfigure.AphelperAutoConfiguration;
import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.core.text.Json;
import io.github.aphelper.internal.entry.attach.AttachClient;
import io.github.aphelper.internal.entry.attach.AttachedLines;
import io.github.aphelper.internal.entry.attach.PrivateSocket;
import io.github.aphelper.internal.entry.mcp.Session;
import io.github.aphelper.internal.entry.shell.InteractiveShell;
import io.github.aphelper.internal.entry.shell.ModeDispatcher;
import io.github.aphelper.internal.entry.shell.ShellSession;
import io.github.aphelper.internal.run.Ending;
import io.github.aphelper.internal.run.Run;
import io.github.aphelper.internal.run.RunListener;
import io.github.aphelper.internal.run.TaskGroup;
import io.github.aphelper.internal.run.WayIn;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.CtrlC;
import io.github.aphelper.internal.terminal.Platform;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration;
import org.springframework.boot.test.util.TestPropertyValues;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.scheduling.annotation.Async;
import org.springframework.transaction.annotation.Transactional;

/**
 * Every way in, by the moment of cancelling, by the kind of result. The command inserts a row and writes an atomic file, and so
 * does its {@code @Async} task. SignalsIT and ResidentClientsIT send the real signals.
 */
@Timeout(60)
class RunTableTest {
    enum Way {
        ONE_SHOT,
        SHELL,
        SCRIPT,
        ATTACH,
        RESIDENT,
        TOOL,
        CLI_RUNNER,
        CLI_TESTER
    }

    enum Moment {
        NEVER,
        IN_THE_METHOD,
        WHILE_PRINTING,
        WHILE_TASKS_RUN,
        AFTERWARDS
    }

    private static final List<String> KINDS = List.of("nothing", "object", "list", "stream", "future", "bytes");

    @TempDir
    static Path folder;

    private static AnnotationConfigApplicationContext context;
    private static LineExecutor executor;

    /** What the test and the command of one case share. */
    private static volatile Scene scene;

    static class Scene {
        final Moment moment;
        final Semaphore paused = new Semaphore(0);
        final CountDownLatch taskBegan = new CountDownLatch(1);
        final CountDownLatch taskMayEnd = new CountDownLatch(1);
        final List<String> cleanUps = new CopyOnWriteArrayList<>();
        final CompletableFuture<Ending> lineEnded = new CompletableFuture<>();
        volatile Run run;
        volatile Thread thread;

        Scene(Moment moment) {
            this.moment = moment;
        }

        /** Waits for the cancellation, if this is its moment. */
        String pause(Moment here) {
            if (moment == here) {
                paused.release();
                try {
                    Thread.sleep(Long.MAX_VALUE);
                } catch (InterruptedException cancelled) {
                    throw new IllegalStateException(cancelled);
                }
            }
            return "printed";
        }
    }

    public static class Row {
        public String getText() {
            return scene.pause(Moment.WHILE_PRINTING);
        }
    }

    @Transactional
    public static class Commands {
        @Autowired
        JdbcTemplate jdbc;

        @Autowired
        Background background;

        public void nothing(Writer out) throws Exception {
            try {
                jdbc.update("insert into rows values ('method')");
                out.write("head ");
                background.append(out);
                scene.taskBegan.await();
                scene.pause(Moment.IN_THE_METHOD);
            } finally {
                scene.cleanUps.add("method");
            }
        }

        public Row object(Writer out) throws Exception {
            nothing(out);
            return new Row();
        }

        public List<Row> list(Writer out) throws Exception {
            return List.of(object(out));
        }

        public Stream<Row> stream(Writer out) throws Exception {
            return Stream.of(object(out));
        }

        public CompletableFuture<Row> future(Writer out) throws Exception {
            return CompletableFuture.completedFuture(object(out));
        }

        public InputStream bytes(Writer out) throws Exception {
            nothing(out);
            return new InputStream() {
                @Override
                public int read() {
                    scene.pause(Moment.WHILE_PRINTING);
                    return -1;
                }
            };
        }
    }

    public static class Background {
        @Autowired
        JdbcTemplate jdbc;

        /** It swallows the interrupt and goes on, so Spring alone would commit. */
        @Async
        @Transactional
        public void append(Writer out) throws IOException {
            jdbc.update("insert into rows values ('task')");
            scene.taskBegan.countDown();
            try {
                scene.taskMayEnd.await();
            } catch (InterruptedException ignored) {
                out.write("interrupted ");
            } finally {
                scene.cleanUps.add("task");
            }
            out.write("tail");
        }
    }

    @BeforeAll
    static void start() throws IOException {
        String definition = KINDS.stream()
                .map(kind ->
                        "  %s: {meta: {function: commands.%<s, mcp: true}, args: {out: {type: path, atomic: true}}}\n"
                                .formatted(kind))
                .collect(Collectors.joining("", "meta: {prog: app}\nsubcommands:\n", ""));
        context = new AnnotationConfigApplicationContext();
        TestPropertyValues.of("aphelper.shell.history-size=0").applyTo(context);
        context.registerBean(Cli.class, () -> Cli.fromText(definition));
        context.registerBean("commands", Commands.class);
        context.registerBean(RunListener.class, () -> new RunListener() {
            @Override
            public void parsed(Run run) {
                scene.run = run;
                scene.thread = Thread.currentThread();
                run.onReturn(scene.lineEnded::complete);
            }
        });
        context.register(
                Background.class,
                Database.class,
                TaskExecutionAutoConfiguration.class,
                AphelperAutoConfiguration.class);
        context.refresh();
        executor = context.getBean(LineExecutor.class);
        if (Platform.isWindows()) {
            return;
        }
        new AttachedLines(context, () -> executor).listenOn(socket(Way.ATTACH));
        new AttachedLines(context, () -> executor) {
            @Override
            public WayIn wayIn() {
                return WayIn.RESIDENT;
            }
        }.listenOn(socket(Way.RESIDENT));
    }

    @AfterAll
    static void stop() {
        context.close();
    }

    static Stream<Object[]> table() {
        return Stream.of(Way.values())
                .filter(way -> !Platform.isWindows() || (way != Way.ATTACH && way != Way.RESIDENT))
                .flatMap(way -> Stream.of(Moment.values())
                        .flatMap(moment -> KINDS.stream()
                                .filter(kind -> moment != Moment.WHILE_PRINTING || !kind.equals("nothing"))
                                .map(kind -> new Object[] {way, moment, kind})));
    }

    @ParameterizedTest
    @MethodSource("table")
    void aRunEndsInTheSameWay(Way way, Moment moment, String kind) throws Exception {
        JdbcTemplate jdbc = context.getBean(JdbcTemplate.class);
        jdbc.update("delete from rows");
        Path file = Files.writeString(folder.resolve("out.txt"), "old");
        scene = new Scene(moment);
        boolean returnsFirst = List.of(Way.SHELL, Way.SCRIPT, Way.CLI_RUNNER).contains(way);
        boolean complete = moment == Moment.NEVER || moment == Moment.AFTERWARDS;

        Started started = start(way, kind, file);
        FutureTask<Integer> code = new FutureTask<>(started.code());
        new Thread(code).start();
        if (moment == Moment.IN_THE_METHOD || moment == Moment.WHILE_PRINTING) {
            scene.paused.acquire();
        } else {
            await().pollInterval(Duration.ofMillis(2))
                    .until(() -> scene.lineEnded.isDone() || isWaitingForTasks(scene.thread));
            assertThat(scene.lineEnded.isDone()).isEqualTo(returnsFirst);
            assertThat(file).hasContent("old");
        }
        (complete ? (Executable) scene.taskMayEnd::countDown : started.cancel()).execute();
        assertThat(scene.run.awaitEnd(Duration.ofSeconds(30))).isTrue();
        if (moment == Moment.AFTERWARDS) {
            code.get();
            scene.run.cancel("too late");
        }

        // CliRunner has returned before its task is cancelled. A shell or a script as a whole has not.
        boolean lineSucceeded = complete || (returnsFirst && moment == Moment.WHILE_TASKS_RUN);
        assertThat(scene.lineEnded.get().code()).isEqualTo(lineSucceeded ? 0 : 130);
        assertThat(code.get()).isEqualTo(complete || (way == Way.CLI_RUNNER && lineSucceeded) ? 0 : 130);
        boolean rolledBack =
                moment == Moment.IN_THE_METHOD || (moment == Moment.WHILE_PRINTING && kind.equals("stream"));
        assertThat(String.join(" ", jdbc.queryForList("select name from rows order by name", String.class)))
                .isEqualTo(complete ? "method task" : rolledBack ? "" : "method");
        assertThat(file).hasContent(complete ? "head tail" : "old");
        assertThat(folder).isDirectoryNotContaining("glob:**.tmp");
        assertThat(scene.cleanUps).containsExactlyInAnyOrder("method", "task");
    }

    /** {@code code} runs the line, and {@code cancel} is what Ctrl-C or a signal does for this way in. */
    private record Started(Callable<Integer> code, Executable cancel) {}

    private interface Executable {
        void execute() throws Exception;
    }

    private static Started start(Way way, String kind, Path file) throws Exception {
        List<String> words = List.of(kind, file.toString());
        String line = kind + " '" + file + "'\n";
        InputStream in = new ByteArrayInputStream((way == Way.SHELL || way == Way.SCRIPT ? line : "").getBytes(UTF_8));
        Caller caller =
                Caller.piped(in, OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), name -> null);
        Run process = Run.outermost(way == Way.SHELL ? WayIn.SHELL : WayIn.ONE_SHOT, caller);
        Executable signal = () -> process.cancel("SIGINT");
        Executable ofTheLine = () -> scene.run.cancel("interrupted");
        CtrlC ctrlC = new CtrlC(null);
        return switch (way) {
            case ONE_SHOT ->
                new Started(
                        () -> ModeDispatcher.runWithoutShell(executor, words, process)
                                .code(),
                        signal);
            case SCRIPT ->
                new Started(
                        () -> ModeDispatcher.runWithoutShell(executor, List.of(), process)
                                .code(),
                        signal);
            case SHELL ->
                new Started(
                        () -> process.perform(
                                        executor,
                                        () -> InteractiveShell.open(
                                                new ShellSession(executor), List.of(), process, context))
                                .code(),
                        signal);
            case ATTACH, RESIDENT ->
                new Started(
                        () -> new AttachClient("app", caller, Map.of(), ctrlC).attach(socket(way), words),
                        () -> ctrlC.accept(() -> {}));
            case TOOL -> callTool(kind, file);
            case CLI_RUNNER ->
                new Started(
                        () -> context.getBean(CliRunner.class)
                                .runLine(line.strip())
                                .exitCode(),
                        ofTheLine);
            case CLI_TESTER ->
                new Started(
                        () -> context.getBean(CliTester.class)
                                .runLine(line.strip())
                                .exitCode(),
                        ofTheLine);
        };
    }

    /** The protocol sends no answer to a cancelled call. */
    private static Started callTool(String kind, Path file) throws Exception {
        Session session = new Session(context).initialize();
        return new Started(
                () -> {
                    try (session) {
                        session.send("""
                                {"jsonrpc":"2.0","id":77,"method":"tools/call","params":{"name":"%s","arguments":{"out":%s}}}""".formatted(kind, Json.writeLine(file.toString())));
                        Ending ending = scene.lineEnded.get();
                        return ending.stopped()
                                ? ending.code()
                                : session.next().at("/result/isError").asBoolean() ? 1 : 0;
                    }
                },
                () -> session.send("""
                        {"jsonrpc":"2.0","method":"notifications/cancelled","params":{"requestId":77}}"""));
    }

    private static boolean isWaitingForTasks(Thread thread) {
        return thread != null
                && Stream.of(thread.getStackTrace())
                        .anyMatch(frame -> frame.getClassName().equals(TaskGroup.class.getName())
                                && frame.getMethodName().equals("await"));
    }

    private static PrivateSocket socket(Way way) {
        return new PrivateSocket(folder.resolve("run/" + way.ordinal()));
    }
}
