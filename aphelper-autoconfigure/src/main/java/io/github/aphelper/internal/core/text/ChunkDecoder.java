package io.github.aphelper.internal.core.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a stream strictly, one chunk at a time. It hands out all text before a bad byte, and it waits for no more bytes than the
 * next character needs, so the stream may be a terminal or an open pipe.
 */
final class ChunkDecoder {
    private static final int CHUNK = 8192;

    private final InputStream in;
    private final Function<ByteBuffer, Charset> encodingOf;
    private final ByteBuffer bytes = ByteBuffer.allocate(CHUNK).limit(0);
    private final CharBuffer chars = CharBuffer.allocate(CHUNK).limit(0);
    private @Nullable CharsetDecoder decoder;
    private boolean ended;
    private long bytesRead;

    /** The next byte is not valid in the stream's encoding. */
    static final class BadByteException extends Exception {
        BadByteException(Charset charset, byte offender) {
            super(
                    String.format("the byte 0x%02X is not valid %s", offender, charset.name())
                            + (charset.equals(UTF_8) ? " (a legacy encoding such as Windows-1252?)" : "")
                            + "; save the file in the UTF-8 encoding",
                    null,
                    false,
                    false);
        }
    }

    /** {@code encodingOf} chooses the encoding from the first four bytes, or from fewer if the first line is shorter. */
    ChunkDecoder(InputStream in, Function<ByteBuffer, Charset> encodingOf) {
        this.in = in;
        this.encodingOf = encodingOf;
    }

    /** The characters that the caller has not taken yet. The buffer is empty only at the end of the stream. */
    CharBuffer next() throws IOException, BadByteException {
        if (decoder == null) {
            while (!ended && bytes.remaining() < 4 && !endsWithWholeLine()) {
                readMore();
            }
            decoder = encodingOf.apply(bytes).newDecoder();
        }
        while (!chars.hasRemaining()) {
            CoderResult result = decoder.decode(bytes, chars.clear(), ended);
            if (chars.flip().hasRemaining()) {
                break;
            } else if (result.isError()) {
                throw new BadByteException(decoder.charset(), bytes.get(bytes.position()));
            } else if (ended) {
                break;
            }
            readMore();
        }
        return chars;
    }

    void skipBadByte() {
        bytes.get();
    }

    boolean isReady() throws IOException {
        return chars.hasRemaining() || in.available() > 0;
    }

    long bytesRead() {
        return bytesRead;
    }

    /**
     * Whether the buffer ends with a complete line. A lone line feed may be the first byte of a UTF-16 character, so it
     * counts only if no more bytes are available.
     */
    private boolean endsWithWholeLine() throws IOException {
        return bytes.hasRemaining()
                && bytes.get(bytes.limit() - 1) == '\n'
                && (bytes.limit() > 1 || in.available() == 0);
    }

    private void readMore() throws IOException {
        bytes.compact();
        int count = 0;
        try {
            count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        } finally {
            bytes.position(bytes.position() + Math.max(count, 0)).flip();
        }
        ended = count < 0;
        bytesRead += Math.max(count, 0);
    }
}
