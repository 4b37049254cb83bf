package io.github.aphelper.internal.core.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.CharBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Reads lines from bytes in UTF-8, or in UTF-16 or UTF-32 where the start shows that, with any line ends. It never
 * guesses at a legacy code page, and it asks for no more bytes than the next line needs, so a pipe may stay open.
 */
public final class LineInput {
    private final ChunkDecoder decoder;
    private final int maxLineLength;
    private final StringBuilder line = new StringBuilder();
    private boolean afterReturn;
    private boolean endedWithBreak;
    private int number;

    public LineInput(InputStream in, int maxLineLength) {
        this.decoder = new ChunkDecoder(in, Encodings::ofSource);
        this.maxLineLength = maxLineLength;
    }

    /** The next line without its end, or null after the last. */
    public @Nullable String next() throws IOException {
        line.setLength(0);
        number++;
        for (int c = read(); c >= 0; c = read()) {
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
            line.append((char) c);
        }
        endedWithBreak = false;
        return line.isEmpty() ? null : line.toString();
    }

    /** Reads on to the end of a line that was refused, past any bytes that are not text. Returns whether the input goes on. */
    public boolean skipLine() throws IOException {
        line.setLength(0);
        while (true) {
            try {
                int c = read();
                if (c < 0 || c == '\n') {
                    return c >= 0;
                }
            } catch (EncodingException garbled) {
                decoder.skipBadByte();
            }
        }
    }

    /** The number of the line that was read or refused last, from 1. */
    public int number() {
        return number;
    }

    /** Whether the last line that was read ended with a line break. Only the final line of the input can lack one. */
    public boolean endedWithBreak() {
        return endedWithBreak;
    }

    public long bytesRead() {
        return decoder.bytesRead();
    }

    private int read() throws IOException {
        try {
            CharBuffer chars = decoder.next();
            return chars.hasRemaining() ? chars.get() : -1;
        } catch (ChunkDecoder.BadByteException garbled) {
            throw new EncodingException(String.valueOf(garbled.getMessage()), line.toString());
        }
    }

    /** A line is longer than the reader was told to accept. */
    public static final class LineTooLongException extends IOException {}

    /** The bytes are not text in the encoding that their start announced. */
    public static final class EncodingException extends IOException {
        private final String before;

        EncodingException(String message, String before) {
            super(message);
            this.before = before;
        }

        /** The line up to the bad byte. */
        public String before() {
            return before;
        }
    }
}
