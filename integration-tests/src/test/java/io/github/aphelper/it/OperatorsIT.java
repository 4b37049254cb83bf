package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** Pipes and redirections at the demo's prompt, and the places where files cannot be kept. */
class OperatorsIT extends ProcessTest {
    @Test
    void aCommandIsPipedAndRedirected() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("notes")).resolve("a.txt"), "abc");
        try (Tmux terminal = new Tmux(folder, "demo").waitForLast("demo>")) {
            terminal.enter("hello world test | tr a-z A-Z # don't").waitForLast("TEST\ndemo>");
            terminal.type("files largest notes > no")
                    .press("Tab")
                    .waitForLast("notes/")
                    .enter("out.json")
                    .waitForLast("out.json\ndemo>");
            assertThat(folder.resolve("notes/out.json"))
                    .content()
                    .startsWith("[{\"")
                    .doesNotContain("\033");
            terminal.enter("files sum -a MD5 < notes/a.txt").waitFor("90015098");
        }
    }

    @Test
    void ctrlCStopsTheCommandAndTheProgram() {
        try (Tmux terminal = new Tmux(folder, "demo").waitForLast("demo>")) {
            terminal.enter("hello world test | (echo $$ >pid; cat; sleep 600)")
                    .waitFor("\ntest")
                    .press("C-c")
                    .waitForLast("demo>");
            Tmux.eventually(() -> assertThat(bash("kill -0 $(cat pid)").code()).isNotZero());
            terminal.enter("hello world test | wc -l").waitForLast("1\ndemo>");
        }
    }

    /** No file can grow, as on a full disk. */
    @Test
    void aLockedCommandRunsWithoutItsNote() throws IOException {
        Files.writeString(folder.resolve("locked.yaml"), "meta: {function: test, lock: true}");
        assertThat(
                        bash(
                                "(ulimit -f 0; JAVA_OPTS=\"-Duser.home=$PWD -XX:-UsePerfData\" demo --aphelper.definition=locked.yaml 2>&1) | cat"))
                .isEqualTo(new Run(0, "test\n", ""));
    }

    @Test
    void aUserWithoutAHomeGetsOneWarningAndNoFile() {
        try (Tmux terminal = new Tmux(folder, "env -u HOME JAVA_OPTS='-Duser.home=?' demo").waitForLast("demo>")) {
            terminal.enter("hello world test").waitForLast("test\ndemo>");
            assertThat(terminal.screen()).containsOnlyOnce("this user has no home folder");
        }
        assertThat(bash("env -u HOME JAVA_OPTS='-Duser.home=?' demo --aphelper-attach hello")
                        .err())
                .contains("this user has no home folder");
        assertThat(folder.resolve("?")).doesNotExist();
    }
}
