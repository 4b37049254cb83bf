package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The application from outside the reactor, whose main is a plain {@code SpringApplication.run}. */
class OneShotIT extends ProcessTest {
    @ParameterizedTest
    @ValueSource(strings = {"a b", "a\"b", "n=7", "-5", "${HOME} #{1+1}"})
    void aValueArrivesUntouched(String value) {
        assertThat(bash("tool echo --name '" + value + "'")).isEqualTo(new Run(0, "<" + value + ">\n", ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"echo --nope", "nope", "fail", "--=x"})
    void aUsageErrorGoesToStderrAndEndsWithTwo(String line) {
        Run run = bash("tool " + line);
        assertThat(run).isEqualTo(new Run(2, "", run.err()));
        assertThat(run.err()).startsWith("usage: tool").contains(": error: ").doesNotContain("\tat ");
    }

    @Test
    void theProcessEndsWithTheMethodsCodeDespiteOtherThreads() {
        assertThat(bash("TELL=1 tool fail 7")).isEqualTo(new Run(7, "", "created\ndestroyed\n"));
        assertThat(bash("tool crash")).isEqualTo(new Run(1, "", "tool crash: error: it broke\n"));
    }

    @Test
    void debugAndTraceBelongToTheCommand() {
        assertThat(bash("tool echo --debug --trace")).isEqualTo(new Run(0, "<nobody> debug\n", ""));
    }

    @Test
    void onlyBootsOwnArgumentsBecomeProperties() {
        assertThat(bash("tool property --spring.profiles.active=other aphelper.prog")
                        .out())
                .isEqualTo("renamed\n");
        assertThat(bash("tool property --name=x name").out()).isEqualTo("null\n");
        assertThat(bash("echo --spring.profiles.active=other >args; tool echo @args")
                        .err())
                .contains("unrecognized arguments: --spring.profiles");
        assertThat(bash("APHELPER_BOOTARGUMENTS= tool echo --spring.main.banner-mode=console")
                        .err())
                .contains("unrecognized arguments: --spring.main");
    }

    @Test
    void logsGoToStderrFromWarnUnlessTheApplicationSaysOtherwise() {
        Run quiet = bash("tool log");
        assertThat(quiet.out()).isEqualTo("logged\n");
        assertThat(quiet.err()).contains("a warning").hasLineCount(1);
        Run chatty = bash("tool log --logging.level.root=info --spring.main.banner-mode=console");
        assertThat(chatty.out()).contains("Spring Boot").doesNotContain("some detail");
        assertThat(chatty.err()).contains("some detail");
    }

    @Test
    void readsStandardInputAndArgumentsFromAPipe() {
        assertThat(bash("echo data | tool cat").out()).isEqualTo("data\n");
        assertThat(bash("tool echo @<(echo --name=piped)").out()).isEqualTo("<piped>\n");
    }

    @Test
    void aClosedPipeEndsQuietlyAndAFullDiskDoesNot() {
        assertThat(bash("tool yes | head -1; exit ${PIPESTATUS[0]}")).isEqualTo(new Run(141, "y\n", ""));
        Assumptions.assumeTrue(Files.exists(Path.of("/dev/full")));
        assertThat(bash("tool echo >/dev/full"))
                .isEqualTo(new Run(1, "", "tool: error: cannot write to standard output\n"));
    }

    @Test
    void sigintGives130AndRunsDestroyMethods() {
        try (Tmux terminal = Tmux.running(folder, "TELL=1 tool sleep")) {
            terminal.waitFor("sleeping")
                    .press("C-c")
                    .waitFor("destroyed")
                    .waitForLast("$")
                    .enter("echo code $?")
                    .waitFor("code 130");
        }
    }

    @Test
    void nonAsciiTextSurvivesTheCLocale() {
        assertThat(bash("LC_ALL=C tool echo --name 'größe 日本 😀'").out()).isEqualTo("<größe 日本 😀>\n");
    }

    @Test
    void pipedInputIsAScript() {
        assertThat(bash("printf 'echo --name \"a\\\\\"b\"\\n# comment\\nlegacy --word x\\nfail 3\\necho' | tool"))
                .isEqualTo(new Run(
                        3,
                        "<a\"b>\nlegacy x\n",
                        "tool: error: standard input, line 4: stopped, because the command ended with exit code 3\n"));
        assertThat(bash("tool").out()).startsWith("usage: tool");
    }

    @Test
    void springShellCommandsRunOneShot() {
        assertThat(bash("tool legacy --word 'a b'")).isEqualTo(new Run(0, "legacy a b\n", ""));
    }

    @Test
    void worksLazilyAndAheadOfTime() {
        assertThat(bash("TELL=1 tool echo --spring.main.lazy-initialization=true"))
                .isEqualTo(new Run(0, "<nobody>\n", ""));
        assertThat(
                        bash(
                                "export JAVA_OPTS=-Dspring.aot.enabled=true; tool echo --name x && tool legacy --word y && tool fail 4"))
                .isEqualTo(new Run(4, "<x>\nlegacy y\n", ""));
    }

    @Test
    void faultsAreReportedWithoutAStackTrace() {
        Run syntax = bash("echo '{\"hlep\": 1}' >a.json; tool --aphelper.definition=a.json");
        assertThat(syntax)
                .isEqualTo(
                        new Run(
                                1,
                                "",
                                "a.json:1:2: error: unknown key 'hlep'\n  at hlep\n  | {\"hlep\": 1}\n  |  ^\n  fix: did you mean 'help'?\n"));
        Run binding = bash("echo 'func: ecko' >a.yaml; TELL=1 tool --aphelper.definition=a.yaml");
        assertThat(binding).isEqualTo(new Run(1, "", binding.err()));
        assertThat(binding.err())
                .containsOnlyOnce("a.yaml:1:7: error: ")
                .contains("did you mean 'echo'?")
                .doesNotContain("\tat ", "created");
    }

    @Test
    void limitsHoldInASmallHeap() {
        String run = "; JAVA_OPTS=-Xmx256m tool ";
        Map.of(
                        "head -c 17M /dev/zero | tr '\\0' ' ' >a.json" + run + "--aphelper.definition=a.json",
                        "larger than 16 MiB",
                        "{ echo '{\"prog\": ['; yes 0, | head -5000000; } >a.json" + run
                                + "--aphelper.definition=a.json",
                        "more than 1000000 values",
                        "yes 0123456789012345678901234567890123456789 | head -c 65M >a" + run + "@a",
                        "64 MiB in all",
                        ":" + run + "@<(yes 0123456789012345678901234567890123456789)",
                        "64 MiB in all",
                        "yes x | head -c 60M >a" + run + "@a",
                        "2000000 lines in all",
                        "seq 600000 | sed 's/.*/ c&: {}/; 1s/^/meta: {}\\nsubcommands:\\n/' >a.yaml" + run
                                + "--aphelper.definition=a.yaml",
                        "does not fit into memory")
                .forEach((script, message) ->
                        assertThat(bash(script).err()).contains(message).doesNotContain("\tat "));
    }

    @Test
    void thePublishedJarsAreCompleteAndBringNoServerOrDatabase() throws IOException {
        Path target = Run.ROOT.resolve("aphelper-autoconfigure/target");
        String name = "aphelper-autoconfigure-0.1.0-SNAPSHOT";
        assertThat(entries(target.resolve(name + ".jar")))
                .contains("META-INF/spring-configuration-metadata.json", "META-INF/aphelper/decli.schema.json");
        assertThat(ModuleFinder.of(
                                target.resolve(name + ".jar"),
                                Run.ROOT.resolve(
                                        "aphelper-spring-boot-starter/target/aphelper-spring-boot-starter-0.1.0-SNAPSHOT.jar"))
                        .findAll())
                .extracting(module -> module.descriptor().name())
                .containsExactlyInAnyOrder("io.github.aphelper", "io.github.aphelper.starter");
        assertThat(entries(target.resolve(name + "-sources.jar"))).contains("io/github/aphelper/Cli.java");
        assertThat(entries(target.resolve(name + "-javadoc.jar")))
                .contains("io.github.aphelper/io/github/aphelper/Cli.html")
                .noneMatch(entry -> entry.contains("/internal/"));
        assertThat(entries(Run.CONSUMER))
                .anyMatch(entry -> entry.contains(name))
                .noneMatch(entry ->
                        entry.matches("BOOT-INF/lib/.*(tomcat-embed-core|jakarta.el|jetty|netty|spring-web|jdbc).*"));
    }

    private static List<String> entries(Path jar) throws IOException {
        try (java.util.zip.ZipFile zip = new java.util.zip.ZipFile(jar.toFile())) {
            return zip.stream().map(java.util.zip.ZipEntry::getName).toList();
        }
    }
}
