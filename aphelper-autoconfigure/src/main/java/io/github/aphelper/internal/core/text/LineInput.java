package io.github.aphelper.internal.core.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Reads lines from bytes in UTF-8, or in UTF-16 or UTF-32 where the start shows that, with any line ends. It never
 * guesses at a legacy code page, and it asks for no more bytes than the next line needs, so a pipe may stay open.
 */
public final class LineInput {
    private static final int CHUNK = 8192;

    private final InputStream in;
    private final int maxLineLength;
    private final ByteBuffer bytes = ByteBuffer.allocate(CHUNK).limit(0);
    private final CharBuffer chars = CharBuffer.allocate(CHUNK).limit(0);
    private final StringBuilder line = new StringBuilder();
    private @Nullable CharsetDecoder decoder;
    private boolean ended;
    private boolean afterReturn;
    private boolean endedWithBreak;
    private int number;
    private long bytesRead;

    public LineInput(InputStream in, int maxLineLength) {
        this.in = in;
        this.maxLineLength = maxLineLength;
    }

    /** The next line without its end, or null after the last. */
    public @Nullable String next() throws IOException {
        line.setLength(0);
        number++;
        while (chars.hasRemaining() || decodeMore()) {
            char c = chars.get();
            boolean skipped = (c == '\n' && afterReturn) || (c == '\uFEFF' && line.isEmpty());
            afterReturn = c == '\r';
            if (skipped) {
                continue;
            } else if (c == '\n' || c == '\r') {
                endedWithBreak = true;
                return line.toString();
            } else if (line.length() >= maxLineLength) {
                throw new LineTooLongException();
            }
            line.append(c);
        }
        endedWithBreak = false;
        return line.isEmpty() ? null : line.toString();
    }

    /** Reads on to the end of a line that was refused, past any bytes that are no text. */
    boolean skipLine() throws IOException {
        while (true) {
            try {
                if (!chars.hasRemaining() && !decodeMore()) {
                    return false;
                } else if (chars.get() == '\n') {
                    return true;
                }
            } catch (EncodingException garbled) {
                bytes.get();
            }
        }
    }

    /** The number of the line that was read or refused last, from 1. */
    public int number() {
        return number;
    }

    /** Whether the last line had an end, which only the final line of the input can lack. */
    public boolean endedWithBreak() {
        return endedWithBreak;
    }

    public long bytesRead() {
        return bytesRead;
    }

    private boolean decodeMore() throws IOException {
        if (decoder == null) {
            while (!ended && bytes.remaining() < 4 && !endsWithWholeLine()) {
                readMore();
            }
            decoder = charsetOf(bytes).newDecoder();
        }
        while (true) {
            CoderResult result = decoder.decode(bytes, chars.clear(), ended);
            if (chars.flip().hasRemaining()) {
                return true;
            } else if (result.isError()) {
                throw new EncodingException(decoder.charset(), bytes.get(bytes.position()), line.toString());
            } else if (ended) {
                return false;
            }
            readMore();
        }
    }

    private boolean endsWithWholeLine() {
        return bytes.limit() > 1 && bytes.get(bytes.limit() - 1) == '\n';
    }

    private void readMore() throws IOException {
        bytes.compact();
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < 0;
        bytesRead += Math.max(count, 0);
        bytes.position(bytes.position() + Math.max(count, 0)).flip();
    }

    /** Goes by the byte-order mark, or else by where an ASCII character has its zero bytes. */
    private static Charset charsetOf(ByteBuffer start) {
        int first = start.limit() >= 2 ? start.getChar(0) : -1;
        int second = start.limit() >= 4 ? start.getChar(2) : -1;
        if (first == 0) {
            return Charset.forName("UTF-32BE");
        } else if (first == 0xFFFE || (first & 0xFF) == 0) {
            return second == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        return first == 0xFEFF || first >> 8 == 0 ? StandardCharsets.UTF_16BE : UTF_8;
    }

    /** A line is longer than the reader was told to accept. */
    public static final class LineTooLongException extends IOException {}

    /** The bytes are not text in the encoding that their start announced. */
    public static final class EncodingException extends IOException {
        private final String before;

        EncodingException(Charset charset, byte offender, String before) {
            super(String.format("the byte 0x%02X is not valid %s", offender, charset.name())
                    + (charset.equals(UTF_8) ? " (a legacy encoding such as Windows-1252?)" : "")
                    + "; save the file in the UTF-8 encoding");
            this.before = before;
        }

        /** The line up to the bad byte. */
        public String before() {
            return before;
        }
    }
}
