package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A command of a service loses no work, and leaves the server's things alone. */
class ServiceCommandsIT extends ApplicationTest {
    @BeforeEach
    void install() throws IOException {
        install("Mailer");
        write("application.properties", "aphelper.definition=cli.yaml\naphelper.mode=service");
        write(
                "cli.yaml",
                "meta: {prog: app}\nsubcommands: {mail: {meta: {function: mail}, args: {count: {}, millis: {}}}}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"boot", "pool", "threads"})
    void queuedAndChainedTasksFinish(String profile) {
        assertThat(bash("app mail 40 20 --spring.profiles.active=" + profile))
                .isEqualTo(new Run(0, "sent\n".repeat(40), ""));
    }

    @Test
    void tasksThatDoNotFinishAreAFailure() {
        Run run = bash("app mail 1 60000 --spring.lifecycle.timeout-per-shutdown-phase=200ms");
        assertThat(run.code()).isOne();
        assertThat(run.err()).startsWith("app: error: background tasks did not finish");
    }

    @Test
    void theServersPidFileStays() {
        assertThat(bash("echo 42 >server.pid; app mail 0 0; cat server.pid")).isEqualTo(new Run(0, "42\n", ""));
    }

    @ParameterizedTest
    @CsvSource({
        "--aphelper.definition=, this service has no definition",
        "--aphelper.service.command-properties.spring.profiles.active=prod, give it as an argument"
    })
    void aSettingThatWouldBeIgnoredIsRefused(String argument, String message) {
        Run run = bash("app mail 1 0 " + argument);
        assertThat(run).isEqualTo(new Run(1, "", run.err()));
        assertThat(run.err()).contains(message).doesNotContain("\tat ");
    }
}
