package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher's two clients, in Perl and in Java, each behave as a run in a new JVM does. */
@EnabledOnOs(OS.LINUX)
class ResidentClientsIT extends ProcessTest {
    private static final String CLIENT = ".cache/tool-launcher/latest/client.";
    private static final String LOG = "cat .local/state/aphelper/*.log";

    /** The other client is made unusable, so that the test cannot pass by it. Only a new JVM says "created". */
    private void start(String client, String... properties) throws IOException {
        Files.write(folder.resolve("application.properties"), List.of(properties));
        Run.needs("perl");
        Run.program(folder, "app", "TELL=1 exec \"$HOME/launcher\" \"$@\"");
        assertThat(bash("echo 'aphelper.resident.ignored-variables=LANG,LC_ALL,PATH' >>application.properties;"
                        + " tool --aphelper-launcher --version >launcher; chmod +x launcher; app --aphelper-resident start >/dev/null;"
                        + (client.equals("perl") ? " : >" + CLIENT + "jar" : " rm " + CLIENT + "pl")))
                .isEqualTo(new Run(0, "", ""));
    }

    @AfterEach
    void kill() {
        Residents.kill(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"perl", "java"})
    void streamsAndExitCodesAreThoseOfAColdRun(String client) throws IOException {
        start(client);
        for (String line : List.of(
                "app echo --name $'gr\\xc3\\xb6\\xc3\\x9fe \"$x\"\\n' --debug",
                "LANG=C app echo --name $'\\xc3\\xb6'",
                "LANG=xx_XX.UTF-8 app echo --name ''",
                "app echo --name $'\\xff'",
                "app fail 259",
                "app crash",
                "app -e -- -h",
                "app echo >/dev/full",
                "set -o pipefail; app yes | head -1",
                "printf 'a\\nb\\n' | while read name; do app echo --name $name; done",
                "head -c 5000000 /dev/urandom >in; cat in | app cat | cmp - in")) {
            assertThat(bash(line)).as(line).isEqualTo(bash(line.replace("app ", "tool ")));
        }
        Tmux.eventually(() ->
                assertThat(bash(LOG).out()).contains("ran [echo] with exit code 1 ", "ran [yes] with exit code 141 "));
        assertThat(bash("app echo <&-").out()).isEqualTo("<nobody>\n");
        assertThat(bash("app cat <."))
                .isEqualTo(new Run(1, "", "reading\ntool: error: cannot read standard input: Is a directory\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"perl", "java"})
    void theFileThatIsTheCallersInputIsNotOverwritten(String client) throws IOException {
        start(client);
        Run refused = bash("echo precious >a.txt; ln a.txt link.txt; app copy - link.txt <a.txt");
        assertThat(refused.code()).isEqualTo(2);
        assertThat(refused.err())
                .contains("link.txt is both an input and an output")
                .doesNotContain("created");
        assertThat(bash("echo old >b.txt; app copy - b.txt <a.txt; cat a.txt b.txt"))
                .isEqualTo(new Run(0, "precious\nprecious\n", ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"perl", "java"})
    void aRefusedLineRunsColdWithItsWordsInputAndVariables(String client) throws IOException {
        start(client);
        assertThat(
                        bash(
                                "echo in | X=1 app cat; X=1 app echo --name ' a  $b'; X=1 app property PERL_BADLANG; X=1 app fail 7"))
                .satisfies(run -> assertThat(run.out()).isEqualTo("in\n< a  $b>\nnull\n"))
                .satisfies(run -> assertThat(run.code()).isEqualTo(7));
        assertThat(bash("chmod 750 .local/state/aphelper; app echo"))
                .isEqualTo(new Run(0, "<nobody>\n", "created\ndestroyed\n"));
        assertThat(bash(LOG).out()).doesNotContain("ran [");
    }

    @ParameterizedTest
    @ValueSource(strings = {"perl", "java"})
    void aSignalStopsTheCommandAndADeadResidentIsReported(String client) throws Exception {
        start(client);
        // A build that runs in the background hands down a deafness to INT, which env undoes.
        assertThat(
                        bash("env --default-signal=INT app sleep >out & until [ -s out ]; do sleep 0.1; done; kill -INT $!; wait $!")
                                .code())
                .isEqualTo(130);
        // The input is closed right after the signal, and must not pass for the end of the data.
        for (int round = 0; round < 10; round++) {
            try (Server killed = new Server(folder, "exec app cat").waitFor("reading")) {
                assertThat(killed.terminate()).isEqualTo(143);
            }
        }
        bash(
                "mkfifo stalled; exec 3<>stalled; app yes >stalled 2>&1 & read -r <stalled; sleep 1; kill -9 $!;"
                        + " timeout 30 sh -c 'until grep -q \"ran .yes\" .local/state/aphelper/*.log; do sleep 0.1; done' && touch stopped");
        assertThat(folder.resolve("stopped")).exists();
        Tmux.eventually(() -> assertThat(bash(LOG).out())
                .contains("ran [sleep] with exit code 130", "ran [cat] with no exit code")
                .doesNotContainPattern("ran .cat.*had finished"));
        try (Server waiting = new Server(folder, "exec app sleep").waitFor("sleeping")) {
            kill();
            assertThat(waiting.finish()).isEqualTo(1);
            assertThat(waiting.output()).containsOnlyOnce("sleeping").contains("ended before the command did");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"perl", "java"})
    void questionsAndHelpUseTheCallersTerminal(String client) throws IOException {
        start(client);
        try (Tmux terminal = Tmux.running(folder, "app --aphelper-resident start; clear; app login")) {
            terminal.waitForLast("user:").enter("ada").waitForLast("Password:").enter("hunter2");
            terminal.waitFor("user: ada", "ada has 7 characters").waitForLast("$");
            assertThat(terminal.screen()).doesNotContain("hunter2", "created");
            terminal.enter("stty -g >before; app login --user bo")
                    .waitForLast("Password:")
                    .press("C-c")
                    .waitForLast("$");
            terminal.enter("echo code $?; stty -g | cmp - before && echo same").waitFor("code 130\nsame");
            terminal.resize(40).enter("clear; app login -h").waitFor("usage: tool login [-h] [--user USER]\n");
            assertThat(terminal.coloredScreen()).contains("\033[1m");
            Tmux.eventually(() -> assertThat(bash(LOG).out()).contains("ran [login -h] with exit code 0"));
        }
    }

    /** The two halves share a launcher, which takes long to prepare. */
    @ParameterizedTest
    @ValueSource(strings = {"perl", "java"})
    void unrulyCommandsAreContained(String client) throws Exception {
        Run.needs("dash");
        start(client, "aphelper.definition=" + Run.UNRULY, "spring.lifecycle.timeout-per-shutdown-phase=1s");
        whatAResidentWouldGetWrongRunsColdOrIsReported();
        ctrlCWaitsForTheOutcomeAndCtrlZRestoresTheTerminal(client);
    }

    private void ctrlCWaitsForTheOutcomeAndCtrlZRestoresTheTerminal(String client) {
        try (Tmux terminal = new Tmux(folder, "env PS1='$ ' dash -i").waitForLast("$")) {
            terminal.enter("app --aphelper-resident start; clear; app deaf go")
                    .waitForLast("waiting")
                    .press("C-c")
                    .waitFor("press Ctrl-C again");
            bash("touch go");
            terminal.waitFor("done", "the command had finished")
                    .waitForLast("$")
                    .enter("echo code $?")
                    .waitFor("code 0");

            terminal.enter("clear; app deaf later")
                    .waitForLast("waiting")
                    .press("C-c")
                    .waitFor("press Ctrl-C again")
                    .press("C-c");
            terminal.waitFor("the command is still running, as call 2;")
                    .waitForLast("$")
                    .enter("echo code $?")
                    .waitFor("code 130");
            terminal.enter("app --aphelper-calls; touch later").waitFor("deaf later  (cancelled)");
            Tmux.eventually(() -> assertThat(bash(LOG).out())
                    .contains("ran [deaf go] with exit code 0", "ran [deaf later] with exit code 130"));

            for (String line : client.equals("java") ? List.of("app login", "tool login") : List.of("app login")) {
                String settings = "stty -g <" + terminal.variable("#{pane_tty}");
                Run before = bash(settings);
                terminal.enter("clear; " + line)
                        .waitForLast("Password:")
                        .press("C-z")
                        .waitForLast("$");
                Tmux.eventually(() -> assertThat(bash(settings)).isEqualTo(before));
                terminal.enter("fg");
                Tmux.eventually(() -> assertThat(bash(settings)).isNotEqualTo(before));
                terminal.enter("hunter2").waitFor("ada has 7").waitForLast("$");
                assertThat(terminal.screen()).doesNotContain("hunter2", "created");
            }
        }
    }

    private void whatAResidentWouldGetWrongRunsColdOrIsReported() throws Exception {
        assertThat(bash("umask 077; app touch private; stat -c %a private").out())
                .isEqualTo("600\n");
        assertThat(bash("app apart child")).isEqualTo(new Run(0, "from the child\n", "created\ndestroyed\n"));
        assertThat(bash("app live").err()).endsWith("use: tool --aphelper-attach live\n");
        assertThat(bash("app child").err()).startsWith("tool: warning: a child process wrote to the resident's log");
        assertThat(bash("MAKE_TERMOUT=x PYENV_VERSION=3 app pooled")).isEqualTo(new Run(0, "from the pool\n", ""));
        try (Server other = new Server(folder, "exec app deaf never").waitFor("waiting")) {
            assertThat(bash("app pooled").err())
                    .startsWith("tool: warning: a shared thread printed while several commands ran");
            assertThat(bash("app --aphelper-resident status").out())
                    .containsPattern(
                            "\\[touch private] ran in a new JVM \\w+ ago: the umask differs from the resident's\n\\[apart child] ran in a new JVM .*attach: never");
            assertThat(bash("app --aphelper-resident stop"))
                    .isEqualTo(new Run(
                            1,
                            "the resident has stopped\n",
                            "tool: error: [deaf never] was still running, and was cut off\n"));
            assertThat(other.finish()).isOne();
        }
        assertThat(bash(LOG).out()).contains("ran [deaf never] with exit code 1 ");
    }

    @Test
    void whatPerlWouldGetWrongIsLeftToTheOtherClient() throws IOException {
        start("java");
        bash("echo 'exit 99' >" + CLIENT + "pl");
        assertThat(bash("app echo").code()).isEqualTo(99);
        for (String line : List.of(
                "LC_ALL=en_US.ISO-8859-1 app echo",
                "PERL5LIB=. app echo",
                "JAVA_TOOL_OPTIONS=-Xss1m app echo",
                "app echo 2>&-")) {
            assertThat(bash(line).out()).as(line).isEqualTo("<nobody>\n");
        }
    }
}
