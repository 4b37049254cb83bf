package io.github.aphelper.internal.entry.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.aphelper.App;
import io.github.aphelper.Cli;
import io.github.aphelper.CliRunner;
import io.github.aphelper.CliTester;
import io.github.aphelper.Streams;
import io.github.aphelper.UsageException;
import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.core.outcome.CliAccess;
import io.github.aphelper.internal.entry.history.HistoryMasks;
import io.github.aphelper.internal.run.Ending;
import io.github.aphelper.internal.run.Run;
import io.github.aphelper.internal.run.WayIn;
import io.github.aphelper.internal.terminal.Caller;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

/** Pipes, redirections and comments in scripts. */
@org.junit.jupiter.api.condition.DisabledOnOs(org.junit.jupiter.api.condition.OS.WINDOWS)
class OperatorsTest {
    private static final String DEFINITION = """
            meta: {prog: app}
            subcommands:
              say: {meta: {function: say}, args: {words: {nargs: '*'}, token: {long: --token, secret: true}}}
              quiet: {meta: {function: quiet}}
              late: {meta: {function: late}}
              fail: {meta: {function: fail}, args: {code: {type: int}}}
              upper: {meta: {function: upper}}
              endless: {meta: {function: endless}, args: {o: {short: -o, action: output_format}}}
            """;

    public static class Commands {
        public String say(List<String> words, String token) {
            return String.join(",", words);
        }

        public void quiet() {}

        public void late(Streams streams) {
            streams.out().println("a row");
            throw new UsageException("too late");
        }

        public int fail(int code) {
            return code;
        }

        public String upper(Streams streams) throws IOException {
            return streams.reader().readLine().toUpperCase(Locale.ROOT);
        }

        public Stream<Integer> endless() {
            return Stream.iterate(0, i -> i + 1);
        }
    }

    @TempDir
    Path folder;

    private final ApplicationContextRunner plain = App.of(DEFINITION, Commands.class);
    private final ApplicationContextRunner app = plain.withPropertyValues("aphelper.shell.operators=true");

    /** In a script, {@code @} stands for the test's folder. */
    private CliTester.Result run(ApplicationContextRunner runner, String script) {
        List<CliTester.Result> result = new ArrayList<>();
        App.test(
                runner,
                cli -> result.add(
                        cli.withStdin(script.replace("@", folder + "/")).run()));
        return result.get(0);
    }

    @Test
    void aTrailingCommentSwallowsNothing() {
        String script = "say a # don't\nsay b\nsay c # it's fine";
        assertThat(run(app, script)).isEqualTo(new CliTester.Result(0, "a\nb\nc\n", ""));
        assertThat(run(plain, script).err())
                .isEqualTo(
                        "app: warning: '#' is passed as an argument; quote it, or set aphelper.shell.operators=true\n");
    }

    @Test
    void withoutThePropertyAnOperatorIsAWordWithAWarning() {
        CliTester.Result result = run(plain, "say a > b | c\nsay '>' \"|\" a#b");
        assertThat(result.out()).isEqualTo("a,>,b,|,c\n>,|,a#b\n");
        assertThat(result.err()).hasLineCount(1).contains("'>' is passed as an argument");
        assertThat(run(app, "say >b").err()).contains("a word that starts with '>' is passed as an argument");
    }

    @Test
    void filesAreWrittenAppendedAndRead() {
        assertThat(
                        run(
                                app,
                                "say a > @f\nsay >> @f b\nupper < @f > @g\nsay x > @h\nquiet > @h\nsay longer > @i\nsay y > @i"))
                .isEqualTo(new CliTester.Result(0, "", ""));
        assertThat(folder.resolve("f")).hasContent("a\nb\n");
        assertThat(folder.resolve("g")).hasContent("A\n");
        assertThat(folder.resolve("h")).isEmptyFile();
        assertThat(folder.resolve("i")).hasContent("y\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            say --wrong > @f        ; 2 ; unrecognized arguments
            say --wrong | cat > @f  ; 2 ; unrecognized arguments
            fail 3 > @f             ; 3 ; exit code 3
            upper < @f > @f         ; 2 ; both the input and the output
            upper < @f >> @./f      ; 2 ; both the input and the output
            say @f > @f             ; 2 ; is also the file that the output is redirected to
            script @f > @f          ; 2 ; both the input and the output
            late > @f               ; 2 ; too late
            upper < @none > @f      ; 1 ; none: No such file or directory
            say a > @none/f         ; 1 ; No such file or directory
            say a > @               ; 1 ; Is a directory
            say a >                 ; 2 ; expected a file after >
            say a > @f > @g         ; 2 ; only one output
            say a > @f | cat        ; 2 ; only one output
            say a |                 ; 2 ; expected a program after |
            > @f                    ; 2 ; expected a command before >
            """)
    void aLineThatFailsLeavesTheFile(String line, int code, String error) throws IOException {
        Path file = Files.writeString(folder.resolve("f"), "old\n");
        CliTester.Result result = run(app, line);
        assertThat(result.exitCode()).isEqualTo(code);
        assertThat(result.err()).contains(error);
        assertThat(file).hasContent("old\n");
        assertThat(folder.toFile().list()).containsExactly("f");
    }

    @Test
    void theRestOfTheLineGoesToTheSystemsShell() {
        assertThat(
                        run(
                                app,
                                "say a b | tr , '\\n' | sort -r # isn't sent\nendless -o jsonl | head -2\nquiet | echo started"))
                .isEqualTo(new CliTester.Result(0, "b\na\n0\n1\nstarted\n", ""));
        assertThat(run(app, "say a | exit 5").exitCode()).isEqualTo(5);
        assertThat(run(app, "say a | no-such-program").exitCode()).isEqualTo(127);
        assertThat(run(app, "fail 3 | cat").exitCode()).isEqualTo(3);
    }

    @Test
    void noValueReachesTheSystemsShell() {
        assertThat(run(app, "say '$(touch @x)' '; touch @x' | cat").out()).contains("$(touch");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void codeAndAttachedCallersAreRefused() {
        app.run(context -> {
            assertThatThrownBy(() -> CliRunner.from(context).runLine("say a | cat"))
                    .hasMessageContaining("only the prompt and scripts");
            assertThat(CliRunner.from(context).run("say", "|", "cat").out()).isEqualTo("|,cat\n");
            ByteArrayOutputStream err = new ByteArrayOutputStream();
            Caller caller = Caller.piped(
                    new ByteArrayInputStream(("say a > " + folder.resolve("f")).getBytes(UTF_8)),
                    err,
                    err,
                    name -> null);
            Ending ending = ModeDispatcher.runWithoutShell(
                    context.getBean(LineExecutor.class), List.of(), Run.of(WayIn.ATTACH, caller));
            assertThat(ending.code()).isEqualTo(2);
            assertThat(err.toString(UTF_8)).contains("would act on the server");
        });
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aRecalledMaskNeverReachesTheSystemsShell() {
        HistoryMasks masks = new HistoryMasks(CliAccess.program(Cli.fromText(DEFINITION)), words -> true, true);
        assertThat(masks.hasStrayMask("say a | other --token ***", Stream.of())).isTrue();
        assertThat(masks.hasStrayMask("say a | grep '***'", Stream.of())).isFalse();
    }

    @Test
    void aScriptCanKeepGoing() throws IOException {
        Files.writeString(folder.resolve("s"), "fail 3\nsay a\nfail 4\nsay b");
        CliTester.Result result = run(plain, "script --keep-going @s");
        assertThat(result.exitCode()).isEqualTo(3);
        assertThat(result.out()).isEqualTo("a\nb\n");
        assertThat(result.err())
                .contains(
                        "s, line 1: the command ended with exit code 3",
                        "s, line 3: the command ended with exit code 4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
            say --token abc > f | x       ; say --token *** > f | x
            say --token > f abc           ; say --token > f ***
            say a | other --token abc     ; say a | other --token ***
            say a # --token abc           ; say a # --token ***
            say a ## --token abc          ; say a ## --token ***
            say --token #abc              ; say --token ***
            """)
    void theHistoryKeepsSecretsMasked(String line, String stored) {
        assertThat(new HistoryMasks(CliAccess.program(Cli.fromText(DEFINITION)), words -> true, true).forHistory(line))
                .isEqualTo(stored);
    }
}
