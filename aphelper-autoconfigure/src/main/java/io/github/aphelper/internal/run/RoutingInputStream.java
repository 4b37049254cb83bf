package io.github.aphelper.internal.run;

import io.github.aphelper.internal.terminal.Bypass;
import io.github.aphelper.internal.terminal.Caller;
import java.io.IOException;
import java.io.InputStream;

/** Reads from the standard input of the caller that the current thread works for. */
final class RoutingInputStream extends InputStream {
    private final InputStream original;

    RoutingInputStream(InputStream original) {
        this.original = original;
    }

    InputStream original() {
        return original;
    }

    InputStream source() {
        Caller caller = Bypass.isActive() ? null : SystemStreams.currentCaller();
        return caller == null ? original : caller.in();
    }

    @Override
    public int read() throws IOException {
        return source().read();
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
        return source().read(into, from, length);
    }

    @Override
    public int available() throws IOException {
        return source().available();
    }

    @Override
    public boolean markSupported() {
        return source().markSupported();
    }

    @Override
    public synchronized void mark(int limit) {
        source().mark(limit);
    }

    @Override
    public synchronized void reset() throws IOException {
        source().reset();
    }
}
