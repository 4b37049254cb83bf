package io.github.aphelper.internal.entry.attach;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.SocketChannel;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * The frames on their way to a client. A thread of its own writes them, because a command's thread may be interrupted, and
 * that would close the channel. Output waits while the client is behind.
 */
final class Outbox {
    private static final int BACKLOG = 128 * 1024;
    private static final int LOG_BACKLOG = 1024 * 1024;

    private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
    private boolean closed;

    /** For frames that are few and small. It never waits. */
    synchronized void send(Frame frame) {
        if (!closed) {
            pending.writeBytes(frame.bytes());
            notifyAll();
        }
    }

    /** Takes no more frames. Those that wait are still written. */
    synchronized void close() {
        closed = true;
        notifyAll();
    }

    /** Writes frames until this is closed. */
    void drainTo(SocketChannel channel) throws IOException {
        for (byte[] frames = take(); frames.length > 0; frames = take()) {
            Frame.write(frames, channel);
        }
    }

    /** Standard output or error. Like a write to a pipe, a write to it is not ended by an interrupt. */
    OutputStream stream(Frame.Type type) {
        return new Output(type, true);
    }

    /** A logger holds a lock that others need, so this drops what a client is too far behind for. */
    OutputStream logStream(Frame.Type type) {
        return new Output(type, false);
    }

    private synchronized byte[] take() {
        await(() -> pending.size() > 0);
        byte[] frames = pending.toByteArray();
        pending.reset();
        notifyAll();
        return frames;
    }

    private synchronized void put(Frame frame, boolean waits) throws IOException {
        if (waits) {
            await(() -> pending.size() < BACKLOG);
        }
        if (closed && waits) {
            throw new ClosedChannelException();
        } else if (pending.size() < LOG_BACKLOG) {
            send(frame);
        }
    }

    private synchronized void await(BooleanSupplier condition) {
        boolean interrupted = false;
        while (!closed && !condition.getAsBoolean()) {
            try {
                wait();
            } catch (InterruptedException forLater) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private final class Output extends OutputStream {
        private final Frame.Type type;
        private final boolean waits;

        Output(Frame.Type type, boolean waits) {
            this.type = type;
            this.waits = waits;
        }

        @Override
        public void write(int b) throws IOException {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
            for (int at = from; at < from + length; at += Frame.MAX_PAYLOAD) {
                put(
                        new Frame(type, Arrays.copyOfRange(bytes, at, Math.min(at + Frame.MAX_PAYLOAD, from + length))),
                        waits);
            }
        }
    }
}
