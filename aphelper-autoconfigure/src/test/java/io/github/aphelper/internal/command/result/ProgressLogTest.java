package io.github.aphelper.internal.command.result;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.App;
import io.github.aphelper.CliTester;
import io.github.aphelper.Progress;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class ProgressLogTest {
    public static class Commands {
        public void backfill(int steps, Progress progress) {
            for (int i = 0; i < steps; i++) {
                progress.start("backfill", 4);
                progress.advance(4);
            }
        }
    }

    @Test
    void withoutATerminalLinesAreOptInAndFew() {
        ApplicationContextRunner app = App.of("meta: {function: backfill}\nargs: {steps: {type: int}}", Commands.class);
        App.test(app, cli -> assertThat(cli.run("1").err()).isEmpty());
        App.test(app.withPropertyValues("aphelper.progress=lines"), cli -> {
            assertThat(cli.run("1"))
                    .isEqualTo(new CliTester.Result(0, "", "backfill: 0 of 4 (0%)\nbackfill: 4 of 4 (100%)\n"));
            assertThat(cli.run("500").err().lines()).hasSizeLessThan(100);
        });
    }

    @Test
    void aLongStepWritesALineNowAndThen() {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        AtomicLong done = new AtomicLong();
        ProgressLog log = new ProgressLog(new PrintStream(err, true, UTF_8), done::get, Duration.ofMillis(5));
        log.start("rows", -1);
        done.set(7);
        org.awaitility.Awaitility.await().until(() -> err.toString(UTF_8).contains("rows: 7"));
        log.finish();
        assertThat(err.toString(UTF_8)).startsWith("rows\n");
    }
}
