package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Options with {@code sets}, where they meet the process: its main, variables and terminal. */
class StartOptionsIT extends ApplicationTest {
    @BeforeEach
    void install() throws IOException {
        install("Configured");
        write("classes/application.properties", "aphelper.definition=classpath:cli.yaml\naphelper.boot-arguments=");
        write("classes/application-prod.properties", "app.user=root");
        write("classes/cli.yaml", """
                meta: {prog: app}
                args:
                  profile: {long: --profile, env: PROFILE, sets: spring.profiles.active}
                subcommands:
                  show:
                    meta: {function: show}
                    args:
                      password: {long: --password, secret: true, env: PASSWORD, prompt: true, sets: app.password}
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "aphelper", "standalone"})
    void eachKindOfMainSetsTheProperties(String main) {
        assertThat(bash("JAVA_OPTS='-Dmain=" + main + " -Dapp.password=below' PROFILE=prod PASSWORD='${PWD}' app show"))
                .isEqualTo(new Run(0, "root:${PWD}\n", ""));
    }

    @Test
    void aPromptIsAskedOnceBeforeTheContextStarts() {
        try (Tmux terminal = Tmux.running(folder, "JAVA_OPTS=-Dmain=plain app --profile prod show")) {
            terminal.waitForLast(":").enter("hunter2").waitForLast("root:hunter2\n$");
            assertThat(terminal.screen()).containsOnlyOnce("hunter2").containsOnlyOnce("assword");
        }
    }
}
