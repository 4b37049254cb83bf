package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.modelcontextprotocol.client.McpClient;
import io.modelcontextprotocol.client.McpSyncClient;
import io.modelcontextprotocol.client.transport.ServerParameters;
import io.modelcontextprotocol.client.transport.StdioClientTransport;
import io.modelcontextprotocol.json.McpJsonDefaults;
import io.modelcontextprotocol.spec.McpSchema;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Commands as tools, through the official clients and by hand. */
class McpIT extends ApplicationTest {
    private static final String INITIALIZE = """
            {"jsonrpc":"2.0","id":0,"method":"initialize","params":{"protocolVersion":"%s","capabilities":{},"clientInfo":{"name":"t","version":"1"}}}
            {"jsonrpc":"2.0","method":"notifications/initialized"}""";
    private static final String CALL =
            "{\"jsonrpc\":\"2.0\",\"id\":%d,\"method\":\"tools/call\",\"params\":{\"name\":\"%s\"}}";

    @BeforeEach
    void install() throws IOException {
        install("Tools");
        write(
                "application.properties",
                "aphelper.definition=" + Run.ROOT.resolve("integration-tests/src/test/resources/mcp/tools.yaml"));
    }

    @Test
    void theJavaClientListsAndCalls() throws Exception {
        ServerParameters server = ServerParameters.builder("bash")
                .args("-c", "cd \"$0\" && exec .bin/app --aphelper-mcp", folder.toString())
                .build();
        try (McpSyncClient client = McpClient.sync(new StdioClientTransport(server, McpJsonDefaults.getMapper()))
                .initializationTimeout(Duration.ofMinutes(2))
                .requestTimeout(Duration.ofMinutes(2))
                .build()) {
            List<McpSchema.Tool> tools = client.listTools().tools();
            assertThat(tools)
                    .extracting(McpSchema.Tool::name)
                    .containsExactly("show", "order", "rows", "meet", "hang", "drop");
            JsonNode properties =
                    JsonMapper.shared().valueToTree(tools.get(0).inputSchema().get("properties"));
            assertThat(properties.propertyNames())
                    .containsExactly("verbose", "words", "name", "loud", "size", "format");
            assertThat(properties.get("size").toString())
                    .isEqualTo("{\"type\":\"integer\",\"minimum\":1,\"maximum\":9,\"default\":3}");
            assertThat(tools.get(4).outputSchema()).isNull();
            assertThat(tools.get(0).annotations().readOnlyHint()).isTrue();
            assertThat(tools.get(1).outputSchema().toString())
                    .contains("id={type=[integer]}", "at={type=[string, null]}");

            Map<String, Object> odd = Map.of(
                    "words",
                    List.of("--help", "@application.properties", "--"),
                    "name",
                    "--spring.x=y",
                    "format",
                    "csv",
                    "verbose",
                    2);
            McpSchema.CallToolResult shown = call(client, "show", odd);
            assertThat(shown.structuredContent()).isEqualTo(odd);
            assertThat(text(shown)).startsWith("printed\n").doesNotContain("logged");
            assertThat(call(client, "order", Map.of()).structuredContent().toString())
                    .contains("state=OPEN", "weight=NaN");
            assertThat(error(client, "show", Map.of("size", 10))).contains("'10' is more than the maximum of 9");
            assertThat(error(client, "show", Map.of("loud", true))).contains("'loud' requires 'name'");
            assertThat(error(client, "show", Map.of("token", "x"))).contains("unknown property 'token'");
            assertThat(error(client, "rows", Map.of())).contains("required: count");
            assertThat(error(client, "drop", Map.of())).contains("the client cannot ask");

            McpSchema.CallToolResult many = call(client, "rows", Map.of("count", 100_000));
            assertThat(text(many)).contains("[cut after 262144 bytes;");
            assertThat(many.structuredContent().toString()).contains("truncated=true", "[row 0, row 1,");
            CompletableFuture<McpSchema.CallToolResult> first =
                    CompletableFuture.supplyAsync(() -> call(client, "meet", Map.of()));
            assertThat(List.of(text(call(client, "meet", Map.of())), text(first.get())))
                    .containsOnly("met");
        }
    }

    private static McpSchema.CallToolResult call(McpSyncClient client, String tool, Map<String, Object> arguments) {
        return client.callTool(
                McpSchema.CallToolRequest.builder(tool).arguments(arguments).build());
    }

    private static String error(McpSyncClient client, String tool, Map<String, Object> arguments) {
        McpSchema.CallToolResult result = call(client, tool, arguments);
        assertThat(result.isError()).isTrue();
        return text(result);
    }

    private static String text(McpSchema.CallToolResult result) {
        return result.content().stream()
                .map(content -> ((McpSchema.TextContent) content).text())
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @ValueSource(strings = {"sdk@1.32.3", "client@2.6.0"})
    void theTypeScriptClientDrivesTheDemo(String client) throws IOException {
        Run.needs("npm");
        write("data/empty", "");
        write("data/full", "abc");
        Files.delete(folder.resolve("application.properties"));
        Files.copy(
                Run.ROOT.resolve("integration-tests/src/test/resources/mcp/client.mjs"), folder.resolve("client.mjs"));
        ProcessBuilder npm = new ProcessBuilder(
                "npm",
                "install",
                "--no-audit",
                "--no-fund",
                "--ignore-scripts",
                "--prefix",
                folder.toString(),
                "@modelcontextprotocol/" + client);
        assertThat(npm.redirectErrorStream(true)
                        .redirectOutput(folder.resolve("npm.log").toFile())
                        .start()
                        .onExit()
                        .join()
                        .exitValue())
                .as(Files.readString(folder.resolve("npm.log")))
                .isZero();
        boolean current = client.startsWith("client");
        // Each call is logged, and nothing else may be on standard error.
        assertThat(bash("node client.mjs " + current
                        + " 2>log; s=$?; grep -v 'io.github.aphelper.run' log >&2; exit $s"))
                .isEqualTo(new Run(0, (current ? "a pinned client is refused\n" : "") + """
                files_checksum(paths,algorithm) files_largest(folder,top,extensions) files_tidy(folder)
                {"result":[{"bytes":3,"path":"data/full"}]} true
                asked Delete the empty files in data?
                true demo files tidy: error: not confirmed; nothing was run
                asked Delete the empty files in data?
                false deleted data/empty
                """, ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2024-11-05", "2025-03-26", "2025-06-18", "2025-11-25"})
    void standardOutputHoldsOnlyAnswersAlsoThoseThatAreDueAtTheEndOfInput(String version) throws IOException {
        write("in", INITIALIZE.formatted(version) + "\nnot json\n" + CALL.formatted(1, "show") + "\n");
        Run run = bash("app --aphelper-mcp --spring.main.banner-mode=console <in");
        assertThat(run.code()).isZero();
        assertThat(run.out().lines()).hasSize(3).allMatch(line -> line.startsWith("{\"jsonrpc\""));
        assertThat(run.out()).containsSubsequence("\"protocolVersion\":\"" + version, "-32700", "printed");
        assertThat(run.err()).contains("created", "logged", "Spring Boot");
    }

    @Test
    void aCancelledCallIsInterruptedAndNotAnswered() throws Exception {
        try (Server server = new Server(folder, "exec app --aphelper-mcp")) {
            server.enter(INITIALIZE.formatted("2025-11-25"))
                    .enter(CALL.formatted(7, "hang"))
                    .waitFor("hanging");
            server.enter("{\"jsonrpc\":\"2.0\",\"method\":\"notifications/cancelled\",\"params\":{\"requestId\":7}}")
                    .waitFor("released");
            assertThat(server.finish()).isZero();
            assertThat(server.output()).doesNotContain("\"id\":7");
        }
    }

    @Test
    void whatIsMissingIsOneLine() throws IOException {
        write("plain.yaml", "meta: {function: hang}");
        assertThat(bash("app --aphelper-mcp --aphelper.definition=plain.yaml").err())
                .endsWith("no command is exposed; give one \"mcp\": true\n");
        write(
                "clash.yaml",
                "meta: {mcp: true}\nsubcommands: {a_b: {meta: {function: hang}}, a: {subcommands: {b: {meta: {function: hang}}}}}");
        assertThat(bash("app --aphelper-mcp --aphelper.definition=clash.yaml").err())
                .contains("the tool name 'a_b' is already taken");
        assertThat(bash("rm application.properties; tool --aphelper-mcp"))
                .isEqualTo(new Run(
                        1,
                        "",
                        "tool: error: --aphelper-mcp: add the dependency io.modelcontextprotocol.sdk:mcp:2.2.0\n"));
    }
}
