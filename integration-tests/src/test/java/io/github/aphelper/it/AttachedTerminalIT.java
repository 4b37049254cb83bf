package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The caller's terminal, lent to a running application. */
class AttachedTerminalIT extends TerminalTest {
    private Server server;

    @BeforeEach
    void serve() throws IOException {
        server = new Server(folder, "exec app --aphelper.mode=service --aphelper.attach.enabled=true")
                .waitFor("Accepting commands");
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void aCommandAsksAndCtrlCLeavesTheTerminalSane() {
        try (Tmux terminal = Tmux.running(folder, "app --aphelper-attach order")) {
            terminal.waitForLast("Name:")
                    .enter("Ada")
                    .waitForLast("[1-2]:")
                    .enter("2")
                    .waitForLast("PIN:")
                    .enter("4711");
            terminal.waitForLast("[Y/n]")
                    .enter("n")
                    .waitFor("[Ada large 4 false]")
                    .waitForLast("$");
            assertThat(terminal.screen()).doesNotContain("4711");
            terminal.enter("app --aphelper-attach login --user ada")
                    .waitForLast("Password:")
                    .press("C-c")
                    .waitForLast("$");
            terminal.enter("echo code $?").waitFor("echo code $?", "code 130");
            terminal.resize(40)
                    .enter("clear; app --aphelper-attach pick -h")
                    .waitFor("usage: app pick [-h] [--conf CONF]\n");
            assertThat(terminal.coloredScreen()).contains("\033[1m");
        }
    }

    @Test
    void theShellHasCompletionHistoryAndCtrlC() throws Exception {
        try (Tmux terminal = Tmux.running(folder, "app --aphelper-attach").waitForLast(PROMPT)) {
            terminal.type("pi\t--live t\tx")
                    .waitForLast("pick --live two\\ words x")
                    .press("Enter")
                    .waitFor("<x>");
            terminal.waitForLast(PROMPT)
                    .enter("login --user ada --password hunter2")
                    .waitFor("ada has 7")
                    .waitForLast(PROMPT);
            terminal.enter("line").waitForLast("reading").press("C-c").waitForLast(PROMPT);
            terminal.enter("line")
                    .waitForLast("reading")
                    .enter("typed")
                    .waitFor("got typed")
                    .waitForLast(PROMPT);
            terminal.type("say dropped")
                    .waitForLast("dropped")
                    .press("C-c")
                    .waitForLast(PROMPT)
                    .press("Up")
                    .waitForLast(PROMPT + " line");
            terminal.press("C-u")
                    .waitForLast(PROMPT)
                    .press("C-z")
                    .waitForLast("$")
                    .enter("fg")
                    .waitForLast(PROMPT);
            terminal.enter("login --user bo")
                    .waitForLast("Password:")
                    .enter("abc")
                    .waitFor("bo has 3")
                    .waitForLast(PROMPT);
            terminal.enter("exit 4").waitForLast("$").enter("echo code $?").waitFor("echo code $?", "code 4");
            assertThat(folder.resolve(".local/state/app/history"))
                    .content()
                    .contains("login --user ada --password ***");
            assertThat(server.output())
                    .contains("ran [line] with exit code 130")
                    .doesNotContain("hunter2", "dropped");

            terminal.enter("clear; app --aphelper-attach").waitForLast(PROMPT).type("say half");
            assertThat(server.terminate()).isEqualTo(143);
            terminal.waitFor("ended before")
                    .waitForLast("$")
                    .enter("echo code $?")
                    .waitFor("echo code $?", "code 1");
            assertThat(server.output()).doesNotContain("half");
        }
    }
}
