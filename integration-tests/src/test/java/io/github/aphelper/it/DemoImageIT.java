package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The demo's native image, which starts through {@code Aphelper.runStandalone}, behaves as its jar does. */
class DemoImageIT extends ImageTest {
    @BeforeEach
    void install() throws IOException {
        install(Run.DEMO, "native.demo", "");
        for (Path home : List.of(ofJar, ofImage)) {
            Path data = Files.createDirectory(home.resolve("data"));
            Files.writeString(data.resolve("a.txt"), "one");
            Files.writeString(data.resolve("b.md"), "three");
            Files.writeString(data.resolve("empty"), "");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "app hello world test",
                "app --help; app --version; COLUMNS=40 app files largest -h",
                "app hello world test --foo1",
                "app helo",
                "app files sum -- -Dfoo=bar -Xmx1g -XX:+PrintGC data/a.txt",
                "app -Dfoo=bar hello world test",
                "echo text | app files sum -a MD5 - data/a.txt missing",
                "app files sum <&-",
                "echo x >größe; app files sum größe",
                "LANG=C app größe",
                "for format in json jsonl yaml csv tsv table; do app files largest data -o $format; done",
                "app files largest data --fields path,byts",
                "mkdir -p .config/demo; printf '[largest]\\ntop = 1\\n' >.config/demo/files.toml; app files largest data",
                "app files tidy data; app files tidy data --yes; ls data",
                "app files largest data >/dev/full",
                "printf 'hello world test\\nfiles sum data/a.txt | cut -c1-8\\nnope\\n' | app",
                "app --aphelper-complete files largest data -e ''; app --aphelper-completion zsh",
                "for format in text markdown html man json schema svg; do app --aphelper-docs $format; done",
                "app --aphelper-check; app --aphelper-explain files sum -a MD5 x",
                "app --aphelper-docs json >old.json; app --aphelper-diff old.json",
                "echo aphelper.mode=none >application.properties; DEBUG=1 app hello world test",
                "app hello world test --aphelper.help.color=blue"
            })
    void aLineGivesTheSameBytesAndCode(String script) {
        assertSame(script);
    }

    @Test
    void helpAndAUsageErrorNeedNoContext() {
        assertThat(image("LOGGING_LEVEL_ROOT=debug app hello world test").err()).contains("DemoApplication");
        assertThat(image("LOGGING_LEVEL_ROOT=debug app --help").err()).isEmpty();
        assertThat(image("LOGGING_LEVEL_ROOT=debug app files largest -n x")).isEqualTo(image("app files largest -n x"));
    }

    @Test
    void toolsAreListedAndCalled() {
        assertThat(assertSameAnswers(callTools(
                        "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"tools/list\"}",
                        toolCall(2, "files_largest", "{\"folder\":\"data\",\"top\":1}"))))
                .hasSize(3)
                .anyMatch(answer ->
                        answer.at("/result/structuredContent").toString().contains("b.md"));
    }

    @ParameterizedTest
    @CsvSource({"INT, 130", "TERM, 143", "HUP, 129"})
    void aSignalEndsACommand(String signal, int code) {
        assertThat(assertSame("timeout --preserve-status -k 60 -s " + signal + " 15 app files sum /dev/zero")
                        .code())
                .isEqualTo(code);
    }

    @Test
    void theShellHasTabHistoryAndQuestions() {
        try (Tmux terminal = Tmux.running(ofImage, "truncate -s 1T big; app; echo \"left $?\"")
                .waitForLast("demo>")) {
            assertThat(terminal.screen()).doesNotContain("WARNING");
            terminal.type("hello wo")
                    .press("Tab")
                    .waitForLast("hello world")
                    .enter("test")
                    .waitForLast("test\ndemo>");
            terminal.enter("files sum big").waitFor("%").press("C-c").waitForLast("demo>");
            terminal.enter("files tidy data")
                    .waitFor("Delete the empty files")
                    .enter("y")
                    .waitFor("deleted data/empty");
            terminal.waitForLast("demo>").enter("exit").waitFor("left 0");
            terminal.enter("clear; app")
                    .waitForLast("demo>")
                    .press("Up")
                    .press("Up")
                    .waitForLast("files tidy data");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"--aphelper-launcher", "--aphelper-resident start"})
    void whatOnlyAJvmNeedsIsRefusedInOneLine(String flag) {
        Run run = image("app " + flag);
        assertThat(run).isEqualTo(new Run(1, "", run.err()));
        assertThat(run.err()).hasLineCount(1).contains("this program is a native image");
    }
}
