package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The terminal has one owner at a time, and an odd terminal still works. */
class TerminalOwnerIT extends TerminalTest {
    /** Like a pager, it takes Ctrl-C as a key of its own. */
    private static final String PAGER =
            "child 'trap \"echo caught\" INT; echo paging; until read key; do :; done; echo got $key'";

    @ParameterizedTest
    @ValueSource(strings = {"app ", "app --aphelper-shell "})
    void aChildThatSurvivesCtrlCKeepsTheTerminal(String start) throws InterruptedException {
        try (Tmux terminal = Tmux.running(folder, start + PAGER)) {
            terminal.waitForLast("paging").press("C-c").waitForLast("caught");
            Thread.sleep(1000);
            terminal.enter("quit").waitFor("caught\nquit\ngot quit\n");
        }
    }

    @Test
    void aChildThatCtrlCEndsTakesTheCommandWithIt() {
        try (Tmux terminal = Tmux.running(folder, "app child 'echo begun; exec sleep 99'")) {
            terminal.waitForLast("begun")
                    .press("C-c")
                    .waitForLast("$")
                    .enter("echo code $?")
                    .waitFor("code 130");
        }
    }

    @Test
    void theNextOwnerFindsTheTerminalSane() {
        try (Tmux terminal = shell()) {
            terminal.enter("console").waitForLast("secret?").press("C-c").waitForLast(PROMPT);
            terminal.enter("say after").waitForLast("<after>\n" + PROMPT);
            terminal.enter("child 'stty raw -echo; echo broken'")
                    .waitFor("broken\n")
                    .waitForLast(PROMPT);
            terminal.enter("line").waitForLast("reading").enter("seen").waitForLast("seen\ngot seen\n" + PROMPT);
            terminal.enter("order").waitForLast("Name:").press("C-c").waitForLast(PROMPT);
            assertThat(terminal.screen()).doesNotContain("error", "has not stopped");
            terminal.enter("order").waitForLast("Name:").press("C-d").waitFor("no answer was given to 'Name'");
        }
    }

    @Test
    void backgroundOutputGoesAboveTheLine() throws IOException {
        try (Tmux terminal = shell()) {
            terminal.enter("later")
                    .waitForLast("later\n" + PROMPT)
                    .type("say hal")
                    .waitForLast("hal");
            write("go", "");
            terminal.waitForLast("background\n" + PROMPT + " say hal")
                    .enter("f")
                    .waitFor("<half>");
        }
    }

    @Test
    void aSuspendedPromptComesBackAsItWas() {
        try (Tmux terminal = shell()) {
            terminal.type("say ba")
                    .waitForLast("ba")
                    .press("C-z")
                    .waitForLast("$")
                    .enter("fg")
                    .waitForLast(PROMPT + " say ba");
            terminal.enter("ck").waitFor("<back>").enter("exit").waitForLast("$");
            terminal.enter("app login --user ada")
                    .waitForLast("Password:")
                    .press("C-z")
                    .waitForLast("$")
                    .enter("fg");
            Tmux.eventually(() -> assertThat(
                            bash("stty -a <" + terminal.variable("#{pane_tty}")).out())
                    .contains("-icanon", " -echo ", " icrnl "));
            terminal.enter("hunter2").waitFor("ada has 7");
            assertThat(terminal.screen()).doesNotContain("hunter2");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"stty rows 0 cols 0; app", "setsid -w app"})
    void anOddTerminalWorks(String start) {
        Run.needs("setsid");
        try (Tmux terminal = Tmux.running(folder, start + "; " + start + " login --user ada")) {
            terminal.waitForLast(PROMPT)
                    .type("say visible")
                    .waitForLast("say visible")
                    .press("Enter")
                    .waitFor("<visible>");
            terminal.enter("line")
                    .waitForLast("reading")
                    .enter("typed")
                    .waitFor("got typed")
                    .enter("exit");
            terminal.waitForLast("Password:").enter("hunter2").waitFor("ada has 7");
            assertThat(terminal.screen()).doesNotContain("hunter2");
        }
    }

    @Test
    void springShellsComponentsAskOnTheTerminalAndKeepNoFile() throws IOException {
        try (Tmux terminal = Tmux.running(folder, "app flow >out; app reader >>out; app reader; echo done")) {
            terminal.waitFor("Your name")
                    .enter("Ada")
                    .waitForLast("Your answer:")
                    .enter("one");
            terminal.waitForLast("one\nYour answer:").enter("two").waitFor("reader two\ndone");
        }
        assertThat(folder.resolve("out")).hasContent("flow Ada\nreader one\n");
        assertThat(folder).isDirectoryNotContaining("glob:**.log");
    }
}
