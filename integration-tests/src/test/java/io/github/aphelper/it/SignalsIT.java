package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
    @CsvSource({"sleep, INT, 130", "read, TERM, 143"})
    void theMethodEndsFirst(String how, String signal, int code) throws Exception {
        try (Server command = new Server(folder, "echo $$ >pid; exec env --default-signal=INT app " + how)) {
            command.waitFor("working");
            bash("kill -" + signal + " $(cat pid)");
            command.waitFor("destroyed");
            assertThat(command.finish()).isEqualTo(code);
            assertThat(command.output()).isEqualTo("created\nworking\nunwound\ndestroyed\n");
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
