package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A resident contains commands that ignore an interrupt, start a child, or print from a shared thread. */
class UnrulyCommandsIT extends ResidentTest {
    @BeforeEach
    void configure() throws IOException {
        writeProperties("aphelper.definition=" + Run.UNRULY, "spring.lifecycle.timeout-per-shutdown-phase=1s");
    }

    @Test
    void whatAResidentWouldGetWrongRunsInANewJvm() {
        startResident();
        bash("umask 077; app touch private");
        assertThat(bash("stat -c %a private").out()).isEqualTo("600\n");
        assertThat(bash("app apart child")).isEqualTo(new Run(0, "from the child\n", COLD));
        assertThat(bash("app live").err()).endsWith("use: tool --aphelper-attach live\n");
        assertThat(bash("app --aphelper-resident status").out())
                .containsPattern("\\[touch private] ran in a new JVM \\w+ ago: the umask differs from the resident's\n"
                        + "\\[apart child] ran in a new JVM .*attach: never");
    }

    @Test
    void outputThatWentAstrayAndACommandThatWasCutOffAreReported() throws Exception {
        startResident();
        assertThat(bash("app child").err()).startsWith("tool: warning: a child process wrote to the resident's log");
        assertThat(bash("MAKE_TERMOUT=x PYENV_VERSION=3 app pooled")).isEqualTo(new Run(0, "from the pool\n", ""));

        try (Server other = new Server(folder, "exec app deaf never").waitFor("waiting")) {
            assertThat(bash("app pooled").err())
                    .startsWith("tool: warning: a shared thread printed while several commands ran");
            assertThat(bash("app --aphelper-resident stop"))
                    .isEqualTo(new Run(
                            1,
                            "the resident has stopped\n",
                            "tool: error: [deaf never] was still running, and was cut off\n"));
            assertThat(other.finish()).isOne();
        }
        assertThat(log()).contains("ran [deaf never] with exit code 1 ");
    }

    /** The command {@code deaf FILE} ignores interrupts until that file exists. */
    @Test
    void ctrlCWaitsForTheOutcomeAndASecondOneLeaves() {
        Run.needs("dash");
        try (Tmux terminal = terminalWithResident("dash -i")) {
            terminal.enter("app deaf go").waitForLast("waiting").press("C-c").waitFor("press Ctrl-C again");
            bash("touch go");
            terminal.waitFor("done", "the command had finished");
            assertExitCode(terminal, 0);

            terminal.enter("clear; app deaf later")
                    .waitForLast("waiting")
                    .press("C-c")
                    .waitFor("press Ctrl-C again");
            terminal.press("C-c").waitFor("the command is still running, as call 2;");
            assertExitCode(terminal, 130);
            terminal.enter("app --aphelper-calls; touch later").waitFor("deaf later  (cancelled)");
            awaitLog("ran [deaf go] with exit code 0", "ran [deaf later] with exit code 130");
        }
    }

    /** Unlike bash, dash does not restore the terminal itself. */
    @Test
    void ctrlZRestoresTheTerminal() {
        Run.needs("dash");
        try (Tmux terminal = terminalWithResident("dash -i")) {
            suspendAtAPassword(terminal, "app login");
            if (client.equals("java")) {
                suspendAtAPassword(terminal, "tool login");
            }
        }
    }

    private void suspendAtAPassword(Tmux terminal, String line) {
        String settings = "stty -g <" + terminal.variable("#{pane_tty}");
        Run before = bash(settings);

        terminal.enter("clear; " + line).waitForLast("Password:").press("C-z").waitForLast("$");
        Tmux.eventually(() -> assertThat(bash(settings)).isEqualTo(before));

        terminal.enter("fg");
        Tmux.eventually(() -> assertThat(bash(settings)).isNotEqualTo(before));
        terminal.enter("hunter2").waitFor("ada has 7").waitForLast("$");
        assertThat(terminal.screen()).doesNotContain("hunter2", "created");
    }
}
