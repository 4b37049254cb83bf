package io.github.aphelper.internal.entry.shell;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.App;
import io.github.aphelper.Cli;
import io.github.aphelper.CliTester;
import io.github.aphelper.Lines;
import io.github.aphelper.Streams;
import io.github.aphelper.internal.core.text.ShellLine;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScriptTest {
    static class Commands {
        public String echo(List<String> words, int opt) {
            return words + " " + opt;
        }

        public String whyNot() {
            System.out.println("noise");
            return "connect\u001b first";
        }

        public int fail() {
            return 7;
        }

        public String read(Streams streams) throws IOException {
            return String.valueOf(streams.reader().readLine());
        }
    }

    private static final String DEFINITION = """
            meta: {}
            subcommands:
              echo: {meta: {function: echo}, args: {words: {nargs: '*'}, opt: {long: --opt, type: int, default: 0}}}
              fail: {meta: {function: fail}}
              read: {meta: {function: read}}
              quit: {meta: {function: fail}}
              db: {meta: {available: whyNot}, subcommands: {dump: {meta: {function: fail}}}}
            """;

    @TempDir
    Path folder;

    @Test
    void runsLinesAndSkipsBlanksAndComments() {
        assertThat(run("echo --opt 1\n\n  # it's a comment\necho 'a\n# b' \\\n C:\\x\r\nread\necho"))
                .isEqualTo(new CliTester.Result(0, "[] 1\n[a\n# b, C:\\x] 0\nnull\n[] 0\n", ""));
    }

    @Test
    void stopsAtTheFirstFailureAndNamesItsLine() {
        assertThat(run("echo\n\nfail\necho"))
                .isEqualTo(new CliTester.Result(
                        7,
                        "[] 0\n",
                        "cli: error: standard input, line 3: stopped, because the command ended with exit code 7\n"));
    }

    @Test
    void anEmptyScriptPrintsTheRootsHelp() {
        assertThat(run("").out())
                .isEqualTo(Lines.exit(Cli.fromText(DEFINITION), "-h").out());
    }

    @Test
    void exitEndsTheScriptAndADefinitionsCommandWinsOverABuiltIn() {
        assertThat(run("exit 3\necho")).isEqualTo(new CliTester.Result(3, "", ""));
        assertThat(run("quit").exitCode()).isEqualTo(7);
    }

    @Test
    void helpIsArgparsesHelp() {
        assertThat(run("help echo").out())
                .isEqualTo(Lines.exit(Cli.fromText(DEFINITION), "echo -h").out());
        assertThat(run("help").out()).startsWith(run("").out()).contains("shell commands:\n  exit");
        assertThat(run("help nope").err()).contains("no help for 'nope'");
    }

    @Test
    void helpSaysWhatIsNotAvailable() {
        assertThat(run("help").out())
                .contains("not available now:\n  db  connect\\x1b first\n")
                .doesNotContain("noise");
        assertThat(run("help db dump").out()).endsWith("not available now:\n  db dump  connect\\x1b first\n");
        assertThat(run("db dump").err()).startsWith("cli db dump: error: not available: connect\\x1b first\n");
    }

    @Test
    void refusesBadLinesClearly() {
        assertThat(run("echo\necho 'open\n").err())
                .isEqualTo("cli: error: standard input, line 2: the script ends inside a quote\n");
        assertThat(run("echo " + "x".repeat(1024 * 1024)).err())
                .isEqualTo("cli: error: standard input, line 1: the line is longer than 1 MiB\n");
        assertThat(run("echo '" + "x\n".repeat(1024 * 1024)).err()).contains("line 1: the line is longer than 1 MiB");
    }

    @Test
    void bootsArgumentsMeanNothingInALine() {
        assertThat(run("echo --spring.profiles.active=x").err())
                .contains("unrecognized arguments: --spring.profiles.active=x");
    }

    @Test
    void runsFilesInAnyUnicodeEncoding() throws IOException {
        Path file =
                Files.write(folder.resolve("a"), "\uFEFFecho größe\rexit\recho no".getBytes(StandardCharsets.UTF_16BE));
        assertThat(run("script " + file + "\necho after").out()).isEqualTo("[größe] 0\n[after] 0\n");
        Files.write(file, "echo\necho größe".getBytes(StandardCharsets.ISO_8859_1));
        assertThat(run("script " + file).err()).contains(file + ", line 2: the byte 0xF6 is not valid UTF-8");
        Files.writeString(file, "script " + file);
        assertThat(run("script " + file).err()).contains("ends up running itself");
        assertThat(run("script nowhere").err()).contains("cannot read the script nowhere: No such file or directory");
    }

    @Test
    void aNestedScriptOrArgumentFileIsNotLookedForBesideItsParent() throws IOException {
        Files.writeString(folder.resolve("inner"), "echo");
        Path script = Files.writeString(folder.resolve("outer"), "script inner");
        assertThat(run("script " + ShellLine.forPosixShell(script.toString())).err())
                .contains("cannot read the script inner: No such file");

        Path words = Files.writeString(folder.resolve("words"), "@inner");
        App.test(
                App.of(DEFINITION.replace("meta: {}", "meta: {fromfile_prefix_chars: '@'}"), Commands.class),
                tester -> assertThat(tester.run("@" + words).err()).contains("No such file or directory: 'inner'"));
    }

    @Test
    void oneShotModeNeverReadsAScript() {
        App.test(
                App.of(DEFINITION, Commands.class).withPropertyValues("aphelper.mode=one-shot"),
                tester -> assertThat(tester.withStdin("fail").run().out()).startsWith("usage: "));
    }

    private static CliTester.Result run(String script) {
        AtomicReference<CliTester.Result> result = new AtomicReference<>();
        App.test(
                App.of(DEFINITION, Commands.class),
                tester -> result.set(tester.withStdin(script).run()));
        return result.get();
    }
}
