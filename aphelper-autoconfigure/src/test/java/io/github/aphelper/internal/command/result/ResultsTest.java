package io.github.aphelper.internal.command.result;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.App;
import io.github.aphelper.CliTester;
import io.github.aphelper.UsageException;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.ExitCodeExceptionMapper;
import org.springframework.boot.ExitCodeGenerator;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class ResultsTest {
    record Row(String name, long size, Path path) {}

    static class Refusal extends RuntimeException implements ExitCodeGenerator {
        @Override
        public int getExitCode() {
            return 42;
        }
    }

    static class Mapper implements ExitCodeExceptionMapper {
        @Override
        public int getExitCode(Throwable exception) {
            return exception instanceof NoSuchFileException ? 66 : 0;
        }
    }

    static class Commands {
        public Object run(String what) throws Exception {
            return switch (what) {
                case "nothing" -> Optional.empty();
                case "three" -> 3;
                case "wrapping" -> 256;
                case "text" -> "a line";
                case "long" -> 3L;
                case "later" -> CompletableFuture.completedFuture("done");
                case "rows" -> Stream.of(new Row("日本", 1200, Path.of("a")), new Row("x\u001b", 5, null));
                case "none" -> IntStream.empty();
                case "cut" -> Stream.of(1, 0).map(divisor -> 1 / divisor);
                case "map" -> new TreeMap<>(Map.of("a", List.of(1), "bcd", 2));
                case "fail" -> throw new IllegalStateException("it broke with hunter2");
                case "file" -> throw new UncheckedIOException(new NoSuchFileException("a.txt"));
                case "refuse" -> throw new Refusal();
                default -> throw new UsageException("what is " + what + "?");
            };
        }
    }

    private final ApplicationContextRunner app = App.of(
            "meta: {function: run}\nargs: {what: {}, key: {long: --key, secret: true}}", Commands.class, Mapper.class);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            nothing  | 0   | ~~ | ~~
            three    | 3   | ~~ | ~~
            wrapping | 255 | ~~ | ~~
            text     | 0   | a line | ~~
            long     | 0   | 3 | ~~
            none     | 0   | [] | ~~
            later    | 0   | done | ~~
            map      | 0   | {"a":[1],"bcd":2} | ~~
            rows     | 0   | [{"name":"日本","size":1200,"path":"a"},{"name":"x\\u001B","size":5,"path":null}] | ~~
            fail --key hunter2 | 1 | ~~ | cli: error: it broke with ***
            file     | 66  | ~~ | cli: error: a.txt: No such file or directory
            refuse   | 42  | ~~ | cli: error: Refusal
            """)
    void turnsResultsAndExceptionsIntoOutputAndCodes(String line, int code, String out, String err) {
        App.test(
                app,
                tester -> assertThat(tester.runLine(line))
                        .isEqualTo(new CliTester.Result(
                                code, out.isEmpty() ? "" : out + "\n", err.isEmpty() ? "" : err + "\n")));
    }

    @Test
    void aStreamIsWrittenAsItComes() {
        App.test(
                app,
                tester -> assertThat(tester.run("cut"))
                        .isEqualTo(new CliTester.Result(1, "[1", "cli: error: / by zero\n")));
    }

    @Test
    void aShortSecretIsNotSpeltOutByItsMasks() {
        App.test(app, tester -> assertThat(App.usageError(tester, "a --key a")).isEqualTo("what is ***?"));
    }

    @Test
    void aMethodCanRaiseAUsageError() {
        App.test(app, tester -> assertThat(App.usageError(tester, "that")).isEqualTo("what is that?"));
    }

    @Test
    void showsTheStackTraceOnRequest() {
        App.test(
                app.withPropertyValues("aphelper.stack-trace=true"),
                tester -> assertThat(tester.run("fail").err()).contains("\tat " + Commands.class.getName()));
    }

    @Test
    void aPropertyForcesATable() {
        App.test(app.withPropertyValues("aphelper.output=table"), tester -> {
            assertThat(App.out(tester, "rows")).isEqualTo("NAME   SIZE  PATH\n日本   1200  a\nx\\x1b     5");
            assertThat(App.out(tester, "map")).isEqualTo("a    [1]\nbcd  2");
        });
    }
}
