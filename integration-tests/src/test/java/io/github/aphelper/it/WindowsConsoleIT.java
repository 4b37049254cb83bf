package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The packaged jar in a Windows console with code page 437. Under Wine, JLine draws stray characters around its prompt. */
class WindowsConsoleIT extends WineTest {

    private Tmux shell() {
        return Tmux.running(folder, "XDG_STATE_HOME='" + onWindows(folder) + "' app; echo \"left $?\"")
                .waitFor("app>");
    }

    @Test
    void aCommandInTheShellGetsTheKeys() {
        try (Tmux terminal = shell()) {
            terminal.enter("lines")
                    .waitFor("reading")
                    .type("cafx")
                    .waitFor("cafx")
                    .press("BSpace")
                    .enter("é");
            terminal.press("C-z").press("Enter").waitFor("got [café]");
            terminal.enter("child").waitFor("polling").type("abcdefghij.").waitFor("the child got abcdefghij.");
            terminal.enter("order")
                    .waitFor("Name:")
                    .enter("Ada")
                    .waitFor("Sure?")
                    .enter("y")
                    .waitFor("[Ada true]");
            terminal.enter("sleep").waitFor("sleeping").press("C-c");
            terminal.enter("say alive").waitFor("<alive>").press("C-z").waitFor("left 0");
        }
        assertThat(folder.resolve("app/history"))
                .content()
                .contains("say alive")
                .doesNotContain("Ada");
        assertThat(bash("stat -c %a app/history").out())
                .as("Wine shows the ACL as a mode, with no rights for others")
                .endsWith("0\n");
    }

    @Test
    void pathsCompleteAsOnWindows() throws IOException {
        Files.createDirectories(folder.resolve("t/data/my logs"));
        try (Tmux terminal = shell()) {
            terminal.type("say t\\DA\t").waitFor("data\\").enter("\tx").waitFor("<t\\data\\my logs\\x>");
            assertThat(terminal.screen()).doesNotContain("\\\\", "Exception");
        }
    }

    @Test
    void dataIsReadableAndTheConsoleIsLeftAsItWas() {
        try (Tmux terminal = Tmux.running(folder, "win cmd").waitForLast(">")) {
            terminal.enter("app places -o json").waitFor("\"café\"").waitForLast(">");
            terminal.enter("app places -o csv").waitFor("name\ncafé").waitForLast(">");
            terminal.enter("app places -o yaml").waitFor("name: café").waitForLast(">");
            terminal.enter("app console-mode").waitFor("escapes false");
        }
    }

    @Test
    void questionsTakeAnyLetter() {
        try (Tmux terminal = Tmux.running(folder, "app login; app order; echo \"left $?\"")) {
            terminal.waitFor("Password:")
                    .type("éЖx")
                    .press("BSpace")
                    .press("Enter")
                    .waitFor("code points [233, 1046]");
            terminal.waitFor("Name:").press("C-z").waitFor("no answer was given", "left 2");
            assertThat(terminal.screen()).doesNotContain("Ж");
        }
    }

    @Test
    void ctrlCEndsACommandAndLeavesAnAtomicFileAlone() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "old");
        try (Tmux terminal = Tmux.running(folder, "app keep - a.txt; echo \"left $?\"")) {
            terminal.waitFor("reading").enter("a part").press("C-c").waitFor("left 130");
            terminal.enter("app login; echo \"ended $?\"")
                    .waitFor("Password:")
                    .press("C-c")
                    .waitFor("ended 130");
        }
        assertThat(file).hasContent("old");
    }
}
