package io.github.aphelper.internal.command.execution;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.App;
import io.github.aphelper.CliTester;
import io.github.aphelper.UsageException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class ConfirmAndStreamsTest {
    private final ApplicationContextRunner app = App.of("""
            meta: {}
            subcommands:
              drop:
                meta: {function: drop, confirm: 'Drop %(tables)s with %(key)s?'}
                args: {tables: {nargs: +}, key: {long: --key, secret: true, default: hunter2}}
              copy:
                meta: {function: copy}
                args:
                  source: {type: existing_file, allow_dash: true}
                  target: {type: path, allow_dash: true}
                  refuse: {long: --refuse, action: store_true}
              cat: {meta: {function: cat}, args: {sources: {nargs: '*', type: path, allow_dash: true, default: ['-']}}}
              ask: {meta: {function: ask}, args: {sure: {long: --sure, type: bool, prompt: Sure}}}
            """, Commands.class);

    @TempDir
    Path folder;

    static class Commands {
        public String drop(List<String> tables) {
            return "dropped";
        }

        public String copy(Reader source, Writer target, boolean refuse) throws IOException {
            if (refuse) {
                throw new UsageException("refused");
            }
            return source.transferTo(target) + " characters";
        }

        public void cat(List<InputStream> sources) throws IOException {
            for (InputStream source : sources) {
                source.transferTo(System.out);
            }
        }

        public String ask(boolean sure) {
            return "" + sure;
        }
    }

    @Test
    void onlyYesRunsTheCommand() {
        App.test(app, cli -> {
            assertThat(cli.withAnswers("y").runLine("drop a b"))
                    .isEqualTo(new CliTester.Result(0, "dropped\n", "Drop a, b with ***? [y/N] y\n"));
            assertThat(cli.withAnswers("").runLine("drop a"))
                    .isEqualTo(new CliTester.Result(
                            1, "", "Drop a with ***? [y/N] \ncli drop: error: not confirmed; nothing was run\n"));
            assertThat(App.usageError(cli.withStdin("y\n"), "drop a")).endsWith("add --yes");
            assertThat(App.out(cli, "drop a --yes")).isEqualTo("dropped");
            assertThat(App.out(cli, "--aphelper-explain drop a")).contains("\"confirm\": \"Drop a with ***?\"");
        });
    }

    @Test
    void aPromptTakesYAndAsksAgain() {
        App.test(app, cli -> {
            CliTester.Result result = cli.withAnswers("maybe", "y").runLine("ask");
            assertThat(result.out()).isEqualTo("true\n");
            assertThat(result.err()).contains("invalid bool value: 'maybe'").endsWith("Sure: y\n");
        });
    }

    @Test
    void aDashIsTheStandardStream() {
        App.test(app, cli -> {
            assertThat(App.out(cli.withStdin("\u00e9\n"), "copy - -")).isEqualTo("\u00e9\n2 characters");
            assertThat(App.out(cli.withStdin("\u00e9\n"), "copy - " + folder.resolve("a")))
                    .isEqualTo("2 characters");
            assertThat(App.out(cli.withStdin("x"), "cat " + folder.resolve("a") + " -"))
                    .isEqualTo("\u00e9\nx");
            assertThat(App.out(cli.withStdin("x"), "cat")).isEqualTo("x");
        });
    }

    @Test
    void noFileIsTruncatedByAUsageErrorAndNoFailedWriteIsMissed() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "kept");
        App.test(app, cli -> {
            assertThat(App.usageError(cli, "copy --refuse - " + file)).isEqualTo("refused");
            assertThat(cli.runLine("copy " + file + " " + file).err()).contains("is both an input and an output");
            assertThat(cli.runLine("copy - " + file).err())
                    .endsWith("warning: nothing was written, so " + file + " is as it was\n");
            assertThat(file).hasContent("kept");
            CliTester.Result failed = cli.runLine("copy " + file + " " + folder.resolve("no/such"));
            assertThat(failed.exitCode()).isEqualTo(1);
            assertThat(failed.err()).contains("No such file or directory");
        });
    }
}
