package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What runs is what was typed, pasted or recalled. */
class TypedLinesIT extends TerminalTest {
    @Test
    void pastedLinesRunInTurnUntilOneFails() {
        try (Tmux terminal = shell()) {
            terminal.paste("# don't\nsay one\nsay 'two\nlines'\nchild 'exit 3'\nsay never\n")
                    .waitFor("say never")
                    .press("Enter");
            terminal.waitForLast("<one>\n<two\nlines>\napp: error: stopped; 1 more line was not run\n" + PROMPT);
            terminal.press("Up").waitForLast(PROMPT + " child 'exit 3'");
        }
    }

    @Test
    void aRecalledLineKeepsAllButItsSecretAndNeverRunsAMask() throws IOException {
        write(".local/state/app/history", "#aphelper history 1\nlogin --user ***\n");
        try (Tmux terminal = shell()) {
            terminal.press("Up")
                    .waitForLast("***")
                    .press("Enter")
                    .waitFor("*** stands for a word that the history did not keep");
            terminal.enter("login --user alice")
                    .waitForLast("Password:")
                    .enter("abc")
                    .waitFor("alice has 3")
                    .waitForLast(PROMPT);
            terminal.press("Up")
                    .waitForLast("login --user alice")
                    .press("Enter")
                    .waitForLast("Password:")
                    .enter("abcd")
                    .waitFor("alice has 4");
            terminal.enter("say ***")
                    .waitForLast("<***>\n" + PROMPT)
                    .press("Up")
                    .press("Enter")
                    .waitForLast("'***'\n<***>\n" + PROMPT);
        }
    }

    @Test
    void aLongSecretArrivesWhole() {
        try (Tmux terminal = Tmux.running(folder, "app login --user ada")) {
            terminal.waitForLast("Password:")
                    .type("x".repeat(5000))
                    .type("é")
                    .press("BSpace")
                    .press("Enter")
                    .waitFor("ada has 5000 characters");
            assertThat(terminal.screen()).doesNotContain("xx");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"app order", "app --aphelper-shell order"})
    void aCommandAsksAndLosesNoAnswerThatWasTypedAhead(String start) {
        try (Tmux terminal = Tmux.running(folder, start)) {
            terminal.waitForLast("Name:")
                    .type("Ada\r9\r2\r")
                    .waitForLast("PIN:")
                    .resize(70)
                    .enter("1234");
            terminal.waitForLast("Sure? [Y/n]")
                    .enter("")
                    .waitFor("[Ada large 4 true]", "Answer with a number from 1 to 2.");
            assertThat(terminal.screen()).doesNotContain("1234", "error");
        }
    }

    @Test
    void withoutATerminalAQuestionIsAnError() {
        Run run = bash("yes | app order");
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).endsWith("error: cannot ask 'Name' without a terminal\n");
    }

    @Test
    void aClosedStandardInputIsEmpty() {
        assertThat(bash("app line <&-")).isEqualTo(new Run(0, "reading\ngot null\n", ""));
        assertThat(bash("app <&-").out()).startsWith("usage: app");
    }

    @Test
    void thePlainShellGoesOnAfterAnUndecodableLine() {
        Run run = bash("printf 'say caf\\xe9 x\\nsay next\\n' | app --aphelper.mode=shell");
        assertThat(run.out()).isEqualTo("<next>\n");
        assertThat(run.err()).contains("line 1: the byte 0xE9 is not valid UTF-8");
    }
}
