package io.github.aphelper.internal.entry.attach;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.SocketChannel;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Queues the frames for a client. A separate thread writes them, because a command's thread may be interrupted, and
 * that would close the channel. A write of output blocks while the client is behind.
 */
final class Outbox {
    private static final int BACKLOG = 128 * 1024;
    private static final int LOG_BACKLOG = 1024 * 1024;

    /** The approximate heap size of a frame without its payload. */
    private static final int FRAME_BYTES = 64;

    private final Deque<Draft> pending = new ArrayDeque<>();
    private int pendingBytes;
    private boolean closed;

    /** How many more bytes a cancelled command may write. It is null until the command is cancelled. */
    private @Nullable Integer allowance;

    /** A frame that output can still be added to, so that many small writes reach the client as one. */
    private record Draft(Frame.Type type, ByteArrayOutputStream payload) {}

    /** Queues a frame without waiting. Use this only for frames that are few and small. */
    synchronized void send(Frame frame) {
        append(frame.type(), frame.payload(), 0, frame.payload().length);
    }

    /** Stops accepting frames. Those that are already queued are still written. */
    synchronized void close() {
        closed = true;
        notifyAll();
    }

    /**
     * Call this when the command is cancelled. Its writes then no longer wait for the client. It can still print its
     * result, but a write fails after about one frame of output, which ends a loop that ignores the interrupt.
     */
    synchronized void limitOutput() {
        allowance = requireNonNullElse(allowance, Frame.MAX_PAYLOAD);
        notifyAll();
    }

    /** Writes frames until this is closed. */
    void drainTo(SocketChannel channel) throws IOException {
        for (Draft draft = take(); draft != null; draft = take()) {
            new Frame(draft.type(), draft.payload().toByteArray()).writeTo(channel);
        }
    }

    /** Returns a stream for standard output or error. As with a pipe, an interrupt does not end a blocked write. */
    OutputStream stream(Frame.Type type) {
        return new Output(type, true);
    }

    /**
     * A stream for log lines. It drops output while the client is too far behind, because a waiting logger would block
     * other threads.
     */
    OutputStream logStream(Frame.Type type) {
        return new Output(type, false);
    }

    /** Waits for the next frame. Returns null once the outbox is closed and empty. */
    private synchronized @Nullable Draft take() {
        await(() -> !pending.isEmpty());
        Draft draft = pending.poll();
        if (draft != null) {
            pendingBytes -= FRAME_BYTES + draft.payload().size();
            notifyAll();
        }
        return draft;
    }

    private synchronized void put(Frame.Type type, byte[] bytes, int from, int length, boolean waits)
            throws IOException {
        if (waits) {
            await(() -> pendingBytes < BACKLOG || allowance != null);
        }
        if (waits && allowance != null) {
            allowance = Math.max(-1, allowance - length);
        }
        if (waits && (closed || (allowance != null && allowance < 0))) {
            throw new ClosedChannelException();
        } else if (pendingBytes < LOG_BACKLOG) {
            append(type, bytes, from, length);
        }
    }

    private synchronized void append(Frame.Type type, byte[] bytes, int from, int length) {
        if (closed) {
            return;
        }
        Draft last = pending.peekLast();
        boolean output = type == Frame.Type.OUT || type == Frame.Type.ERR;
        if (!output || last == null || last.type() != type || last.payload().size() + length > Frame.MAX_PAYLOAD) {
            last = new Draft(type, new ByteArrayOutputStream(length));
            pending.add(last);
            pendingBytes += FRAME_BYTES;
            notifyAll();
        }
        last.payload().write(bytes, from, length);
        pendingBytes += length;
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
                put(type, bytes, at, Math.min(Frame.MAX_PAYLOAD, from + length - at), waits);
            }
        }
    }
}
