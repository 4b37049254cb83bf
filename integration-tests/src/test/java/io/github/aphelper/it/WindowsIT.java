package io.github.aphelper.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged jar on Windows, with its streams redirected. */
class WindowsIT extends WineTest {

    private static final String TEXT = "größe 日本\n".repeat(10_000);

    @Test
    void commandsRunAndEndWithTheirExitCodes() {
        assertThat(bash("demo hello world test")).isEqualTo(new Run(0, "test\r\n", ""));
        assertThat(bash("app end 7")).isEqualTo(new Run(7, "", ""));
        assertThat(bash("app say 'two words' 'C:\\dir\\' 'a\"b' '' é | iconv -f cp1252"))
                .isEqualTo(new Run(0, "<two words|C:\\dir\\|a\"b||é>\r\n", ""));
    }

    @Test
    void aScriptPipesToCmdAndRedirects() throws IOException {
        Files.writeString(folder.resolve("script"), """
            say a > "my out.txt" # don't
            say b >> "my out.txt"
            copy - - < "my out.txt" | app copy - "piped out.txt"
            say c | exit 5
            """);
        assertThat(bash("app --aphelper.shell.operators=true <script").code()).isEqualTo(5);
        assertThat(Files.readString(folder.resolve("my out.txt"))).isEqualTo("<a>\r\n<b>\r\n");
        assertThat(folder.resolve("piped out.txt")).hasSameBinaryContentAs(folder.resolve("my out.txt"));
    }

    @Test
    void aFileThatIsStandardInputIsNotOverwritten() throws IOException {
        String text = "line\n".repeat(20_000);
        Path file = Files.writeString(folder.resolve("a.txt"), text);
        Run refused = bash("app copy - A.TXT <a.txt");
        assertThat(refused.code()).isEqualTo(2);
        assertThat(refused.err()).contains("A.TXT is both an input and an output");
        assertThat(bash("ln a.txt link.txt; cmd 'app copy - link.txt < a.txt'").err())
                .contains("link.txt is both an input");
        assertThat(file).hasContent(text);

        Path twin = Files.writeString(folder.resolve("b.txt"), text.toUpperCase(Locale.ROOT));
        assertThat(bash("app copy - b.txt <a.txt")).isEqualTo(new Run(0, "", ""));
        assertThat(twin).hasContent(text);
        assertThat(bash("cmd 'app copy - b.txt < a.txt'"))
                .as("an equal file is not the same file")
                .isEqualTo(new Run(0, "", ""));
        assertThat(bash("cmd 'echo piped| app copy - b.txt'")).isEqualTo(new Run(0, "", ""));
        assertThat(twin).hasContent("piped\r\n");
    }

    @Test
    void filesAreUtf8AndCanBeReplacedAtomically() throws IOException {
        Path file = Files.writeString(
                Files.createDirectory(folder.resolve("my dätä")).resolve("a.txt"), TEXT);
        assertThat(bash("app keep 'my dätä\\a.txt' '" + onWindows(file) + "'"))
                .isEqualTo(new Run(0, "reading\r\n", ""));
        assertThat(file).usingCharset(UTF_8).hasContent(TEXT);
        assertThat(bash("app keep 'my dätä/a.txt' NUL; ls -A 'my dätä'"))
                .isEqualTo(new Run(0, "reading\r\na.txt\n", ""));
    }

    @Test
    void aDefinitionLoadsFromAPathOrAUrl() throws IOException {
        Path file = Files.writeString(folder.resolve("my cli.yaml"), "meta: {prog: other, function: poem}");
        for (String location : List.of(
                onWindows(file),
                "file:///Z:" + file,
                "file:/Z:" + file.toString().replace(" ", "%20"),
                "file:" + onWindows(file))) {
            assertThat(bash("app -h '--aphelper.definition=" + location + "'").out())
                    .as(location)
                    .startsWith("usage: other");
        }
    }

    @Test
    void theDiffSeesThatArgumentFilesAreGone() throws IOException {
        Files.writeString(folder.resolve("old.yaml"), "meta: {prog: p, function: poem, fromfile_prefix_chars: '@'}");
        Files.writeString(folder.resolve("new.yaml"), "meta: {prog: p, function: poem}");
        Run run = bash("app --aphelper.definition=new.yaml --aphelper-diff old.yaml");
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.out()).contains("1 breaking", "$ p @NUL\r\n");
    }

    @Test
    void textHasWindowsLineEnds() throws IOException {
        Files.writeString(folder.resolve("bad.yaml"), "meta: {prog: p}\nargs: {a: {action: stor}}");
        Files.writeString(folder.resolve("unbound.yaml"), "meta: {prog: p, function: pome}");
        Files.writeString(folder.resolve("script"), "help\r\npoem\r\ncopy missing.txt -\r\n");
        for (String line : List.of(
                "-h",
                "end x",
                "--aphelper.definition=bad.yaml",
                "--aphelper.definition=unbound.yaml --aphelper-check",
                "<script")) {
            assertThat(bash("app " + line + " 2>&1 | iconv -f cp1252").out())
                    .as(line)
                    .contains("\r\n")
                    .doesNotContainPattern("(?<!\r)\n|\r\r");
        }
    }

    @Test
    void dataIsUtf8AndKeepsItsOwnLineEnds() {
        assertThat(bash("app places").out()).contains("\"café\"").doesNotContain("\r");
        assertThat(bash("app --aphelper-docs markdown").out()).contains("Zoë’s").doesNotContain("\r");
        assertThat(bash("app --aphelper-completion bash").out())
                .contains("crème")
                .doesNotContain("\r");
        assertThat(bash("app --aphelper-complete login --flavour c").out()).isEqualTo("crème\t\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--aphelper-attach pid",
                "--aphelper-resident start",
                "--aphelper-resident run",
                "--aphelper-launcher"
            })
    void whatNeedsUnixSaysSoInOneLine(String line) {
        Run run = bash("app " + line);
        assertThat(run).isEqualTo(new Run(1, "", run.err()));
        assertThat(run.err()).hasLineCount(1).contains(line.split(" ")[0] + ": it does not work on Windows; ");
    }

    @Test
    void aProgramThatOffersAttachStillRuns() {
        Run run = bash("app poem --aphelper.attach.enabled=true");
        assertThat(run).isEqualTo(new Run(0, "one\r\ntwo\r\n", run.err()));
        assertThat(run.err()).hasLineCount(1).contains("Windows");
    }

    @Test
    void aStandaloneProgramIgnoresTheDirectoryAndDebug() throws IOException {
        Files.writeString(folder.resolve("application.yml"), "a: [");
        assertThat(bash("Debug=1 demo hello world test")).isEqualTo(new Run(0, "test\r\n", ""));
    }
}
