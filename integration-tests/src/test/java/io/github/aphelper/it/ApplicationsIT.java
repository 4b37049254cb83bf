package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The starter in applications that have more than commands. */
class ApplicationsIT extends ApplicationTest {
    private static final String DEFINITION = "aphelper.definition=cli.yaml\n";

    @BeforeEach
    void prepare() throws IOException {
        write("cli.yaml", """
            meta: {}
            args: {verbose: {long: --verbose, action: store_true}}
            subcommands:
              show: {meta: {function: show}, args: {key: {}}}
              log: {meta: {function: log}}
              second: {meta: {function: second}}
            """);
        write("application.properties", DEFINITION);
        install("Ordinary");
    }

    @Test
    void aRunnerWithoutAnOrderComesAfterTheCommand() {
        assertThat(bash("app show x").out()).isEqualTo("x=null\n> runner [show, x]\n> ready\n");
    }

    @Test
    void aSecondApplicationThatACommandStartsIsLeftAlone() {
        Run run = bash("app second");
        assertThat(run.code()).isZero();
        assertThat(run.out()).containsSubsequence("> job x", "> job x", "still here");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "spring-webmvc webmvc tomcat servlet http-converter",
                "spring-webflux webflux reactor http-codec netty"
            })
    void aWebApplicationInAutoPointsToServiceMode(String jars) throws IOException {
        install("Ordinary", (jars + " web-server").split(" "));
        assertThat(bash("SERVER_PORT=0 app").err()).hasLineCount(1).contains("set aphelper.mode=service");
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(bash("app show x --aphelper.mode=service --server.port=" + taken.getLocalPort()))
                    .isEqualTo(new Run(0, "x=null\n", ""));
        }
    }

    @Test
    void aServiceNeverDoesNothingWithExitCodeZero() throws IOException {
        write("application.properties", DEFINITION + "aphelper.mode=service");
        assertThat(bash("app --verbose").code()).isEqualTo(2);
        assertThat(bash("app --aphelper-shell"))
                .isEqualTo(new Run(
                        1,
                        "",
                        "cli: error: --aphelper-shell: standard input is not a terminal, and holds no command\n"));
        assertThat(bash("echo show y | app --aphelper-shell show x")).isEqualTo(new Run(0, "x=null\ny=null\n", ""));
    }

    @Test
    void beansAndPropertiesCanBeForOnePurposeAndTheDefaultProfileStays() throws IOException {
        install("Marked");
        write("cli.yaml", "{func: commands.show, arguments: [{name: key}]}");
        write("application-default.properties", "once=default");
        write("application.properties", DEFINITION + """
            aphelper.mode=service
            x=both
            aphelper.service.command-properties.x=command ${once}
            aphelper.service.serving-properties.x=serving
            """);
        assertThat(bash("app x")).isEqualTo(new Run(0, "x=command default\n", ""));
        assertThat(bash("X=variable app x").out()).isEqualTo("x=variable\n");
        assertThat(bash("app").out())
                .contains("> serving\n", "> profiles [] [default]", "> x serving", "> once default");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "printf '\\naphelper.bootArguments=\\nspring.config.import=missing.properties' >>application.properties",
                "echo aphelper.mode=service >>application.properties; export APHELPER_BOOT_ARGUMENTS=",
                "export APHELPER_BOOTARGUMENTS_0_=logging.*"
            })
    void theGuardHolds(String setup) throws IOException {
        write("other.properties", "aphelper.mode=none\nx=redirected");
        Run run = bash(setup + "; app --spring.config.location=other.properties");
        assertThat(run.code()).isNotZero();
        assertThat(run.out()).doesNotContain("> ");
    }

    @Test
    void anEarlyAnswerReadsWhatBootReads() throws IOException {
        install("Portable");
        write("application.properties", "\uFEFFspring.application.name=marked");
        assertThat(bash("app -h --aphelper.definition=cli.yaml").out()).startsWith("usage: marked ");
        assertThat(bash("APHELPER_BOOTARGUMENTS_0_=logging.* demo --spring.x=1").err())
                .contains("unrecognized arguments: --spring.x=1");
    }

    @Test
    void theDefinitionMayComeFromAnArgumentThroughAPlaceholder() throws IOException {
        write("application.properties", "aphelper.definition=${spring.def}");
        assertThat(bash("app --spring.def=cli.yaml show x").out()).startsWith("x=null\n");
    }

    @Test
    void log4jHonoursBootsConsoleProperties() throws IOException {
        // Kafka's test jars have a Log4j configuration of their own.
        install(
                "Ordinary",
                "log4j-core",
                "-logback",
                "-log4j-to-slf4j",
                "-slf4j-api",
                "-jul-to-slf4j",
                "-jcl-over-slf4j",
                "-kafka");
        Run structured = bash("app log --logging.structured.format.console=ecs --logging.file.name=file.log");
        assertThat(structured.out()).startsWith("{}\n");
        assertThat(structured.err()).startsWith("{\"@timestamp\"").contains("a warning");
        for (String silencer : List.of("--logging.threshold.console=error", "--logging.console.enabled=false")) {
            assertThat(bash("app log " + silencer))
                    .isEqualTo(new Run(0, "{}\n> runner [log, " + silencer + "]\n> ready\n", ""));
        }
    }

    @Test
    void anOwnLogbackFileKeepsStandardOutputCleanInTheWaysThatTheManualGives() throws IOException {
        write("classes/logback-spring.xml", """
            <configuration>
              <springProperty name="target" source="console-target" defaultValue="System.out"/>
              <appender name="OWN" class="ch.qos.logback.core.ConsoleAppender">
                <target>${target}</target>
                <encoder><pattern>own: %msg%n</pattern></encoder>
              </appender>
              <root level="warn"><appender-ref ref="OWN"/></root>
            </configuration>""");
        assertThat(bash("app log").out()).startsWith("own: a warning");
        assertThat(bash("CONSOLE_TARGET=System.err app log").out()).startsWith("{}");
        assertThat(bash("app log --aphelper.mode=service")).isEqualTo(new Run(0, "{}\n", "own: a warning\n"));
    }

    @Test
    void afterADevtoolsRestartThereIsOneShell() throws IOException {
        Run.needs("tmux");
        install("Ordinary", "devtools");
        write("classes/watched.properties", "a=1");
        write("application.properties", DEFINITION + "x=before");
        try (Tmux terminal = Tmux.running(folder, "app; echo ended $?")) {
            terminal.waitForLast("cli>").enter("show x").waitFor("x=before");
            write("application.properties", DEFINITION + "aphelper.prog=again\nx=after");
            write("classes/watched.properties", "a=22");
            terminal.waitForLast("again>");
            for (String key : List.of("x", "y", "z")) {
                terminal.enter("show " + key)
                        .waitFor(key + (key.equals("x") ? "=after" : "=null"))
                        .waitForLast("again>");
            }
            assertThat(terminal.enter("exit 3").waitFor("ended 3").screen()).doesNotContain("error", "Exception");
        }
    }
}
