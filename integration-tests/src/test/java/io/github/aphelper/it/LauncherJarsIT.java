package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.it.apps.Portable;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The launcher with other jars and runtimes than the usual ones. */
class LauncherJarsIT extends ProcessTest {

    private static final String JAVA = "PATH=$JAVA_HOME/bin:$PATH; ";

    /** The root command takes any words, and adds them to the file "notes". */
    @Test
    void aJarThatIsExtractedAlreadyRunsOnlyWhatWasTyped() throws IOException {
        Files.writeString(folder.resolve("cli.yaml"), "meta: {prog: app, function: note}\nargs: {words: {nargs: ...}}");
        Packaged.jar(folder.resolve("app.jar"), Portable.class, "portable.yaml");
        String start = JAVA + "export APHELPER_DEFINITION=cli.yaml; ";
        assertThat(bash(start
                        + "java -Djarmode=tools -jar app.jar extract --destination out; java -jar out/app.jar --aphelper-launcher >app; "
                        + "sh app --help | head -1; sh app one two; cat notes"))
                .isEqualTo(new Run(0, "usage: app [-h] ...\none two\n", ""));

        Run byOlderLauncher = bash(start + "java -Djarmode=tools -jar out/app.jar extract --destination cache");
        assertThat(byOlderLauncher.code()).isEqualTo(1);
        assertThat(byOlderLauncher.err()).contains("-Djarmode=tools", "this jar has no tools");
        assertThat(folder.resolve("notes")).hasContent("one two");
    }

    @Test
    void theCacheKeepsTheBuildsThatWereUsedLast() {
        Run run = bash("""
                demo --aphelper-launcher --help >launch; mkdir -p .cache/demo-launcher/notes; cd .cache/demo-launcher
                for age in 1 2 3 4; do mkdir $age-$age; touch -d "$age hours ago" $age-$age; done
                sh ~/launch hello world test; ls -d ?-? notes; ls -d *-*/ready | wc -l
                """);
        assertThat(run).isEqualTo(new Run(0, "test\n1-1\n2-2\nnotes\n1\n", ""));
    }

    @Test
    void onJava25TheUsersOwnSharingOptionsWinOverACacheWithoutMachineCode() throws IOException {
        String home = System.getenv("JAVA_25_HOME");
        Run.needs("a JDK 25 in JAVA_25_HOME", home != null);
        bash("demo --aphelper-launcher --help >launch");
        Run.program(folder, "app", "JAVA_HOME='" + home + "' exec sh launch hello world test");

        assertThat(bash("JAVA_TOOL_OPTIONS=-Xshare:off app").out()).isEqualTo("test\n");
        assertThat(bash("JAVA_OPTS=-Xshare:off app")).isEqualTo(new Run(0, "test\n", ""));
        assertThat(folder.resolve(".cache/demo-launcher/latest/app.aot")).exists();
        assertThat(bash("JAVA_TOOL_OPTIONS=-Xshare:off app").out()).isEqualTo("test\n");
        assertThat(bash("JAVA_OPTS=-Xlog:aot+codecache*=debug app").out())
                .contains("AOT Code Cache is empty")
                .endsWith("test\n");
    }

    /** A JVM refuses to load the debugger's agent twice. */
    @Test
    void aResidentLoadsAnAgentOfTheEnvironmentOnce() {
        String agent =
                "export JAVA_TOOL_OPTIONS=-agentlib:jdwp=transport=dt_socket,server=y,suspend=n,quiet=y,address=127.0.0.1:0; ";
        assertThat(bash(agent + "demo --aphelper-resident start && demo --aphelper-resident stop")
                        .out())
                .contains("the resident is process", "the resident has stopped");
    }

    @ParameterizedTest
    @CsvSource({
        "--aphelper-resident start, jdk.net, java.management",
        "--aphelper-attach hello, java.management, jdk.net"
    })
    void aMissingModuleIsNamed(String line, String present, String missing) {
        String modules = "JAVA_OPTS=--limit-modules=java.desktop,java.naming,java.sql," + present;
        Run run = bash(modules + " demo " + line);
        assertThat(run).isEqualTo(new Run(1, "", run.err()));
        assertThat(run.err()).hasLineCount(1).endsWith("--add-modules " + missing + "\n");
    }
}
