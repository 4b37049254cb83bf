package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Has the consumer's launcher installed as {@code app}, with one of its two clients. The other client is made unusable, so that a test
 * cannot pass by it. Only a new JVM says "created", which tells a cold run from one in the resident.
 */
@EnabledOnOs(OS.LINUX)
@ParameterizedClass
@ValueSource(strings = {"perl", "java"})
abstract class ResidentTest extends ProcessTest {
    static final String COLD = "created\ndestroyed\n";

    /** The tests share the launcher and its cache, which takes long to prepare. */
    private static final Path SHARED = Run.ROOT.resolve("integration-tests/target/launcher-" + Reaper.MARK);

    @Parameter
    String client;

    @BeforeEach
    void install() throws IOException {
        Run.needs("perl");
        if (!Files.exists(SHARED.resolve("client.pl"))) {
            Run prepared = Run.bash(Files.createDirectories(SHARED), """
                    set -e
                    tool --aphelper-launcher echo >launcher
                    sh launcher echo
                    cp -p .cache/tool-launcher/latest/client.{jar,pl} .
                    """);
            assertThat(prepared.code()).as("%s", prepared).isZero();
        }
        Files.copy(
                SHARED.resolve("client.jar"),
                clientFile("jar"),
                StandardCopyOption.REPLACE_EXISTING,
                StandardCopyOption.COPY_ATTRIBUTES);
        Files.copy(SHARED.resolve("client.pl"), clientFile("pl"), StandardCopyOption.REPLACE_EXISTING);
        Files.writeString(clientFile(client.equals("perl") ? "jar" : "pl"), "");
        Run.program(
                folder,
                "app",
                "TELL=1 XDG_CACHE_HOME='" + SHARED + "/.cache' exec sh '" + SHARED + "/launcher' \"$@\"");
    }

    @AfterEach
    void killResident() {
        Residents.kill(folder);
    }

    static Path clientFile(String extension) {
        return SHARED.resolve(".cache/tool-launcher/latest/client." + extension);
    }

    void writeProperties(String... properties) throws IOException {
        Files.writeString(
                folder.resolve("application.properties"),
                "aphelper.resident.ignored-variables=LANG,LC_ALL,PATH\n" + String.join("\n", properties));
    }

    void startResident() {
        assertThat(bash("app --aphelper-resident start >/dev/null")).isEqualTo(new Run(0, "", ""));
    }

    /** A terminal has variables of its own, so its commands need a resident that was started in it. */
    Tmux terminalWithResident(String shell) {
        return new Tmux(folder, "env PS1='$ ' " + shell)
                .waitForLast("$")
                .enter("app --aphelper-resident start; clear; echo $? started")
                .waitForLast("0 started\n$");
    }

    String log() {
        return bash("cat .local/state/aphelper/*.log").out();
    }

    void awaitLog(String... texts) {
        Tmux.eventually(() -> assertThat(log()).contains(texts));
    }

    /** Waits for the prompt, and asserts the exit code of the last command. */
    static void assertExitCode(Tmux terminal, int code) {
        terminal.waitForLast("$").enter("echo code $?").waitFor("code " + code);
    }
}
