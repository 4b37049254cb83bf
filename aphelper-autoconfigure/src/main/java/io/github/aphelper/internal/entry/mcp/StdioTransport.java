package io.github.aphelper.internal.entry.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.core.text.LineInput;
import io.modelcontextprotocol.json.McpJsonMapper;
import io.modelcontextprotocol.json.TypeRef;
import io.modelcontextprotocol.spec.McpSchema;
import io.modelcontextprotocol.spec.McpServerSession;
import io.modelcontextprotocol.spec.McpServerTransport;
import io.modelcontextprotocol.spec.McpServerTransportProvider;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import reactor.core.Disposable;
import reactor.core.Disposables;
import reactor.core.publisher.Mono;
import tools.jackson.core.JacksonException;

/**
 * The protocol on standard input and output. The SDK's own transport for that ends at the first malformed line, drops the
 * answers that are due when the input ends, and does not cancel.
 */
final class StdioTransport implements McpServerTransportProvider {
    private static final int MAX_LINE = 16 * 1024 * 1024;
    private static final String PARSE_ERROR =
            "{\"jsonrpc\":\"2.0\",\"id\":null,\"error\":{\"code\":-32700,\"message\":\"the line is no JSON-RPC message\"}}";

    private final McpJsonMapper json;
    private final PrintStream out;
    private final Map<String, Disposable> running = new ConcurrentHashMap<>();
    private @Nullable McpServerSession session;

    StdioTransport(McpJsonMapper json, PrintStream out) {
        this.json = json;
        this.out = out;
    }

    /** Returns at the end of the input. */
    void serve(InputStream in) throws IOException {
        LineInput lines = new LineInput(in, MAX_LINE);
        for (String line = lines.next(); line != null; line = lines.next()) {
            try {
                if (!line.isBlank()) {
                    receive(McpSchema.deserializeJsonRpcMessage(json, line));
                }
            } catch (IOException | IllegalArgumentException | JacksonException malformed) {
                write(PARSE_ERROR);
            }
        }
    }

    /** A request that is cancelled gets no answer. */
    private void receive(McpSchema.JSONRPCMessage message) {
        if (message instanceof McpSchema.JSONRPCNotification note
                && note.method().equals("notifications/cancelled")) {
            Object id = note.params() instanceof Map<?, ?> params ? params.get("requestId") : null;
            Optional.ofNullable(running.remove(String.valueOf(id))).ifPresent(Disposable::dispose);
            return;
        }
        String id = message instanceof McpSchema.JSONRPCRequest request ? String.valueOf(request.id()) : "";
        Disposable.Swap handling = Disposables.swap();
        running.put(id, handling);
        handling.update(requireNonNull(session)
                .handle(message)
                .onErrorComplete()
                .doFinally(how -> running.remove(id, handling))
                .subscribe());
    }

    private synchronized void write(String line) {
        out.writeBytes((line + "\n").getBytes(UTF_8));
        out.flush();
    }

    @Override
    public void setSessionFactory(McpServerSession.Factory factory) {
        session = factory.create(new McpServerTransport() {
            @Override
            public Mono<Void> sendMessage(McpSchema.JSONRPCMessage message) {
                return Mono.fromCallable(() -> json.writeValueAsString(message))
                        .doOnNext(StdioTransport.this::write)
                        .then();
            }

            @Override
            public <T> T unmarshalFrom(Object data, TypeRef<T> type) {
                return json.convertValue(data, type);
            }

            @Override
            public Mono<Void> closeGracefully() {
                return Mono.empty();
            }
        });
    }

    @Override
    public Mono<Void> notifyClients(String method, Object params) {
        return requireNonNull(session).sendNotification(method, params);
    }

    @Override
    public Mono<Void> closeGracefully() {
        return Mono.empty();
    }
}
