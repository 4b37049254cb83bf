package io.github.aphelper.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A one-shot command unwinds before its context closes. */
class SignalsIT extends ApplicationTest {
    @BeforeEach
    void prepare() throws IOException {
        install("Stoppable");
        write("cli.yaml", "{prog: app, func: work, arguments: [{name: how}]}");
        write("application.properties", "aphelper.definition=cli.yaml\naphelper.mode=service");
    }

    /** A background process inherits "ignore" for SIGINT, which env undoes. */
    @ParameterizedTest
    @CsvSource({"sleep, INT, 130", "read, TERM, 143", "sleep, HUP, 129"})
    void theMethodEndsFirst(String how, String signal, int code) throws Exception {
        try (Server command = new Server(folder, "echo $$ >pid; exec env --default-signal=INT,HUP app " + how)) {
            command.waitFor("working");
            bash("kill -" + signal + " $(cat pid)");
            command.waitFor("destroyed");
            assertThat(command.finish()).isEqualTo(code);
            assertThat(command.output()).isEqualTo("created\nworking\nunwound\ndestroyed\n");
        }
    }

    @Test
    void nohupStillWorks() throws Exception {
        try (Server command = new Server(folder, "echo $$ >pid; exec nohup app read")) {
            command.waitFor("working");
            bash("kill -HUP $(cat pid); sleep 1");
            assertThat(command.finish()).isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--aphelper-shell"})
    void aCommandUnwindsWhenItsTerminalIsGone(String flag) {
        try (Tmux terminal = Tmux.running(
                folder, "bash -c 'trap : HUP; env --default-signal=HUP app " + flag + " sleep; echo $? >code'")) {
            terminal.waitFor("working").hangUp();
            Tmux.eventually(() -> assertThat(folder.resolve("code")).exists().hasContent("129"));
            assertThat(folder.resolve("unwound")).exists();
        }
    }

    @Test
    void aSignalReachesATaskAfterTheMethodHasReturned() throws Exception {
        try (Server command = new Server(folder, "exec app task")) {
            assertThat(command.waitFor("unwound").terminate()).isEqualTo(143);
            assertThat(command.output()).endsWith("unwound\ntask interrupted\ndestroyed\n");
        }
    }

    @Test
    void aCommandThatReadsFromASilentChildUnwindsAndLeavesNoChild() throws Exception {
        try (Server command = new Server(folder, "exec app child")) {
            assertThat(command.waitFor("begun").terminate()).isEqualTo(143);
            assertThat(command.output()).endsWith("begun\nunwound\ndestroyed\n");
            assertThat(bash("kill -0 $(cat child)").code()).isNotZero();
        }
    }

    /** With this timeout, the test fails if the process waits for the reader. */
    @Test
    void aCommandThatWaitsForAFullPipeUnwinds() throws Exception {
        try (Server command =
                new Server(folder, "exec app flood --spring.lifecycle.timeout-per-shutdown-phase=1h > >(sleep 600)")) {
            Tmux.eventually(() -> assertThat(folder.resolve("flooding")).exists());
            bash("sleep 1");
            assertThat(command.terminate()).isEqualTo(143);
            assertThat(folder.resolve("unwinding")).exists();
        }
    }

    @Test
    void aStreamThatABeanKeepsEndsWithItsReader() throws IOException {
        write("application.properties", "aphelper.definition=cli.yaml");
        assertThat(bash("set -o pipefail; app flood | head -1")).isEqualTo(new Run(141, "created\n", ""));
    }

    @Test
    void otherRunnersComeAfterTheTasks() throws IOException {
        write("application.properties", "aphelper.definition=cli.yaml\nrunner=true");
        assertThat(bash("app later").out()).endsWith("unwound\ntask\nrunner\ndestroyed\n");
    }

    @Test
    void exitingWithAnAtomicOutputSaysThatItWasDiscarded() throws IOException {
        write("cli.yaml", "{prog: app, func: quit, arguments: [{name: file, type: path, atomic: true}]}");
        write("kept", "old");
        assertThat(bash("app kept").err())
                .contains(
                        "app: warning: the program ended before the command did, so its output was discarded and kept is as it was");
        assertThat(folder.resolve("kept")).hasContent("old");
    }

    /** An earlier release knows only the system's lock, which this test takes and notes as that release does. */
    @Test
    void aLockHoldsAfterItsCommandHasReadTheLockFile() throws Exception {
        write("cli.yaml", "{prog: app, func: work, lock: true, arguments: [{name: how}]}");
        String app = "JAVA_OPTS=-Duser.home=$PWD exec app ";
        try (Server holder = new Server(folder, app + "backup")) {
            holder.waitFor("backed up");
            assertThat(bash(app + "quick").code()).isEqualTo(75);
            File lock = folder.resolve(".local/state/aphelper-locks").toFile().listFiles()[0];
            try (RandomAccessFile earlier = new RandomAccessFile(lock, "rw")) {
                earlier.write("process 1, since then\n".getBytes(UTF_8));
            }
            assertThat(holder.finish()).isZero();
            assertThat(holder.output()).contains("the lock 'app' was lost", "process 1, since then");
            try (RandomAccessFile earlier = new RandomAccessFile(lock, "rw")) {
                assertThat(earlier.getChannel().tryLock(1 << 20, 1, false)).isNotNull();
                assertThat(bash(app + "quick").code()).isEqualTo(75);
            }
            assertThat(bash(app + "quick").code()).isZero();
        }
    }

    @Test
    void aCommandThatDoesNotStopIsGivenUpAfterTheTimeout() throws Exception {
        try (Server command = new Server(folder, "exec app deaf --spring.lifecycle.timeout-per-shutdown-phase=300ms")) {
            assertThat(command.waitFor("working").terminate()).isEqualTo(143);
            assertThat(command.output()).contains("app: error: the command did not stop", "destroyed");
        }
    }

    @Test
    void aSecondSignalDoesNotWait() throws Exception {
        try (Server command =
                new Server(folder, "echo $$ >pid; exec app deaf --spring.lifecycle.timeout-per-shutdown-phase=1h")) {
            command.waitFor("working");
            bash("kill $(cat pid)");
            assertThat(command.waitFor("press Ctrl-C again").terminate()).isEqualTo(143);
        }
    }

    @Test
    void whatBeansPrintWhileTheContextStartsAndClosesIsNoPartOfTheResult() {
        assertThat(bash("app quick")).isEqualTo(new Run(0, "working\ndone\nunwound\n", "created\ndestroyed\n"));
    }
}
