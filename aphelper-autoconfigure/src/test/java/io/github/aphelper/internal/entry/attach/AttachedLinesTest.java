package io.github.aphelper.internal.entry.attach;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.aphelper.App;
import io.github.aphelper.CliTester;
import io.github.aphelper.Heap;
import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.support.async.AsyncTasks;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowingConsumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.annotation.Autowired;

/** Lines that come over the socket, against a context. */
@Timeout(300)
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "attaching needs Unix")
class AttachedLinesTest {
    private static final String DEFINITION = """
            meta: {fromfile_prefix_chars: '@'}
            subcommands:
              echo: {meta: {function: echo}, args: {word: {long: --word, env: WORD}}}
              read: {meta: {function: read}, args: {file: {type: existing_file}}}
              ready: {meta: {function: ready}}
              hang: {meta: {function: hang}}
              later: {meta: {function: later}}
              """;

    @TempDir
    Path folder;

    static class Commands {
        final AtomicInteger interrupted = new AtomicInteger();

        @Autowired
        AsyncTasks tasks;

        public String echo(String word) throws IOException {
            System.out.println(word);
            System.err.println(word + new String(System.in.readAllBytes(), UTF_8));
            return word;
        }

        public String read(Path file) throws IOException {
            return Files.readString(file);
        }

        public String ready() throws IOException {
            return System.in.available() + " bytes";
        }

        public void hang() throws InterruptedException {
            try {
                System.out.println("hanging");
                new CountDownLatch(1).await();
            } finally {
                interrupted.incrementAndGet();
            }
        }

        public void later() {
            CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS)
                    .execute(tasks.decorate(() -> System.out.println("later")));
        }
    }

    private void attached(ThrowingConsumer<Commands> test) {
        App.of(DEFINITION, Commands.class).run(context -> {
            new AttachedLines(context.getSourceApplicationContext(), () -> context.getBean(LineExecutor.class))
                    .listenOn(socket());
            test.accept(context.getBean(Commands.class));
        });
    }

    private PrivateSocket socket() {
        return new PrivateSocket(folder.resolve("run/s"));
    }

    private CliTester.Result run(String stdin, String... words) {
        return TestClient.run(
                socket(),
                new ByteArrayInputStream(stdin.getBytes(UTF_8)),
                Map.of("WORD", "theirs"),
                folder,
                List.of(words));
    }

    @Test
    void theEnvironmentAndTheDirectoryAreTheCallers() {
        attached(commands -> {
            assertThat(run("!", "echo")).isEqualTo(new CliTester.Result(0, "theirs\ntheirs\n", "theirs!\n"));
            Files.writeString(folder.resolve("words"), "read\nwords");
            assertThat(run("", "@words").out()).isEqualTo("read\nwords\n");
            assertThat(run("abc", "ready").out()).isEqualTo("3 bytes\n");
        });
    }

    @Test
    void withoutWordsTheInputIsAScript() {
        attached(commands -> {
            assertThat(run("ready\nexit 3").exitCode()).isEqualTo(3);
            assertThat(run("").exitCode()).isEqualTo(1);
        });
    }

    @Test
    void noWordIsAPropertyOrADescriptorOfTheApplication() {
        attached(commands -> {
            assertThat(run("", "echo", "--aphelper.output=json").err())
                    .contains("unrecognized arguments: --aphelper.output=json");
            assertThat(run("", "read", "/dev/stdin").err())
                    .contains("/dev/stdin cannot be opened by the running application");
            Files.createSymbolicLink(folder.resolve("link"), Path.of("/dev/./stdin"));
            assertThat(run("", "echo", "--word=link").err())
                    .contains("link cannot be opened by the running application");
            assertThat(run("", "echo", "--word=see /dev/tty").exitCode()).isZero();
        });
    }

    @Test
    void aCallWaitsForItsBackgroundTasks() {
        attached(commands -> assertThat(run("", "later").out()).isEqualTo("later\n"));
    }

    @Test
    @Tag("slow")
    void tenThousandCallsMixNoOutputAndLeakNothing() {
        attached(commands -> {
            callMany(1000);
            long descriptors = openDescriptors();
            long heap = Heap.liveBytes();
            callMany(10_000);
            assertThat(commands.interrupted).hasValue(1100);
            // Sockets and references are released by other threads, a moment after the calls end.
            await().untilAsserted(() -> {
                assertThat(openDescriptors()).isLessThanOrEqualTo(descriptors);
                assertThat(Heap.liveBytes() - heap).isLessThan(1024 * 1024);
            });
        });
    }

    /** Every tenth is killed midway. At the end, no thread of a call is left. */
    private void callMany(int count) throws Exception {
        ExecutorService clients = Executors.newFixedThreadPool(32);
        try {
            for (Future<Object> call : clients.invokeAll(IntStream.range(0, count)
                    .<Callable<Object>>mapToObj(i -> () -> call(i))
                    .toList())) {
                call.get();
            }
        } finally {
            clients.shutdown();
        }
        await().untilAsserted(() -> assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().matches("aphelper-(call|client).*")));
    }

    private Object call(int number) throws IOException {
        if (number % 10 == 0) {
            try (SocketChannel channel = TestClient.begin(socket(), "hang")) {
                return assertThat(TestClient.next(channel).payload()).startsWith("hanging".getBytes(UTF_8));
            }
        }
        return assertThat(run("<" + number, "echo", "--word=" + number))
                .isEqualTo(new CliTester.Result(0, number + "\n" + number + "\n", number + "<" + number + "\n"));
    }

    private static long openDescriptors() {
        return new File("/dev/fd").list().length;
    }
}
