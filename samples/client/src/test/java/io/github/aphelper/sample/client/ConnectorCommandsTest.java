package io.github.aphelper.sample.client;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.CliTester;
import io.github.aphelper.CommandException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;

@SpringBootTest
class ConnectorCommandsTest {
    private static final FakeCluster CLUSTER = new FakeCluster();

    @Autowired
    CliTester cli;

    @DynamicPropertySource
    static void address(DynamicPropertyRegistry properties) {
        properties.add("spring.http.serviceclient.connect.base-url", CLUSTER::url);
    }

    @AfterAll
    static void stop() {
        CLUSTER.server.close();
    }

    @Test
    void theCheckFindsNothing() {
        assertThat(cli.run("--aphelper-check", "--strict").exitCode()).isZero();
    }

    @Test
    void healthListsWhatHasFailedAndExitsWith3() {
        assertThat(cli.runLine("health -o csv --fields name"))
                .isEqualTo(new CliTester.Result(3, "name\r\nmail\r\n", ""));
    }

    @Test
    void aScriptCanPickWhatItNeeds() {
        assertThat(cli.runLine("list -o tsv --no-header --fields name,connector.state")
                        .out())
                .isEqualTo("mail\tRUNNING\norders\tRUNNING\n");
        assertThat(cli.run("list", "--query", "[?tasks[?state=='FAILED']].name").out())
                .isEqualTo("[\"mail\"]\n");
    }

    @Test
    void editSendsWhatTheUserHasSaved() {
        CLUSTER.requests.clear();
        assertThat(cli.withAnswers("{\"tasks.max\": \"2\"}")
                        .runLine("edit mail")
                        .out())
                .isEqualTo("mail is changed\n");
        assertThat(CLUSTER.requests.get(1).getBody().utf8()).isEqualTo("{\"tasks.max\":\"2\"}");
        assertThat(cli.runLine("edit mail").err()).contains("cannot open an editor without a terminal");
    }

    @Test
    void eachLineSendsItsOwnToken() {
        CLUSTER.requests.clear();
        cli.runLine("status mail --token one");
        cli.withEnv("CONNECT_TOKEN", "two").runLine("status mail");
        cli.runLine("status mail");
        assertThat(CLUSTER.requests)
                .extracting(request -> request.getHeaders().get("Authorization"))
                .containsExactly("Bearer one", "Bearer two", null);
    }

    @Test
    void tabAsksTheClusterWithTheLinesToken() {
        CLUSTER.requests.clear();
        assertThat(cli.run("--aphelper-complete", "--token", "tab", "status", "or")
                        .out())
                .contains("orders")
                .doesNotContain("mail");
        assertThat(CLUSTER.requests)
                .extracting(request -> request.getHeaders().get("Authorization"))
                .containsExactly("Bearer tab");
    }

    @Test
    void anUnknownConnectorHasItsOwnCodeAndATip() {
        CliTester.Result result = cli.runLine("status post");
        assertThat(result)
                .isEqualTo(
                        new CliTester.Result(
                                4,
                                "",
                                "connect status: error: there is no connector post\ntip: see which there are with: connect list\n"));
        assertThat(result.exception()).containsInstanceOf(CommandException.class);
    }

    @Test
    void aFailedRequestIsOneLineWithoutTheRawBody() {
        String at = CLUSTER.url() + "/connectors/";
        assertThat(cli.runLine("config post").err())
                .isEqualTo("connect config: error: GET " + at + "post/config: 404 Not Found: Connector not found\n");
        assertThat(cli.runLine("restart mail").err())
                .isEqualTo("connect restart: error: POST " + at + "mail/restart: 502 Bad Gateway\n");
        assertThat(cli.runLine("restart orders").err())
                .isEqualTo("connect restart: error: POST " + at
                        + "orders/restart: 409 Conflict: a rebalance is under way\n");
    }
}
