package io.github.aphelper.internal.entry.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.aphelper.internal.command.result.ResultSchema;
import io.github.aphelper.internal.terminal.CallerOutput;
import io.modelcontextprotocol.json.McpJsonDefaults;
import io.modelcontextprotocol.spec.McpSchema;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Collects what one call prints and returns, and builds the protocol's result from it. */
final class ToolResult {
    private static final int MAX_BYTES = 256 * 1024;
    private static final String RESULT = "result";
    private static final String TRUNCATED = "truncated";

    /** The key for a result that does not fit its schema. No schema constrains this key. */
    private static final String UNEXPECTED = "unexpected_result";

    private final Capture out = new Capture();
    private final Capture err = new Capture();
    private final Capture returned = new Capture();
    private final @Nullable Shape shape;
    private final JsonMapper mapper;

    /**
     * A tool's output schema. The protocol requires structured content to be an object.
     *
     * @param wrapped whether the result is not an object, and so is nested under the key {@code result}
     */
    record Shape(Map<String, Object> schema, boolean wrapped) {
        static @Nullable Shape of(@Nullable ResultSchema result) {
            if (result == null) {
                return null;
            }
            Object properties = result.isObject()
                    ? result.schema().getOrDefault("properties", Map.of())
                    : Map.of(RESULT, result.schema(), TRUNCATED, Map.of("type", "boolean"));
            return new Shape(Map.of("type", "object", "properties", properties), !result.isObject());
        }
    }

    ToolResult(@Nullable Shape shape, JsonMapper mapper) {
        this.shape = shape;
        this.mapper = mapper;
    }

    static McpSchema.CallToolResult error(String message) {
        return McpSchema.CallToolResult.builder()
                .addTextContent(message)
                .isError(true)
                .build();
    }

    CallerOutput out() {
        return out.output;
    }

    CallerOutput err() {
        return err.output;
    }

    CallerOutput json() {
        return returned.output;
    }

    /** Removes and returns the standard error so far, such as a list to choose from, so that a question can show it. */
    String takeErr() {
        String text = err.text();
        err.bytes.reset();
        return text;
    }

    /**
     * Builds the call's result. Only a non-zero exit code makes it an error, because the command has run even if its
     * result is faulty.
     */
    McpSchema.CallToolResult finish(int code, String tool) {
        McpSchema.CallToolResult.Builder result =
                McpSchema.CallToolResult.builder().isError(code != 0);
        List<String> texts = new ArrayList<>(List.of(out.text(), returned.text(), err.text()));
        if (code != 0) {
            texts.add("exit code " + code);
        } else if (shape != null) {
            Object value = returned.isCut() ? wholeRows() : value();
            texts.set(1, value instanceof String text ? text : returned.text());
            result.structuredContent(fitted(value, shape, tool));
        }
        texts.stream().filter(text -> !text.isEmpty()).forEach(result::addTextContent);
        return result.build();
    }

    /**
     * The result as JSON, or null if there is none. If a {@code @JsonRawValue} wrote invalid JSON, the result counts as
     * text.
     */
    private @Nullable Object value() {
        try {
            return returned.bytes.size() == 0 ? null : mapper.readValue(returned.bytes.toByteArray(), Object.class);
        } catch (JacksonException notJson) {
            return returned.text();
        }
    }

    /**
     * Returns structured content that always fits the schema, because the SDK and the clients refuse any other. A value
     * that does not fit is moved under {@code unexpected_result}.
     */
    private Object fitted(@Nullable Object value, Shape shape, String tool) {
        Map<String, Object> marks = returned.isCut() ? Map.of(TRUNCATED, true) : Map.of();
        Map<Object, @Nullable Object> content = new LinkedHashMap<>(marks);
        if (value != null && shape.wrapped()) {
            content.put(RESULT, value);
        } else if (value instanceof Map<?, ?> object) {
            content.putAll(object);
        }
        String mismatch = value != null && !shape.wrapped() && !(value instanceof Map)
                ? "it is not an object"
                : McpJsonDefaults.getSchemaValidator()
                        .validate(shape.schema(), content)
                        .errorMessage();
        if (mismatch == null) {
            return content;
        }
        LogFactory.getLog(ToolResult.class)
                .warn("The result of the tool " + tool + " does not fit its output schema: " + mismatch);
        return value == null ? Map.of() : Map.of(UNEXPECTED, value);
    }

    /** Returns the complete rows of a list that was cut off at the size limit, or null if the result is not a list. */
    private @Nullable List<Object> wholeRows() {
        if (!returned.text().startsWith("[")) {
            return null;
        }
        List<Object> rows = new ArrayList<>();
        try (JsonParser parser = mapper.createParser(returned.bytes.toByteArray())) {
            parser.nextToken();
            while (parser.nextToken() != null) {
                rows.add(mapper.readerFor(Object.class)
                        .without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                        .readValue(parser));
            }
        } catch (JacksonException cut) {
            // A number that was cut looks whole, so the last row is not trusted.
            return rows.subList(0, Math.max(0, rows.size() - 1));
        }
        return rows;
    }

    /**
     * Keeps the start of a stream, and counts the remaining bytes. Log lines bypass it and go to the process's standard
     * error.
     */
    private static final class Capture extends OutputStream {
        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        private final CallerOutput output =
                new CallerOutput(new PrintStream(this), UTF_8, OutputStream.nullOutputStream());
        private long dropped;

        @Override
        public void write(int b) {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public synchronized void write(byte[] more, int from, int length) {
            int kept = Math.min(length, MAX_BYTES - bytes.size());
            bytes.write(more, from, kept);
            dropped += length - kept;
        }

        synchronized boolean isCut() {
            return dropped > 0;
        }

        /**
         * Returns the captured text, or Base64 if the bytes are not UTF-8. A character that the size limit has split
         * does not count as invalid.
         */
        synchronized String text() {
            String text = bytes.toString(UTF_8);
            boolean binary = UTF_8.newDecoder()
                    .decode(ByteBuffer.wrap(bytes.toByteArray()), CharBuffer.allocate(bytes.size()), !isCut())
                    .isError();
            return (binary
                            ? "[binary output, in Base64]\n"
                                    + Base64.getEncoder().encodeToString(bytes.toByteArray())
                            : text)
                    + (isCut() ? "\n[cut after " + MAX_BYTES + " bytes; " + dropped + " more were left out]" : "");
        }
    }
}
