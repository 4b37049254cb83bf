package io.github.aphelper.internal.command.execution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.App;
import io.github.aphelper.CliTester;
import io.github.aphelper.Database;
import io.github.aphelper.Runs;
import io.github.aphelper.internal.run.Run;
import io.github.aphelper.internal.run.WayIn;
import io.github.aphelper.internal.terminal.Caller;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.scheduling.annotation.Async;

/** A run's output follows its caller, and ends with its cancellation or its reader. */
@Timeout(60)
class RunOutputTest {
    private static final String DEFINITION = """
            meta: {}
            subcommands:
              kept: {meta: {function: kept}}
              rows: {meta: {function: rows}, args: {format: {long: --format, action: output_format}}}
              bytes: {meta: {function: bytes}}
              flood: {meta: {function: flood}}
            """;

    public static class Commands {
        private final PrintStream out = System.out;
        private final InputStream in = System.in;

        public void kept() throws IOException {
            out.print("read " + new String(in.readAllBytes(), UTF_8));
        }

        public Stream<Map<String, Integer>> rows() {
            return Stream.iterate(1, n -> n + 1).map(n -> Map.of("n", n == 3 ? swallowCancellation() : n));
        }

        public InputStream bytes() {
            return new InputStream() {
                @Override
                public int read() {
                    return swallowCancellation();
                }
            };
        }

        @Async
        public void flood() {
            while (true) {
                out.println("y");
            }
        }

        private static int swallowCancellation() {
            Runs.cancelCurrent();
            Thread.interrupted();
            return 3;
        }
    }

    private final ApplicationContextRunner app = App.of(DEFINITION, Commands.class)
            .withUserConfiguration(Database.class)
            .withBean(SimpleAsyncTaskExecutor.class);

    @Test
    void streamsThatABeanKeepsFollowTheCaller() {
        App.test(app, tester -> {
            assertThat(App.out(tester.withStdin("a"), "kept")).isEqualTo("read a");
            assertThat(App.out(tester.withStdin("kept\nkept"), "")).isEqualTo("read read");
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rows --format table",
                "rows --format json",
                "rows --format jsonl",
                "rows --format csv",
                "rows --format yaml",
                "bytes"
            })
    void printingStopsAlthoughTheSourceSwallowsTheInterrupt(String line) {
        App.test(app, tester -> {
            CliTester.Result result = tester.runLine(line);
            assertThat(result.exitCode()).isEqualTo(130);
            assertThat(result.out()).doesNotContain("3", "\3");
        });
    }

    @Test
    void aTaskEndsWhenTheReaderHasLeft() {
        app.run(context -> {
            OutputStream closed = OutputStream.nullOutputStream();
            closed.close();
            ByteArrayOutputStream err = new ByteArrayOutputStream();
            Run run = Run.of(WayIn.ONE_SHOT, Caller.piped(InputStream.nullInputStream(), closed, err, name -> null));
            assertThat(context.getBean(LineExecutor.class)
                            .execute(List.of("flood"), run)
                            .code())
                    .isEqualTo(141);
            assertThat(err.size()).isZero();
        });
    }
}
