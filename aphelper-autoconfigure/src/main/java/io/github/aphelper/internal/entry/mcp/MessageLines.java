package io.github.aphelper.internal.entry.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import org.jspecify.annotations.Nullable;

/** Splits standard input into the protocol's lines. It works on bytes, so that a faulty line cannot spoil those after it. */
final class MessageLines {
    static final int MAX_MIB = 16;

    private static final int MAX_BYTES = MAX_MIB * 1024 * 1024;
    private static final int CHUNK = 8192;

    private final InputStream in;
    private final byte[] chunk = new byte[CHUNK];
    private int at;
    private int end;

    /**
     * One line of input.
     *
     * @param text as much of the line as could be read
     * @param fault why it cannot be a message, or null
     */
    record Line(String text, @Nullable String fault) {}

    MessageLines(InputStream in) {
        this.in = in;
    }

    /** Reads the next line, or returns null at the end of the input. */
    @Nullable
    Line next() throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        long length = 0;
        while (at < end || fill()) {
            int from = at;
            while (at < end && chunk[at] != '\n') {
                at++;
            }
            line.write(chunk, from, Math.min(at - from, MAX_BYTES - line.size()));
            length += at - from;
            if (at < end) {
                at++;
                return decode(line, length);
            }
        }
        return length == 0 ? null : decode(line, length);
    }

    private boolean fill() throws IOException {
        at = 0;
        end = in.read(chunk);
        return end >= 0;
    }

    private static Line decode(ByteArrayOutputStream line, long length) {
        if (length > MAX_BYTES) {
            return new Line(line.toString(UTF_8), "the message is longer than " + MAX_MIB + " MiB");
        }
        try {
            String text = UTF_8.newDecoder()
                    .decode(ByteBuffer.wrap(line.toByteArray()))
                    .toString();
            return new Line(text.startsWith("\uFEFF") ? text.substring(1) : text, null);
        } catch (CharacterCodingException garbled) {
            return new Line(line.toString(UTF_8), "the message is not valid UTF-8");
        }
    }
}
