package io.github.aphelper.internal.command.execution;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.App;
import io.github.aphelper.CliTester;
import io.github.aphelper.CommandExceptionHandler;
import io.github.aphelper.UsageException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.util.NoSuchElementException;
import java.util.OptionalInt;
import java.util.concurrent.ExecutionException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class FailuresTest {
    public static class Commands {
        public void fail(String what) throws Exception {
            switch (what) {
                case "timeout" -> throw new InterruptedIOException("timeout");
                case "wrapped" -> {
                    Thread.currentThread().interrupt();
                    throw new IllegalStateException("gave up", new InterruptedException());
                }
                case "cause" ->
                    throw new RuntimeException(
                            "Import failed.", new UncheckedIOException(new IOException("disk full")));
                case "repeated" -> throw new RuntimeException("cannot save: disk full", new IOException("disk full"));
                case "usage" -> throw new UsageException("bad date", new IOException("deep"));
                case "offline" -> throw new ExecutionException(new ConnectException());
                default -> throw new NoSuchElementException(what);
            }
        }
    }

    private final ApplicationContextRunner app = App.of("meta: {function: fail}\nargs: {what: {}}", Commands.class);

    @AfterEach
    void clearInterrupt() {
        Thread.interrupted();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            timeout  | timeout
            wrapped  | gave up: InterruptedException
            cause    | Import failed: disk full
            repeated | cannot save: disk full
            """)
    void namesTheCausesThatAddSomething(String what, String message) {
        App.test(
                app,
                tester -> assertThat(tester.run(what))
                        .isEqualTo(new CliTester.Result(1, "", "cli: error: " + message + "\n")));
    }

    @Test
    void theCauseOfAUsageErrorShowsOnlyInTheTrace() {
        App.test(app, tester -> assertThat(App.usageError(tester, "usage")).isEqualTo("bad date"));
        App.test(
                app.withPropertyValues("aphelper.stack-trace=true"),
                tester -> assertThat(tester.run("usage").err()).contains("Caused by: java.io.IOException: deep"));
    }

    @Test
    void aHandlerReportsPassesOnOrRethrows() {
        CommandExceptionHandler handler = (failure, command, streams) -> {
            if (failure instanceof NoSuchElementException) {
                throw new UsageException("there is no " + failure.getMessage());
            } else if (failure instanceof ConnectException) {
                streams.err().print("try later");
                return OptionalInt.of(75);
            }
            return OptionalInt.empty();
        };
        App.test(app.withBean(CommandExceptionHandler.class, () -> handler), tester -> {
            assertThat(tester.run("offline")).isEqualTo(new CliTester.Result(75, "", "try later"));
            assertThat(App.usageError(tester, "ada")).isEqualTo("there is no ada");
            assertThat(tester.run("timeout").err()).isEqualTo("cli: error: timeout\n");
        });
    }
}
