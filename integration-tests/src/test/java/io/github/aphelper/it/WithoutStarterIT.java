package io.github.aphelper.it;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs applications that the starter has no part in, with its jar and without, and compares what they see. */
class WithoutStarterIT extends ApplicationTest {
    private static final String DEFINITION = "aphelper.definition=cli.yaml\n";

    @BeforeEach
    void definition() throws IOException {
        write("cli.yaml", "func: log");
    }

    @Test
    void withoutADefinitionAnImportThatCanBeReadOnceIsReadOnce() throws IOException {
        write("application.properties", "spring.config.import=file:/dev/stdin[.properties]");
        assertThat(compare("Ordinary", "echo once=yes | app --x=1 --spring.profiles.active=p"))
                .contains("> once yes", "> x 1", "> profiles [p]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "service"})
    void anArgumentChoosesTheProfileThroughAPlaceholder(String mode) throws IOException {
        write("application.properties", DEFINITION + "aphelper.mode=" + mode + "\nspring.profiles.active=${env:dev}");
        assertThat(compare("Ordinary", "app --env=prod --x=1"))
                .contains("> profiles [prod]", "> ready", ":: Spring Boot ::");
    }

    @Test
    void aServiceNeitherReadsStandardInputNorLoadsItsDefinition() throws IOException {
        write("application.properties", "aphelper.definition=missing.yaml\naphelper.mode=service");
        assertThat(compare("Ordinary", "echo kept | { app; cat; }")).endsWith("kept\n");
    }

    @ParameterizedTest
    @CsvSource({
        "Ordinary$Excluding,",
        "Ordinary$NotAutoConfigured,",
        "Ordinary, spring.autoconfigure.exclude=io.github.aphelper.autoconfigure.AphelperAutoConfiguration"
    })
    void withoutTheAutoConfigurationArgumentsAreBoots(String main, String property) throws IOException {
        write("application.properties", DEFINITION + requireNonNullElse(property, ""));
        assertThat(compare(main, "app --server.port=9")).contains("> server.port 9");
    }

    @Test
    void anExclusionAlsoHoldsForAphelperRun() throws IOException {
        write("application.properties", DEFINITION);
        install("Ordinary$Excluding$Early");
        assertThat(bash("app --server.port=9").out()).contains("> server.port 9");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aServersOwnPoolsAndTransactionsAreUntouched(boolean attach) throws IOException {
        write("cli.yaml", "func: idle");
        write(
                "application.properties",
                DEFINITION
                        + "aphelper.mode=service\nlogging.level.root=warn\naphelper.attach.socket=run/s\naphelper.attach.enabled="
                        + attach);
        assertThat(compare("HandMade", "app", "transaction", "persistence"))
                .contains(
                        "> job 1\n> job 2\n> job 3",
                        "> commit\n> thread1 true",
                        "3 own field\n> awaited by close\n> closed false");
    }

    @Test
    void aWarIsDeployed() throws IOException {
        write("application.properties", DEFINITION);
        assertThat(compare("Container", "app", "spring-webmvc", "servlet", "web-server"))
                .contains("> STARTED");
    }

    @Test
    void anApplicationKeepsItsOwnTerminal() throws IOException {
        assertThat(compare("WithSpringShell$OwnTerminal", "app")).contains("> dumb");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", DEFINITION + "aphelper.mode=none"})
    void springShellRunsAsItDoesAlone(String properties) throws IOException {
        write("application.properties", "spring.shell.interactive.enabled=false\n" + properties);
        assertThat(compare("WithSpringShell$Imported", "app hi", "spring-shell-starter"))
                .contains("> hi");
    }

    @Test
    void importedSpringShellCommandsRunWithThisStarterAlone() throws IOException {
        write("application.properties", "spring.shell.interactive.enabled=false");
        install("WithSpringShell$Imported");
        assertThat(bash("app hi").out()).contains("> hi");
    }

    /** Spring Shell comes with the starter, unless the application has it by itself. */
    private String compare(String main, String script, String... jars) throws IOException {
        List<String> own = List.of(jars);
        install(main, jars);
        Run with = bash("export JAVA_OPTS=-Xlog:class+init:file=initialized; " + script);
        assertThat(folder.resolve("initialized"))
                .content()
                .contains("LaunchListener")
                .doesNotContain("early/Preloader'", "WarmUp");
        install(
                main,
                Stream.concat(
                                own.stream(),
                                Stream.of(
                                        "-aphelper",
                                        own.contains("spring-shell-starter") ? "-aphelper" : "-spring-shell"))
                        .toArray(String[]::new));
        assertThat(steady(with)).isEqualTo(steady(bash(script)));
        assertThat(with.code()).isZero();
        return with.out();
    }

    /** Without dates, times, durations and process numbers. */
    private static String steady(Run run) {
        return run.toString().replaceAll("\\d+(?=[-:.T]| ms| ---)|(?<=[-:.T]|PID )\\d+", "0");
    }
}
