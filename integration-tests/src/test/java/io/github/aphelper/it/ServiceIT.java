package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sample service, from its jar, with each supported version of Boot. */
class ServiceIT extends ProcessTest {
    private static final String SAMPLE = "samples/service/target/accounts.jar";

    private int port;
    private int management;

    @ParameterizedTest
    @CsvSource({
        SAMPLE + ", 4.2",
        "integration-tests/boot/4.1/target/app.jar, 4.1",
        "integration-tests/boot/4.0/target/app.jar, 4.0"
    })
    void servesWhileCommandsRunBesideIt(String jar, String version) throws Exception {
        install(jar);
        try (Server server = new Server(
                folder,
                "exec accounts --server.port=" + port + " --management.server.port=" + management
                        + " --management.server.address=127.0.0.1 --accounts.census-every=1s --spring.security.user.password=pw </dev/null")) {
            server.waitFor(
                    "(v" + version + ".",
                    "Started AccountsApplication",
                    "census: 0 accounts",
                    "falling back to 1 default profile");
            await().untilAsserted(() -> assertThat(Server.get(management, "/actuator/health/readiness"))
                    .contains("UP"));
            assertThat(Server.get(port, "/accounts")).isEqualTo("401");

            assertThat(bash("accounts add ada --server.port=" + port + " --management.server.port=" + management))
                    .isEqualTo(new Run(0, "added ada\n", ""));
            assertThat(Server.get(port, "/accounts", "user:pw")).contains("\"login\":\"ada\"");

            assertThat(server.terminate()).isEqualTo(143);
            assertThat(server.output()).contains("Graceful shutdown complete");
        }
    }

    @Test
    void aCommandMigratesTheDatabaseButOpensNoPortAndFiresNoSchedule() throws Exception {
        install(SAMPLE);
        try (Server command = new Server(
                folder,
                "ACCOUNTS_CENSUSEVERY=10ms exec accounts load --logging.level.root=info --server.port=" + port
                        + " --management.server.port=" + management)) {
            command.enter("ada").waitFor("added ada", "Successfully applied 3 migrations", "HikariPool");
            assertThat(List.of(port, management)).noneMatch(Server::listens);
            assertThat(command.finish()).isZero();
            assertThat(command.output()).doesNotContain("census", "Spring Boot ::");
        }
    }

    /** The database's folder appears with the first connection. */
    @Test
    void aCommandWithoutADatabaseOpensNoConnectionAndNeitherDoesTheCheck() throws IOException {
        install(SAMPLE);
        assertThat(bash("accounts password").out()).hasSize(25);
        assertThat(bash("accounts --aphelper-check --strict").code()).isZero();
        assertThat(bash("accounts --aphelper-startup password").out().split("left out:")[1])
                .contains("accountCommands", "census")
                .doesNotContain("passwordCommands");
        assertThat(folder.resolve("data")).doesNotExist();
    }

    @Test
    void anAgentDoesNotGetTheOperatorsRights() throws IOException {
        install(SAMPLE);
        assertThat(bash("accounts enrol ada --dry-run").out()).contains("ada");
        assertThat(bash("accounts enrol bob").out()).contains(System.getProperty("user.name"));
        Run agent = bash("""
            accounts --aphelper-mcp <<'EOF'
            {"jsonrpc":"2.0","id":0,"method":"initialize","params":{"protocolVersion":"2025-11-25","capabilities":{},"clientInfo":{"name":"t","version":"1"}}}
            {"jsonrpc":"2.0","method":"notifications/initialized"}
            {"jsonrpc":"2.0","id":1,"method":"tools/call","params":{"name":"enrol","arguments":{"logins":["eve"]}}}
            {"jsonrpc":"2.0","id":2,"method":"tools/call","params":{"name":"list"}}
            EOF""");
        assertThat(agent.out()).contains("Access Denied", "bob");
        assertThat(agent.err()).contains("(tool): ran [enrol] with exit code 1");
        assertThat(bash("accounts export").out()).isEqualTo("login,locked\r\nbob,false\r\n");
    }

    @Test
    void aMisspeltCommandOrFlagIsAUsageError() throws IOException {
        install(SAMPLE);
        for (String line : List.of("lsit", "--hlep", "--aphelper-chek")) {
            Run run = bash("accounts " + line);
            assertThat(run).isEqualTo(new Run(2, "", run.err()));
            assertThat(run.err()).startsWith("usage: accounts").contains(line);
        }
    }

    @Test
    void bootThreeGetsOneLine() {
        String java =
                "'" + Run.JAVA + "' -jar '" + Run.ROOT.resolve("integration-tests/boot/3.5/target/app.jar") + "' ";
        for (String line : List.of("echo", "--aphelper.definition=")) {
            assertThat(bash(java + line))
                    .isEqualTo(
                            new Run(
                                    1,
                                    "",
                                    "error: aphelper-spring-boot-starter needs Spring Boot 4, and this application has 3.5.16\n"));
        }
    }

    private void install(String jar) throws IOException {
        port = Server.freePort();
        management = Server.freePort();
        Run.program(
                folder,
                "accounts",
                "SERVER_ADDRESS=127.0.0.1 exec '" + Run.JAVA + "' -XX:TieredStopAtLevel=1 -jar '"
                        + Run.ROOT.resolve(jar) + "' \"$@\"");
    }
}
