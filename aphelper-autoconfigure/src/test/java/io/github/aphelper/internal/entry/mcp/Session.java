package io.github.aphelper.internal.entry.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.terminal.Caller;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.springframework.context.ApplicationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A tool server on a thread of this process, and the client's end of its two streams. */
public final class Session implements AutoCloseable {
    static final JsonMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();
    private final OutputStream requests;
    private final Thread server;
    private int lastId;

    public Session(ApplicationContext context) throws IOException {
        Pipe pipe = Pipe.open();
        requests = Channels.newOutputStream(pipe.sink());
        OutputStream answers = new ByteArrayOutputStream() {
            @Override
            public synchronized void flush() {
                toString(UTF_8).lines().forEach(lines::add);
                reset();
            }
        };
        Caller process = Caller.piped(
                Channels.newInputStream(pipe.source()), answers, OutputStream.nullOutputStream(), name -> null);
        server = new Thread(
                () -> new ToolServer(context.getBean(LineExecutor.class), process).serve(Duration.ofSeconds(5)));
        server.start();
    }

    /** Whether a value fits a schema, by a validator that has no part in making either. */
    static boolean fits(JsonNode schema, JsonNode value) {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(schema)
                .validate(value)
                .isEmpty();
    }

    public Session initialize() throws Exception {
        ask(
                "initialize",
                "{'protocolVersion':'2025-11-25','capabilities':{'elicitation':{}},'clientInfo':{'name':'t','version':'1'}}"
                        .replace('\'', '"'));
        return send("{\"jsonrpc\":\"2.0\",\"method\":\"notifications/initialized\"}");
    }

    public Map<String, JsonNode> tools() throws Exception {
        Map<String, JsonNode> tools = new LinkedHashMap<>();
        ask("tools/list", "{}")
                .at("/result/tools")
                .forEach(tool -> tools.put(tool.get("name").asString(), tool));
        return tools;
    }

    public JsonNode call(String tool, String arguments) throws Exception {
        return ask("tools/call", "{\"name\":\"" + tool + "\",\"arguments\":" + arguments + "}")
                .get("result");
    }

    JsonNode ask(String method, String parameters) throws Exception {
        return send("{\"jsonrpc\":\"2.0\",\"id\":" + ++lastId + ",\"method\":\"" + method + "\",\"params\":"
                        + parameters + "}")
                .next();
    }

    public Session send(String line) throws IOException {
        return send((line + "\n").getBytes(UTF_8));
    }

    public Session send(byte[] bytes) throws IOException {
        requests.write(bytes);
        return this;
    }

    public JsonNode next() throws InterruptedException {
        return JSON.readTree(requireNonNull(lines.poll(1, TimeUnit.MINUTES), "no answer came"));
    }

    public static String text(JsonNode result) {
        return result.get("content")
                .valueStream()
                .map(part -> part.get("text").asString())
                .collect(Collectors.joining())
                .strip();
    }

    @Override
    public void close() throws Exception {
        requests.close();
        server.join();
    }
}
