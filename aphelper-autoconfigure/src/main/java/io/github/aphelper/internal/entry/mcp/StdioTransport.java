package io.github.aphelper.internal.entry.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.core.text.Encodings;
import io.github.aphelper.internal.core.text.Json;
import io.modelcontextprotocol.json.McpJsonMapper;
import io.modelcontextprotocol.json.TypeRef;
import io.modelcontextprotocol.spec.McpSchema;
import io.modelcontextprotocol.spec.McpServerSession;
import io.modelcontextprotocol.spec.McpServerTransport;
import io.modelcontextprotocol.spec.McpServerTransportProvider;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import reactor.core.Disposable;
import reactor.core.Disposables;
import reactor.core.publisher.Mono;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.json.JsonMapper;

/**
 * Speaks the protocol on standard input and output. The SDK's own stdio transport ends at the first malformed line,
 * drops pending responses when the input ends, and does not support cancellation.
 */
final class StdioTransport implements McpServerTransportProvider {
    private static final Log LOG = LogFactory.getLog(StdioTransport.class);

    private final McpJsonMapper json;
    private final PrintStream out;
    private final Map<Object, Disposable> running = new ConcurrentHashMap<>();

    /**
     * The id of each open question to the client. The key is the question's parameters object, compared by identity.
     */
    private final Map<Object, Object> questions = Collections.synchronizedMap(new IdentityHashMap<>());

    private @Nullable McpServerSession session;
    private Stage stage = Stage.NEW;

    /** How far the handshake has got. */
    private enum Stage {
        NEW,
        INITIALIZING,
        READY
    }

    StdioTransport(McpJsonMapper json, PrintStream out) {
        this.json = json;
        this.out = out;
    }

    /** Reads and handles messages until the input ends. An invalid message gets an error response, and reading continues. */
    void serve(InputStream in) throws IOException {
        MessageLines lines = new MessageLines(in);
        for (MessageLines.Line line = lines.next(); line != null; line = lines.next()) {
            if (line.fault() != null) {
                refuse(line.text(), McpSchema.ErrorCodes.PARSE_ERROR, line.fault());
            } else if (!line.text().isBlank()) {
                read(line.text());
            }
        }
    }

    /** Forgets a question. If it has no answer, this tells the client to take it off the screen. */
    void closeQuestion(Object parameters, boolean answered) {
        Object id = questions.remove(parameters);
        if (id != null && !answered) {
            write(Json.writeLine(message("method", "notifications/cancelled", "params", Map.of("requestId", id))));
        }
    }

    private void read(String line) {
        McpSchema.JSONRPCMessage message;
        try {
            message = McpSchema.deserializeJsonRpcMessage(json, line);
        } catch (IOException | RuntimeException malformed) {
            boolean isJson = isJson(line);
            refuse(
                    line,
                    isJson ? McpSchema.ErrorCodes.INVALID_REQUEST : McpSchema.ErrorCodes.PARSE_ERROR,
                    isJson
                            ? "the line is not a JSON-RPC message (batches are not supported)"
                            : "the line is not valid JSON");
            return;
        }
        if (message instanceof McpSchema.JSONRPCNotification note
                && note.method().equals("notifications/cancelled")) {
            // A request that is cancelled gets no answer.
            Object id = note.params() instanceof Map<?, ?> params ? params.get("requestId") : null;
            Optional.ofNullable(id).map(running::remove).ifPresent(Disposable::dispose);
        } else if (!(message instanceof McpSchema.JSONRPCRequest request) || passesHandshake(request)) {
            handle(message);
        }
    }

    /**
     * Advances the handshake, and returns whether the SDK should handle this request. The SDK would leave a request
     * unanswered until the handshake is over.
     */
    private boolean passesHandshake(McpSchema.JSONRPCRequest request) {
        if (request.method().equals(McpSchema.METHOD_INITIALIZE)) {
            stage = stage == Stage.NEW ? Stage.INITIALIZING : stage;
        } else if (stage == Stage.INITIALIZING) {
            stage = Stage.READY;
            // The client may not have sent this notification yet, and a duplicate does no harm.
            handle(new McpSchema.JSONRPCNotification(
                    McpSchema.JSONRPC_VERSION, McpSchema.METHOD_NOTIFICATION_INITIALIZED, null));
        } else if (stage == Stage.NEW && request.method().equals(McpSchema.METHOD_PING)) {
            write(Json.writeLine(message("id", request.id(), "result", Map.of())));
            return false;
        } else if (stage == Stage.NEW && request.method().matches("(?:tools|logging)/.*")) {
            writeError(request.id(), McpSchema.ErrorCodes.INVALID_REQUEST, "send initialize first");
            return false;
        }
        return true;
    }

    private void handle(McpSchema.JSONRPCMessage message) {
        Object id = message instanceof McpSchema.JSONRPCRequest request ? request.id() : new Object();
        Disposable.Swap handling = Disposables.swap();
        running.put(id, handling);
        handling.update(requireNonNull(session)
                .handle(message)
                .doOnError(failure -> LOG.warn("Cannot handle a message: " + failure))
                .onErrorComplete()
                .doFinally(how -> running.remove(id, handling))
                .subscribe());
    }

    private void refuse(String line, int code, String reason) {
        LOG.warn("Refused a message: " + reason);
        writeError(requestId(line), code, reason);
    }

    /** Writes an error response. The protocol allows no null id, so the id is left out if the request's id is not known. */
    private void writeError(@Nullable Object id, int code, String reason) {
        Map<String, @Nullable Object> error =
                message("id", id, "error", new TreeMap<>(Map.of("code", code, "message", reason)));
        error.values().remove(null);
        write(Json.writeLine(error));
    }

    private static Map<String, @Nullable Object> message(
            String firstKey, @Nullable Object first, String secondKey, Object second) {
        Map<String, @Nullable Object> message = new LinkedHashMap<>(Map.of("jsonrpc", McpSchema.JSONRPC_VERSION));
        message.put(firstKey, first);
        message.put(secondKey, second);
        return message;
    }

    /**
     * Finds the id of a malformed request, if the id comes before the fault. The client can then match the error to its
     * request.
     */
    private static @Nullable Object requestId(String line) {
        Object id = null;
        boolean isRequest = false;
        try (JsonParser parser = JsonMapper.shared().createParser(line)) {
            parser.nextToken();
            for (String name = parser.nextName(); name != null; name = parser.nextName()) {
                JsonToken value = parser.nextToken();
                isRequest |= name.equals("method");
                if (name.equals("id") && (value == JsonToken.VALUE_STRING || value == JsonToken.VALUE_NUMBER_INT)) {
                    id = value == JsonToken.VALUE_STRING ? parser.getString() : parser.getNumberValue();
                }
                parser.skipChildren();
            }
        } catch (JacksonException fault) {
            LOG.debug("A faulty message was read only in part");
        }
        return isRequest ? id : null;
    }

    private static boolean isJson(String line) {
        try {
            JsonMapper.shared().readTree(line);
            return true;
        } catch (JacksonException malformed) {
            return false;
        }
    }

    private synchronized void write(String line) {
        out.writeBytes((Encodings.wellFormed(line) + "\n").getBytes(UTF_8));
        out.flush();
    }

    @Override
    public void setSessionFactory(McpServerSession.Factory factory) {
        session = factory.create(new McpServerTransport() {
            @Override
            public Mono<Void> sendMessage(McpSchema.JSONRPCMessage message) {
                if (message instanceof McpSchema.JSONRPCRequest question && question.params() != null) {
                    questions.put(question.params(), question.id());
                }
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
