package io.github.aphelper.internal.core.text;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.MalformedInputException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The reader that a command's method gets for a file or for standard input. A byte-order mark chooses the encoding, and is
 * dropped. A byte that is not valid fails with its place: {@code data.csv:3:7: the byte 0xE9 is not valid UTF-8}.
 */
public final class TextReader extends Reader {
    private final InputStream in;
    private final String name;
    private final ChunkDecoder decoder;
    private boolean begun;
    private long line = 1;
    private long column = 1;
    private @Nullable IOException failure;

    /** {@code name} is what a message calls the input, and {@code unmarked} is its encoding if it has no byte-order mark. */
    public TextReader(InputStream in, String name, Charset unmarked) {
        this.in = in;
        this.name = name;
        this.decoder = new ChunkDecoder(in, start -> requireNonNullElse(Encodings.byMark(start), unmarked));
    }

    @Override
    public synchronized int read(char[] into, int from, int length) throws IOException {
        Objects.checkFromIndexSize(from, length, into.length);
        if (length == 0) {
            return 0;
        }
        CharBuffer chars = next();
        if (!begun && chars.hasRemaining() && chars.charAt(0) == '\uFEFF') {
            chars.get();
            chars = next();
        }
        begun = true;
        int count = Math.min(length, chars.remaining());
        chars.get(into, from, count);
        for (int i = from; i < from + count; i++) {
            line += into[i] == '\n' ? 1 : 0;
            column = into[i] == '\n' ? 1 : column + (Character.isLowSurrogate(into[i]) ? 0 : 1);
        }
        return count == 0 ? -1 : count;
    }

    /** Why the text could not be read to its end, or null. A {@code Scanner} hides such a failure from the method. */
    public synchronized @Nullable IOException failure() {
        return failure;
    }

    private CharBuffer next() throws IOException {
        try {
            return decoder.next();
        } catch (ChunkDecoder.BadByteException garbled) {
            failure = new NotTextException(name + ":" + line + ":" + column + ": " + garbled.getMessage());
            throw failure;
        } catch (IOException unreadable) {
            failure = unreadable;
            throw unreadable;
        }
    }

    @Override
    public synchronized boolean ready() throws IOException {
        return decoder.isReady();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /** The exception that the JDK's own readers throw, with a message that helps. */
    private static final class NotTextException extends MalformedInputException {
        private final String message;

        NotTextException(String message) {
            super(1);
            this.message = message;
        }

        @Override
        public String getMessage() {
            return message;
        }
    }
}
