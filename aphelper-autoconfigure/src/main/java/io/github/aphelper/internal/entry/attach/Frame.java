package io.github.aphelper.internal.entry.attach;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One message on the socket: a byte for the type, four for the payload's length, and the payload. The client sends a
 * {@code REQUEST}. It receives either {@code REFUSED}, or {@code STARTED} and finally {@code EXIT}, which it answers
 * with {@code LEAVING}.
 */
@SuppressWarnings("ArrayRecordComponent")
public record Frame(Type type, byte[] payload) {
    static final int MAX_PAYLOAD = 64 * 1024;
    static final int MAX_REQUEST = 1024 * 1024;
    private static final int HEADER = 5;
    private static final List<Type> TYPES = List.of(Type.values());

    /**
     * A type is sent as its ordinal. Never move the first three, which let any two versions detect that they differ.
     */
    public enum Type {
        REQUEST,
        /** Nothing was run, for the reason given. */
        REFUSED,
        /** Carries the protocol's version and the call's id. It is sent before anything runs. */
        STARTED,
        OUT,
        ERR,
        EXIT,
        /** Asks for standard input, which the client never reads unasked. */
        READ,
        /** Asks for the standard input that is available without blocking, which may be none. */
        POLL,
        INPUT,
        END_OF_INPUT,
        /** Tells the client to turn off its terminal's echo and line buffering. */
        PASS_KEYS,
        RESTORE_TERMINAL,
        /** From here on, the client sends every Ctrl-C, and also {@code RESIZED} and {@code RESUMED}. */
        SHELL_OPENED,
        /** Reports Ctrl-C, which cancels the call or, in a shell, the command that is running. */
        INTERRUPTED,
        RESIZED,
        RESUMED,
        /** Carries the client's exit code. The client also sends it if it leaves before {@code EXIT}. */
        LEAVING
    }

    static Frame of(Type type, int... numbers) {
        return new Frame(type, numbers(numbers));
    }

    static byte[] numbers(int... numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(numbers.length * Integer.BYTES);
        for (int number : numbers) {
            bytes.putInt(number);
        }
        return bytes.array();
    }

    /** Reads the next frame, or returns null if the stream ends between two frames. */
    public static @Nullable Frame read(InputStream in) throws IOException {
        int code = in.read();
        if (code < 0) {
            return null;
        } else if (code >= TYPES.size()) {
            throw new ProtocolException("a frame has the unknown type " + code);
        }
        Type type = TYPES.get(code);
        DataInputStream data = new DataInputStream(in);
        int length = data.readInt();
        int most = type == Type.REQUEST ? MAX_REQUEST : MAX_PAYLOAD;
        if (length < 0 || length > most) {
            throw new ProtocolException("a frame is longer than " + most + " bytes");
        }
        byte[] payload = new byte[length];
        data.readFully(payload);
        return new Frame(type, payload);
    }

    int number(int index) throws ProtocolException {
        if (payload.length < (index + 1) * Integer.BYTES) {
            throw new ProtocolException("a frame is too short");
        }
        return ByteBuffer.wrap(payload).getInt(index * Integer.BYTES);
    }

    byte[] bytes() {
        return ByteBuffer.allocate(HEADER + payload.length)
                .put((byte) TYPES.indexOf(type))
                .putInt(payload.length)
                .put(payload)
                .array();
    }

    void writeTo(SocketChannel channel) throws IOException {
        ByteBuffer rest = ByteBuffer.wrap(bytes());
        while (rest.hasRemaining()) {
            channel.write(rest);
        }
    }
}
