package io.github.aphelper.internal.entry.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.aphelper.internal.terminal.CallerOutput;
import io.modelcontextprotocol.spec.McpSchema;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Gathers what one call prints and returns, and makes the protocol's result of it. */
final class ToolResult {
    private static final int MAX_BYTES = 256 * 1024;
    private static final String RESULT = "result";

    private final Capture out = new Capture();
    private final Capture err = new Capture();
    private final Capture returned = new Capture();
    private final @Nullable Shape shape;
    private final JsonMapper mapper;

    /**
     * Structured content must be an object.
     *
     * @param wrapped whether the result is no object, and so stands under the key {@code result}
     */
    record Shape(Map<String, Object> schema, boolean wrapped) {
        static @Nullable Shape of(@Nullable Map<String, Object> result) {
            if (result == null) {
                return null;
            } else if (result.get("type") instanceof List<?> types && types.contains("object")) {
                return new Shape(
                        Map.of("type", "object", "properties", result.getOrDefault("properties", Map.of())), false);
            }
            return new Shape(
                    Map.of(
                            "type",
                            "object",
                            "properties",
                            Map.of(RESULT, result, "truncated", Map.of("type", "boolean"))),
                    true);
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

    /** Takes what stands on standard error so far, such as a list to choose from, for a question. */
    String takeErr() {
        String text = err.text();
        err.bytes.reset();
        return text;
    }

    McpSchema.CallToolResult finish(int code) {
        McpSchema.CallToolResult.Builder result =
                McpSchema.CallToolResult.builder().isError(code != 0);
        List<String> texts = new ArrayList<>(List.of(out.text(), returned.text(), err.text()));
        if (code != 0) {
            texts.add("exit code " + code);
        } else if (shape != null && returned.isCut() && !returned.text().startsWith("[")) {
            result.isError(true);
            texts.add("the command succeeded, but its result is too large to be given whole");
        } else if (shape != null) {
            Object value = returned.isCut()
                    ? wholeRows()
                    : returned.bytes.size() == 0 ? null : mapper.readValue(returned.bytes.toByteArray(), Object.class);
            texts.set(1, value instanceof String text ? text : returned.text());
            result.structuredContent(
                    value == null
                            ? Map.of()
                            : !shape.wrapped()
                                    ? value
                                    : returned.isCut()
                                            ? Map.of(RESULT, value, "truncated", true)
                                            : Map.of(RESULT, value));
        }
        texts.stream().filter(text -> !text.isEmpty()).forEach(result::addTextContent);
        return result.build();
    }

    /** The rows of a list that came before the cut. */
    private List<Object> wholeRows() {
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

    /** Keeps the start of a stream, and counts the rest. Logs pass it by, to the process's standard error. */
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

        /** Bytes that are no UTF-8 are given in Base64. The cut may fall within a character. */
        synchronized String text() {
            String text = bytes.toString(UTF_8);
            int broken = text.indexOf('\uFFFD');
            boolean binary = broken >= 0
                    && broken < text.length() - (isCut() ? 1 : 0)
                    && !Arrays.equals(text.getBytes(UTF_8), bytes.toByteArray());
            return (binary
                            ? "[binary output, in Base64]\n"
                                    + Base64.getEncoder().encodeToString(bytes.toByteArray())
                            : text)
                    + (isCut() ? "\n[cut after " + MAX_BYTES + " bytes; " + dropped + " more were left out]" : "");
        }
    }
}
