package io.github.aphelper.it;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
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
                String body = request.getTarget().equals("/many/connectors")
                        ? IntStream.range(0, 200)
                                .mapToObj(i -> "\"c" + i + "\"")
                                .toList()
                                .toString()
                        : request.getTarget().endsWith("/config")
                                ? "{\"tasks.max\":\"1\"}"
                                : request.getTarget().endsWith("/connectors")
                                        ? "[\"" + name + "\"]"
                                        : "{\"name\":\"%s\",\"type\":\"sink\",\"connector\":{\"state\":\"%s\",\"worker_id\":\"%s\"},\"tasks\":[{\"id\":0,\"state\":\"RUNNING\",\"worker_id\":\"w1\"},{\"id\":1,\"state\":\"PAUSED\",\"worker_id\":\"w2\"}]}"
                                                .formatted(
                                                        name,
                                                        name.equals("prod") ? "FAILED" : "RUNNING",
                                                        requireNonNullElse(
                                                                request.getHeaders()
                                                                        .get("Authorization"),
                                                                "w1"));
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
    void aLongListIsPagedInTheShellAndInAOneShotRun() {
        Run.needs("less");
        String many = "connect --url " + url + "/many ";
        try (Tmux terminal = Tmux.running(folder, many + "list; echo ended")) {
            terminal.waitFor("NAME").waitForLast(":").type("q").waitForLast("ended\n$");
            assertThat(terminal.screen()).doesNotContain("error");
            terminal.enter("clear; connect --aphelper-shell --url " + url + "/many")
                    .waitForLast("connect>");
            terminal.enter("list").waitForLast(":").press("C-c");
            // The pager outlives Ctrl-C, but drops the keys that arrive while it handles the signal.
            Tmux.eventually(() -> assertThat(terminal.type("G").screen()).endsWith("(END)"));
            terminal.type("q").waitForLast("connect>");
            terminal.enter("status x -o json").waitFor("\n  \"connector\": {\n    \"state\"");
        }
    }

    @Test
    void withoutAPagerOrATerminalTheOutputIsPrinted() throws IOException {
        Run.program(folder, "marked", "sed 's/^/paged /'");
        assertThat(bash("PAGER=marked connect list").out()).startsWith("[{");
        try (Tmux terminal =
                Tmux.running(folder, "PAGER=marked connect list -o tsv; PAGER=missing connect list -o csv")) {
            terminal.waitFor("paged name", "PAGER names no program", "\nname,type");
        }
    }

    @Test
    void theEditorGetsAPrivateFileAndTheTerminal() throws IOException {
        Run.program(
                folder,
                "editor",
                "stat -c 'mode %a' \"$1\"; echo \"$1\" >edited; printf 'value? '; read v; [ \"$v\" != fail ] && sed -i s/1/$v/ \"$1\"");
        try (Tmux terminal = Tmux.running(folder, "export EDITOR=false VISUAL=editor; connect edit x | cat")) {
            terminal.waitFor("mode 600").waitForLast("value?").enter("2").waitForLast("x is changed\n$");
            assertThat(Path.of(Files.readString(folder.resolve("edited")).strip()))
                    .matches(file -> file.toString().endsWith(".json"))
                    .doesNotExist();
            terminal.enter("connect").waitForLast("connect>");
            terminal.enter("edit y").waitForLast("value?").enter("1").waitForLast("y is unchanged\nconnect>");
            terminal.enter("edit z").waitForLast("value?").enter("fail").waitForLast("z is unchanged\nconnect>");
        }
    }

    /** The picture has a text element for each line of the screen. */
    @Test
    void thePictureOfResultsShowsWhatIsPrinted() throws IOException {
        List<String> pictured = Page.read("docs/results.svg")
                .find("<text .*")
                .map(line -> line.group().replaceAll("<.*?>", "").replace("&gt;", ">"))
                .toList();
        try (Tmux terminal = new Tmux(folder, "env PAGER= connect").waitForLast("connect>")) {
            terminal.enter("list").waitFor("PAUSED").waitForLast("connect>").enter("status local");
            Tmux.eventually(() -> assertThat(
                            terminal.screen().lines().map(line -> line.strip().replaceAll(" +", " ")))
                    .containsExactlyElementsOf(pictured));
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
