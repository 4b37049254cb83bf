package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ResultsIT extends ApplicationTest {
    @BeforeEach
    void install() throws IOException {
        install("Exports");
        write("application.properties", "aphelper.definition=cli.yaml");
        write("cli.yaml", """
                meta: {}
                args:
                  output: {short: -o, action: output_format, global: true}
                subcommands:
                  stream: {meta: {function: stream}}
                  flux: {meta: {function: flux}}
                  fail: {meta: {function: fail}}
                  ask: {meta: {function: ask}}
                """);
    }

    @Test
    void aMillionRowsRunIn64Megabytes() {
        assertThat(bash("""
                set -o pipefail
                printf 'stream -o %s\\n' json jsonl csv tsv | sed '$a flux -o jsonl' |
                  JAVA_OPTS=-Xmx64m app | tr , '\\n' | grep -c 'name [0-9]'
                """)).isEqualTo(new Run(0, "5000000\n", ""));
    }

    @Test
    void aTableThatOutgrowsTheHeapNamesTheFormatsThatStream() {
        Run run = bash("JAVA_OPTS=-Xmx64m app stream -o table");
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.err()).hasLineCount(1).contains("a table holds all rows in memory", "jsonl");
    }

    @Test
    void aSuspendedBarLeavesAQuestionOnTheScreen() {
        try (Tmux terminal = Tmux.running(folder, "app ask")) {
            terminal.waitForLast("Password:").enter("x").waitFor("Password:", "read 1");
        }
    }

    @Test
    void aTerminalIsToldHowToGetTheTrace() {
        try (Tmux terminal = Tmux.running(folder, "app fail")) {
            terminal.waitFor(
                    "error: Import failed: disk full",
                    "tip: for the stack trace, start the program with --aphelper.stack-trace=true");
        }
    }
}
