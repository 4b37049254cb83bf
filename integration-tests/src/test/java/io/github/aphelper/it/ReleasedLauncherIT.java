package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A launcher that an earlier release printed starts today's jar. The files under {@code released/} are never edited. */
@EnabledOnOs(OS.LINUX)
class ReleasedLauncherIT extends ProcessTest {
    private static final String CACHE = ".cache/tool-launcher/latest/";

    static Stream<Path> releases() throws IOException {
        return Files.list(Run.ROOT.resolve("integration-tests/src/test/resources/released"));
    }

    @AfterEach
    void kill() {
        Residents.kill(folder);
    }

    /** Only a new JVM says "created". */
    @ParameterizedTest
    @MethodSource("releases")
    @SuppressWarnings("try")
    void itRunsACommandInANewJvmInAServerAndInAResident(Path release) throws IOException {
        Run.needs("perl");
        Files.copy(release.resolve("launcher"), folder.resolve("launcher"));
        Files.copy(Run.CONSUMER, folder.resolve("tool.jar"));
        Run.program(folder, "app", "TELL=1 exec sh \"$HOME/launcher\" \"$@\"");
        Run inANewJvm = new Run(0, "<a b>\n", "created\ndestroyed\n");
        Run inARunningOne = new Run(0, "<a b>\n", "");

        assertThat(bash("app echo --name 'a b'")).isEqualTo(inANewJvm);
        assertThat(folder.resolve(CACHE + "ready")).exists();

        try (Server server = new Server(folder, "APHELPER_MODE=service APHELPER_ATTACH_ENABLED=true exec tool")
                .waitFor("Accepting commands")) {
            assertThat(bash("app --aphelper-attach echo --name 'a b'")).isEqualTo(inARunningOne);
        }

        assertThat(bash("app --aphelper-resident start").code()).isZero();
        String withoutJava = "cp " + CACHE + "client.jar kept.jar; : >" + CACHE + "client.jar; ";
        assertThat(bash(withoutJava + "app echo --name 'a b'")).isEqualTo(inARunningOne);
        String withoutPerl = "cp kept.jar " + CACHE + "client.jar; rm " + CACHE + "client.pl; ";
        assertThat(bash(withoutPerl + "app echo --name 'a b'")).isEqualTo(inARunningOne);
        assertThat(bash("app fail 7").code()).isEqualTo(7);
    }
}
