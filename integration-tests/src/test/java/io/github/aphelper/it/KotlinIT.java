package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The Kotlin sample, from its jar. */
class KotlinIT extends ProcessTest {
    @BeforeEach
    void install() throws IOException {
        Run.program(
                folder,
                "tasks",
                "exec '" + Run.JAVA + "' -XX:TieredStopAtLevel=1 -jar '"
                        + Run.ROOT.resolve("samples/kotlin/target/tasks.jar") + "' \"$@\"");
    }

    @Test
    void runsDefaultsDataClassesValueClassesAndSuspendFunctions() {
        Run run = bash("printf 'greet\nlist -o tsv\nshow 3\nlist --limit 101\n' | tasks");
        assertThat(run.out()).isEqualTo("""
                Hello, world!
                id\ttitle\tisActive
                1\twrite\tfalse
                2\ttest\ttrue
                {"id":3,"title":"ship","isActive":true}
                """);
        assertThat(run.err()).contains("argument --limit: must be less than or equal to 100");
        assertThat(run.code()).isEqualTo(2);
    }

    @Test
    void aClosedPipeCancelsAFlow() {
        assertThat(bash("set -o pipefail; tasks watch -o jsonl --fields title | head -1"))
                .isEqualTo(new Run(141, "{\"title\":\"test\"}\n", "stopped watching\n"));
    }

    @Test
    void aTerminalShowsAnEndlessFlowUntilCtrlCCancelsIt() {
        try (Tmux terminal = Tmux.running(folder, "tasks watch")) {
            terminal.waitFor("2  test   true").press("C-c").waitForLast("$");
            terminal.enter("echo code $?").waitFor("stopped watching", "code 130");
        }
    }
}
