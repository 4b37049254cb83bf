package io.github.aphelper.internal.command.binding;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.App;
import io.github.aphelper.CliTester;
import io.github.aphelper.Streams;
import io.github.aphelper.internal.terminal.Signals;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Locale;
import java.util.Scanner;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class FileStreamsTest {
    static class Commands {
        /** Copies lines, and does what a line such as "fail" says. */
        public int copy(Reader source, Writer target) throws IOException {
            BufferedReader lines = new BufferedReader(source);
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                switch (line) {
                    case "fail" -> throw new IllegalStateException("bad row");
                    case "three" -> {
                        return 3;
                    }
                    case "signal" -> {
                        Signals.interrupt(Thread.currentThread());
                        Thread.interrupted();
                    }
                    default ->
                        target.append(line.toUpperCase(Locale.ROOT))
                                .append('\n')
                                .flush();
                }
            }
            return 0;
        }

        public void quietly(Reader source, Writer target) {
            PrintWriter out = new PrintWriter(target, true);
            new Scanner(source).forEachRemaining(out::println);
        }

        public String first(Streams streams) throws IOException {
            return streams.reader().readLine();
        }
    }

    private final ApplicationContextRunner app = App.of("""
            meta: {}
            parents:
              plain: {args: {source: {type: path, allow_dash: true}, target: {type: path, allow_dash: true}}}
              atomic: {args: {source: {type: path, allow_dash: true}, target: {type: path, allow_dash: true, atomic: true}}}
            subcommands:
              copy: {meta: {function: copy, parents: [plain]}}
              safe: {meta: {function: copy, parents: [atomic]}}
              quietly: {meta: {function: quietly, parents: [plain]}}
              quietly-safe: {meta: {function: quietly, parents: [atomic]}}
              first: {meta: {function: first}}
            """, Commands.class);

    @TempDir
    Path folder;

    private Path old;

    @BeforeEach
    void writeOldFile() throws IOException {
        old = Files.writeString(folder.resolve("old"), "kept");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aByteOrderMarkChoosesTheEncodingAndIsDropped(String encoding) throws IOException {
        byte[] bytes = "\uFEFFcaf\u00e9\n".getBytes(encoding);
        Files.write(old, bytes);
        App.test(app, cli -> {
            assertThat(App.out(cli, "copy " + old + " -")).isEqualTo("CAF\u00c9");
            assertThat(App.out(cli.withStdin(bytes), "copy - -")).isEqualTo("CAF\u00c9");
            assertThat(App.out(cli.withStdin(bytes), "first")).isEqualTo("caf\u00e9");
        });
    }

    @Test
    void aBadByteIsNamedWithItsPlace() throws IOException {
        byte[] bytes = ("row\n".repeat(5000) + "caf\u00e9\n").getBytes(StandardCharsets.ISO_8859_1);
        Path latin = Files.write(folder.resolve("latin"), bytes);
        App.test(app, cli -> {
            assertThat(cli.runLine("copy " + latin + " -").err())
                    .startsWith("cli copy: error: " + latin + ":5001:4: the byte 0xE9 is not valid UTF-8")
                    .hasLineCount(1);
            assertThat(cli.withStdin(bytes).runLine("copy - -").err()).contains("standard input:5001:4:");
            assertThat(cli.runLine("quietly " + latin + " -").err())
                    .contains("warning: an input was not read to its end: " + latin + ":5001:4");
            assertThat(cli.runLine("quietly-safe " + latin + " " + old).exitCode())
                    .isOne();
            assertThat(old).hasContent("kept");
        });
    }

    @Test
    void aFailureNamesTheFileThatItLeftIncomplete() {
        App.test(
                app,
                cli -> assertThat(cli.withStdin("a\nfail").runLine("copy - " + old))
                        .isEqualTo(new CliTester.Result(
                                1,
                                "",
                                "cli copy: error: bad row\ncli: error: " + old
                                        + " is incomplete: the command failed after it had begun to write\n")));
    }

    @Test
    void aFileThatWasNotCreatedDrawsAWarning() {
        App.test(
                app,
                cli -> assertThat(cli.runLine("copy - " + folder.resolve("new")).err())
                        .endsWith("new was not created\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"fail", "three", "signal"})
    void anAtomicFileStaysAsItWasUnlessTheCommandSucceeds(String end) {
        // A thread that has had a signal runs no further command.
        App.test(
                app,
                cli -> assertThat(CompletableFuture.supplyAsync(
                                        () -> cli.withStdin("a\n" + end).runLine("safe - " + old),
                                        task -> new Thread(task).start())
                                .join()
                                .err())
                        .isNotEmpty()
                        .doesNotContain("incomplete"));
        assertThat(old).hasContent("kept");
        assertThat(folder.toFile().list()).containsExactly("old");
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void anAtomicFileKeepsItsPermissionsAndItsLinkAndMayBeTheInput() throws IOException {
        Files.setPosixFilePermissions(old, PosixFilePermissions.fromString("rwxr-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("old"));
        Path dangling = Files.createSymbolicLink(folder.resolve("dangling"), Path.of("new"));
        App.test(app, cli -> {
            assertThat(App.out(cli, "safe " + old + " " + link)).isEmpty();
            assertThat(App.out(cli, "safe " + old + " " + dangling)).isEmpty();
            assertThat(App.out(cli, "safe " + old + " /dev/null")).isEmpty();
        });
        assertThat(link).isSymbolicLink().hasContent("KEPT");
        assertThat(dangling).isSymbolicLink().hasContent("KEPT");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(old)))
                .isEqualTo("rwxr-----");
        assertThat(Files.getPosixFilePermissions(dangling))
                .isEqualTo(Files.getPosixFilePermissions(Files.createFile(folder.resolve("usual"))));
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("old", "link", "new", "dangling", "usual");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aWriteThatAPrintWriterHidesStillFails() {
        App.test(
                app,
                cli -> assertThat(cli.withStdin("a").runLine("quietly - /dev/full"))
                        .isEqualTo(new CliTester.Result(
                                1, "", "cli quietly: error: /dev/full: No space left on device\n")));
    }
}
