package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.it.apps.Portable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/**
 * Has the packaged application {@code Portable} installed as {@code app}, and the demo as {@code demo}. Both run on the Windows
 * JDK that WINDOWS_JAVA_HOME names, under a Wine of their own.
 */
abstract class WineTest extends ProcessTest {

    @TempDir
    static Path installation;

    private static final String JDK = System.getenv("WINDOWS_JAVA_HOME");

    @BeforeAll
    static void startWine() throws IOException {
        Run.needs("wine");
        Run.needs("a Windows JDK in WINDOWS_JAVA_HOME", JDK != null && Files.exists(Path.of(JDK, "bin/java.exe")));
        Packaged.jar(installation.resolve("app.jar"), Portable.class, "portable.yaml");
        // The server stays up between the tests, and ends by itself if they are killed.
        assertThat(Run.bash(
                                installation,
                                settings() + "mkdir $WINEPREFIX; wineserver -p120; wineboot -i && winecfg -v win10")
                        .code())
                .isZero();
    }

    @AfterAll
    static void stopWine() {
        if (Files.exists(installation.resolve("wine"))) {
            Run.bash(installation, settings() + "wineserver -k; wineserver -w");
        }
    }

    @BeforeEach
    void install() throws IOException {
        // Linux would suspend Wine at Ctrl-Z.
        Run.program(folder, "win", settings() + "[ ! -t 0 ] || stty susp undef; exec wine \"$@\"");
        Run.program(folder, "app", "exec win " + java(installation.resolve("app.jar")) + " \"$@\"");
        Run.program(folder, "demo", "exec win " + java(Run.DEMO) + " \"$@\"");
        Run.program(folder, "cmd", "exec win cmd /c \"$@\"");
        Files.writeString(
                folder.resolve("app.bat"),
                "@"
                        + java(installation.resolve("app.jar"))
                                .replace("$JAVA_OPTS", "")
                                .replace('\'', '"') + " %*\r\n");
    }

    /** Drops a remark of Wine's own, which it may print when Java asks about a drive. */
    @Override
    Run bash(String script) {
        Run run = super.bash(script);
        return new Run(run.code(), run.out(), run.err().replaceAll("wine: Read access denied for device .*\\R", ""));
    }

    private static String java(Path jar) {
        return "'" + onWindows(Path.of(JDK, "bin/java.exe"))
                + "' -XX:TieredStopAtLevel=1 -XX:+UseSerialGC $JAVA_OPTS -jar '" + onWindows(jar) + "'";
    }

    private static String settings() {
        return "export WINEPREFIX='" + installation.resolve("wine")
                + "' WINEDLLOVERRIDES=mscoree,mshtml= WINEDEBUG=-all\n";
    }

    static String onWindows(Path path) {
        return "Z:" + path.toString().replace('/', '\\');
    }
}
