package io.github.aphelper.internal.command.binding;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** An input that is opened at its first use. It remembers a failed read, which a {@code Scanner} hides from the method. */
final class WatchedInput extends InputStream {
    private final String name;
    private final Source source;
    private volatile @Nullable InputStream in;
    private volatile @Nullable IOException failure;
    private volatile boolean closed;

    interface Source {
        InputStream open() throws IOException;
    }

    /** Creates an input that error messages refer to as {@code name}. */
    WatchedInput(String name, Source source) {
        this.name = name;
        this.source = source;
    }

    @Nullable
    IOException failure() {
        return failure;
    }

    @Override
    public int read() throws IOException {
        try {
            return in().read();
        } catch (IOException unreadable) {
            throw remember(unreadable);
        }
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
        try {
            return in().read(into, from, length);
        } catch (IOException unreadable) {
            throw remember(unreadable);
        }
    }

    @Override
    public int available() throws IOException {
        return in().available();
    }

    @Override
    public boolean markSupported() {
        try {
            return in().markSupported();
        } catch (IOException atTheFirstRead) {
            return false;
        }
    }

    @Override
    public void mark(int limit) {
        if (markSupported()) {
            requireNonNull(in).mark(limit);
        }
    }

    @Override
    public void reset() throws IOException {
        in().reset();
    }

    @Override
    public void close() throws IOException {
        closed = true;
        if (in != null) {
            in.close();
        }
    }

    private InputStream in() throws IOException {
        InputStream opened = in;
        if (opened == null) {
            if (closed) {
                throw new IOException("Stream closed");
            }
            opened = source.open();
            in = opened;
        }
        return opened;
    }

    private IOException remember(IOException unreadable) {
        failure = unreadable.getClass() == IOException.class
                ? new IOException(name + ": " + unreadable.getMessage())
                : unreadable;
        return unreadable;
    }
}
