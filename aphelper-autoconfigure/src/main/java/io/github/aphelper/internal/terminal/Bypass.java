package io.github.aphelper.internal.terminal;

import java.io.IOException;
import java.io.InputStream;

/**
 * Turns the routing off for the current thread while it uses the process's own streams. After
 * {@code System.setOut(new PrintStream(System.out))}, the process's stream leads back into a routing stream, which would
 * hand the bytes to the caller again, without end.
 */
public final class Bypass {
    private static final ThreadLocal<Bypass> OF_THREAD = new ThreadLocal<>() {
        @Override
        protected Bypass initialValue() {
            return new Bypass();
        }
    };

    private int depth;

    private Bypass() {}

    /** Turns the routing off. Call {@link #end} on the result, in a {@code finally} block. */
    public static Bypass begin() {
        Bypass bypass = OF_THREAD.get();
        bypass.depth++;
        return bypass;
    }

    public void end() {
        depth--;
    }

    public static boolean isActive() {
        return OF_THREAD.get().depth > 0;
    }

    /** Wraps an input stream, so that the routing is off during each read. */
    public static InputStream around(InputStream original) {
        return new InputStream() {
            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
            }

            @Override
            public int read(byte[] into, int from, int length) throws IOException {
                Bypass bypass = begin();
                try {
                    return original.read(into, from, length);
                } finally {
                    bypass.end();
                }
            }

            @Override
            public int available() throws IOException {
                Bypass bypass = begin();
                try {
                    return original.available();
                } finally {
                    bypass.end();
                }
            }
        };
    }
}
