package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.util.FileSystemUtils;

/** Builds the tutorial's project with Gradle, and hands it over as the manual says. */
class ShippingIT {

    private static final Path TUTORIAL = Run.ROOT.resolve("integration-tests/src/it/getting-started");
    private static final Path TARGET = Run.ROOT.resolve("integration-tests/target");

    /** The project, which is also the user's home. */
    @TempDir
    static Path project;

    /** Gradle gets a home of its own, so that stopping its daemon stops no other. */
    @BeforeAll
    static void build() throws IOException {
        Run.needs("gradle");
        FileSystemUtils.copyRecursively(TUTORIAL, project);
        Run.program(project, "gradle", """
                PATH='%s' GRADLE_USER_HOME='%s' exec gradle --console=plain -Dmaven.repo.local='%s' \\
                  -Dorg.gradle.daemon.idletimeout=300000 '-Dorg.gradle.jvmargs=-XX:TieredStopAtLevel=1 -Xmx768m' "$@"
                """.formatted(
                        System.getenv("PATH"), TARGET.resolve("gradle"), TARGET.resolve("repository")));
        succeed("gradle build");
    }

    @AfterAll
    static void stopGradle() {
        if (Files.exists(project.resolve(".bin/gradle"))) {
            succeed("gradle --stop");
        }
    }

    private static Run succeed(String script) {
        Run run = Run.bash(project, "set -e; PATH=$JAVA_HOME/bin:$PATH\n" + script);
        assertThat(run.code()).as("%s\n%s", script, run).isZero();
        return run;
    }

    @Test
    void gradleRunsTheTestsAndGivesAVersion() {
        assertThat(project.resolve("build/test-results/test/TEST-com.example.bill.BillTest.xml"))
                .content()
                .contains("tests=\"2\" skipped=\"0\" failures=\"0\"");
        assertThat(succeed("java -jar build/libs/bill.jar --version; gradle -q run --args=--version")
                        .out())
                .isEqualTo("bill 1\nbill 1\n");
    }

    @Test
    void gradlePassesInputOnAndShowsAPrompt() {
        assertThat(succeed("echo 'split 90' | gradle -q bootRun --args=--aphelper-shell")
                        .out())
                .contains("Each pays 45.00");
        try (Tmux terminal = Tmux.running(project, "gradle -q bootRun; echo \"left $?\"")) {
            terminal.waitFor("bill>")
                    .enter("split 10")
                    .waitFor("Each pays 5.00")
                    .enter("exit")
                    .waitFor("left 0");
        }
    }

    /** Maven works offline, with what the build of the tutorial has put into the tests' repository. */
    @ParameterizedTest
    @CsvSource({
        "gradle, billCommands.split, billCommands.spilt",
        "gradle, store_true, store_ture",
        "gradle, round_up:, 'dry_run: {long: --dry-run, action: store_true}\n      round_up:'",
        "mvn, billCommands.split, billCommands.spilt",
        "mvn, round_up:, 'dry_run: {long: --dry-run, action: store_true}\n      round_up:'"
    })
    void aBrokenDefinitionFailsABuildWithoutTests(String tool, String right, String wrong, @TempDir Path copy)
            throws IOException {
        Run.needs(tool);
        FileSystemUtils.copyRecursively(TUTORIAL, copy);
        FileSystemUtils.deleteRecursively(copy.resolve("src/test"));
        Path definition = copy.resolve("src/main/resources/cli.yaml");
        String text = Files.readString(definition);
        Files.writeString(definition, text.replace(right, wrong));
        long line = text.substring(0, text.indexOf(right)).lines().count();
        String build = tool.equals("gradle")
                ? "gradle -q build"
                : "mvn -q -B -o -Daether.enhancedLocalRepository.trackingFilename=none -Dmaven.repo.local='"
                        + TARGET.resolve("repository") + "' package";
        Run run = Run.bash(project, "cd '" + copy + "'; " + build + " 2>&1");
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.out()).contains("cli.yaml:" + line + ":", wrong.replaceAll(".*\\.|(?s):.*", ""));
    }

    @Test
    void theShellOpensWithoutAWarningOnJava25() {
        String home = System.getenv("JAVA_25_HOME");
        Run.needs("a JDK 25 in JAVA_25_HOME", home != null && Files.exists(Path.of(home, "bin/java")));
        succeed("java -jar build/libs/bill.jar --aphelper-launcher >launch; chmod +x launch; JAVA_HOME='" + home
                + "' ./launch -h");
        for (String start : List.of(
                "$JAVA_HOME/bin/java -jar '" + TARGET.resolve("it/getting-started/target/bill.jar") + "'",
                "$JAVA_HOME/bin/java -jar build/libs/bill.jar",
                "./launch")) {
            try (Tmux terminal = Tmux.running(project, "export JAVA_HOME='" + home + "'; " + start)
                    .waitForLast("bill>")) {
                assertThat(terminal.screen()).as(start).doesNotContain("WARNING");
            }
        }
    }

    @Test
    void aModuleRunsWithTheFlagOfTheManual() throws IOException {
        String flag = "--add-modules ALL-MODULE-PATH,ALL-DEFAULT";
        assertThat(Page.read("docs/shipping.md").text()).contains(flag);
        Files.writeString(
                project.resolve("module-info.java"),
                "open module bill { requires io.github.aphelper; requires spring.boot.autoconfigure; requires spring.context; }");
        assertThat(succeed("""
 java -Djarmode=tools -jar build/libs/bill.jar extract --destination modules
 javac -parameters -p modules/lib -d modules/bill module-info.java src/main/java/com/example/bill/*.java
 cp src/main/resources/* modules/bill
 java %s -p modules/bill:modules/lib -m bill/com.example.bill.BillApplication split 100
 """.formatted(flag)).out()).isEqualTo("Each pays 50.00\n");
    }

    @Test
    void thePagesCommandsWork() throws IOException {
        Run.needs("mandoc");
        Run.needs("a JDK with jlink's modules", Files.exists(Path.of(System.getProperty("java.home"), "jmods")));
        String commands = Page.read("docs/shipping.md")
                .find("(?ms)^```sh\n(.*?)^```")
                .map(block -> block.group(1))
                .collect(Collectors.joining());
        assertThat(succeed(commands).out()).isEqualTo("Each pays 50.00\n".repeat(3));
        assertThat(succeed(
                                "source .local/share/bash-completion/completions/bill; complete -p bill; mandoc -T ascii .local/share/man/man1/bill.1")
                        .out())
                .contains("-F _aphelper_bill", "Works out restaurant bills.");

        String linked = "build/runtime/bin/java -XX:TieredStopAtLevel=1 ";
        String demo = linked + "-jar '" + Run.DEMO + "' ";
        assertThat(succeed("touch empty; " + demo + "files checksum empty; " + demo + "--aphelper-resident start; "
                                + demo + "--aphelper-resident stop")
                        .out())
                .contains("e3b0c44298fc", "the resident has stopped");
        try (Tmux terminal = Tmux.running(project, "build/image/bill/bin/bill").waitForLast("bill>")) {
            terminal.enter("split 10").waitFor("Each pays 5.00");
        }
    }
}
