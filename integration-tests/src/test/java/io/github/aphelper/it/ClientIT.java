package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import mockwebserver3.Dispatcher;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import mockwebserver3.RecordedRequest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The sample client, from its jar, against a server on loopback. */
class ClientIT extends ProcessTest {
    private final MockWebServer server = new MockWebServer();
    private String url;

    /** Below {@code /NAME}, the server is a cluster whose one connector has that name, and has failed in {@code prod}. */
    @BeforeEach
    void install() throws IOException {
        server.setDispatcher(new Dispatcher() {
            @Override
            public MockResponse dispatch(RecordedRequest request) {
                String name = request.getTarget().split("/")[1];
                String body = request.getTarget().endsWith("/connectors")
                        ? "[\"" + name + "\"]"
                        : "{\"name\":\"%s\",\"type\":\"sink\",\"connector\":{\"state\":\"%s\",\"worker_id\":\"%s\"},\"tasks\":[]}"
                                .formatted(
                                        name,
                                        name.equals("prod") ? "FAILED" : "RUNNING",
                                        request.getHeaders().get("Authorization"));
                return new MockResponse.Builder()
                        .addHeader("Content-Type", "application/json")
                        .body(body)
                        .build();
            }
        });
        server.start(InetAddress.getLoopbackAddress(), 0);
        url = "http://127.0.0.1:" + server.getPort();
        Files.writeString(
                Files.createDirectories(folder.resolve(".config/connect")).resolve("contexts.yaml"),
                """
                spring.config.activate.on-profile: local
                spring.http.serviceclient.connect.base-url: URL/local
                ---
                spring.config.activate.on-profile: prod
                spring.http.serviceclient.connect.base-url: URL/prod
                """.replace("URL", url));
        Files.copy(Run.ROOT.resolve("samples/client/target/connect.jar"), folder.resolve("connect.jar"));
        Run.program(folder, "connect", "exec '" + Run.JAVA + "' -XX:TieredStopAtLevel=1 -jar connect.jar \"$@\"");
    }

    @AfterEach
    void stop() {
        server.close();
        Residents.kill(folder);
    }

    @Test
    void aContextOrAnAddressChoosesTheCluster() {
        String names = " -o csv --fields name";
        assertThat(bash("connect health" + names)).isEqualTo(new Run(0, "name\r\n", ""));
        assertThat(bash("connect health --context prod" + names)).isEqualTo(new Run(3, "name\r\nprod\r\n", ""));
        assertThat(bash("CONNECT_CONTEXT=prod connect --url " + url + "/typed list" + names))
                .isEqualTo(new Run(0, "name\r\ntyped\r\n", ""));
        assertThat(bash("connect list --context prdo").err()).endsWith("the following arguments are required: --url\n");
        assertThat(bash("connect --aphelper-complete --context prod status p").out())
                .startsWith("prod\t");
    }

    @Test
    void theOptionsOfAShellHoldForEachLine() {
        try (Tmux terminal =
                new Tmux(folder, "connect --aphelper-shell --context prod --token one").waitForLast("connect>")) {
            assertThat(terminal.screen()).doesNotContain("usage:");
            terminal.type("status p")
                    .press("Tab")
                    .waitForLast("status prod")
                    .enter("-v")
                    .waitFor("asking for the status of prod", "Bearer one");
            terminal.waitForLast("connect>")
                    .enter("status mail --token two")
                    .waitFor("Bearer two")
                    .waitForLast("connect>");
            assertThat(terminal.screen()).doesNotContain("asking for the status of mail");
            terminal.enter("list --context local")
                    .waitFor("argument --context: the property spring.profiles.active cannot change");
        }
    }

    @Test
    void theLauncherStartsANewJvmForAnotherValue() {
        String launcher = "export PATH=$JAVA_HOME/bin:$PATH; ./launcher ";
        bash("connect --aphelper-launcher >launcher; chmod +x launcher; " + launcher + "--aphelper-resident start");
        assertThat(bash(launcher + "list --token warm").out()).contains("local", "Bearer warm");
        assertThat(bash(launcher + "list --context prod").out()).contains("prod");
        assertThat(bash(launcher + "list -v").err()).contains("asking for the status of local");
        assertThat(bash("grep -c 'ran .list' .local/state/aphelper/*.log").out())
                .isEqualTo("1\n");
    }
}
