package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The launcher's two clients, in Perl and in Java, each behave as a run in a new JVM does. */
class ResidentClientsIT extends ResidentTest {
    @BeforeEach
    void configure() throws IOException {
        writeProperties();
    }

    private void assertSameAsInANewJvm(String line) {
        assertThat(bash(line)).as(line).isEqualTo(bash(line.replace("app ", "tool ")));
    }

    @Test
    void argumentsArriveIntactInEachLocale() {
        startResident();
        assertSameAsInANewJvm("app echo --name 'größe \"$x\"\n' --debug");
        assertSameAsInANewJvm("LANG=C app echo --name ö");
        assertSameAsInANewJvm("LANG=xx_XX.UTF-8 app echo --name ''");
        assertSameAsInANewJvm("app echo --name $'\\xff'");
        assertSameAsInANewJvm("app -e -- -h");
    }

    @Test
    void failuresHaveTheSameExitCodes() {
        startResident();
        assertSameAsInANewJvm("app fail 259");
        assertSameAsInANewJvm("app crash");
        assertSameAsInANewJvm("app echo >/dev/full");
        assertSameAsInANewJvm("set -o pipefail; app yes | head -1");
        awaitLog("ran [echo] with exit code 1 ", "ran [yes] with exit code 141 ");
    }

    @Test
    void standardInputIsReadOnlyByACommandThatWantsIt() {
        startResident();
        assertSameAsInANewJvm("printf 'a\\nb\\n' | while read name; do app echo --name $name; done");
        bash("head -c 5000000 /dev/urandom >in");
        assertSameAsInANewJvm("cat in | app cat | cmp - in");
        assertThat(bash("app echo <&-").out()).isEqualTo("<nobody>\n");
        assertThat(bash("app cat <."))
                .isEqualTo(new Run(1, "", "reading\ntool: error: cannot read standard input: Is a directory\n"));
    }

    @Test
    void theFileThatIsTheCallersInputIsNotOverwritten() throws IOException {
        startResident();
        Path input = Files.writeString(folder.resolve("a.txt"), "precious");
        Files.createLink(folder.resolve("link.txt"), input);
        Path other = Files.writeString(folder.resolve("b.txt"), "old");

        Run refused = bash("app copy - link.txt <a.txt");
        assertThat(refused.code()).isEqualTo(2);
        assertThat(refused.err())
                .contains("link.txt is both an input and an output")
                .doesNotContain("created");

        assertThat(bash("app copy - b.txt <a.txt")).isEqualTo(new Run(0, "", ""));
        assertThat(input).hasContent("precious");
        assertThat(other).hasContent("precious");
    }

    /** The resident lacks the variable X, so it refuses these lines. */
    @Test
    void aRefusedLineRunsColdWithItsWordsInputAndVariables() {
        startResident();
        assertThat(bash("echo in | X=1 app cat").out()).isEqualTo("in\n");
        assertThat(bash("X=1 app echo --name ' a  $b'").out()).isEqualTo("< a  $b>\n");
        assertThat(bash("X=1 app property PERL_BADLANG").out()).isEqualTo("null\n");
        assertThat(bash("X=1 app fail 7").code()).isEqualTo(7);

        bash("chmod 750 .local/state/aphelper");
        assertThat(bash("app echo")).isEqualTo(new Run(0, "<nobody>\n", COLD));
        assertThat(log()).doesNotContain("ran [");
    }

    @Test
    void aSignalStopsTheCommand() throws Exception {
        startResident();
        // A build that runs in the background ignores INT, and its children inherit that.
        try (Server command =
                new Server(folder, "echo $$ >pid; exec env --default-signal=INT app sleep").waitFor("sleeping")) {
            bash("kill -INT $(cat pid)");
            assertThat(command.finish()).isEqualTo(130);
        }
        awaitLog("ran [sleep] with exit code 130");

        // The input is closed right after the signal, and must not pass for the end of the data.
        for (int round = 0; round < 10; round++) {
            try (Server command = new Server(folder, "exec app cat").waitFor("reading")) {
                assertThat(command.terminate()).isEqualTo(143);
            }
        }
        awaitLog("ran [cat] with no exit code");
        assertThat(log()).doesNotContainPattern("ran .cat.*had finished");
    }

    @Test
    @SuppressWarnings("try")
    void theDeathOfEitherSideEndsTheOther() throws Exception {
        startResident();
        String killWhileItsOutputIsFull = """
                mkfifo stalled
                exec 3<>stalled
                app yes >stalled 2>&1 &
                read -r <stalled
                sleep 1
                kill -KILL $!
                echo killed
                read -r
                """;
        try (Server caller = new Server(folder, killWhileItsOutputIsFull).waitFor("killed")) {
            awaitLog("ran [yes");
        }

        try (Server waiting = new Server(folder, "exec app sleep").waitFor("sleeping")) {
            killResident();
            assertThat(waiting.finish()).isEqualTo(1);
            assertThat(waiting.output()).containsOnlyOnce("sleeping").contains("ended before the command did");
        }
    }

    @Test
    void questionsAndHelpUseTheCallersTerminal() {
        try (Tmux terminal = terminalWithResident("bash --norc")) {
            terminal.enter("app login")
                    .waitForLast("user:")
                    .enter("ada")
                    .waitForLast("Password:")
                    .enter("hunter2");
            terminal.waitFor("user: ada", "ada has 7 characters").waitForLast("$");
            assertThat(terminal.screen()).doesNotContain("hunter2", "created");

            terminal.enter("stty -g >before; app login --user bo")
                    .waitForLast("Password:")
                    .press("C-c");
            assertExitCode(terminal, 130);
            terminal.enter("stty -g | cmp - before; echo differs $?").waitFor("differs 0");

            terminal.resize(40).enter("clear; app login -h").waitFor("usage: tool login [-h] [--user USER]\n");
            assertThat(terminal.coloredScreen()).contains("\033[1m");
            awaitLog("ran [login -h] with exit code 0");
        }
    }
}
