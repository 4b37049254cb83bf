package io.github.aphelper.it;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;

/** Has the application {@code Terminals} installed as {@code app}. */
abstract class TerminalTest extends ApplicationTest {
    static final String PROMPT = "app>";

    @BeforeEach
    void install() throws IOException {
        install("Terminals");
        write(
                "application.properties",
                "aphelper.definition=" + Run.ROOT.resolve("integration-tests/src/test/resources/terminals.yaml"));
    }

    Tmux shell() {
        return Tmux.running(folder, "app").waitForLast(PROMPT);
    }
}
