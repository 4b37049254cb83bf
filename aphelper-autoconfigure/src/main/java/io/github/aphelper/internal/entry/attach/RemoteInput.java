package io.github.aphelper.internal.entry.attach;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.TimeUnit;

/**
 * A client's standard input, fetched one frame at a time as the command reads. If the client is lost, a read throws. It
 * must not report the end of input, or the command would treat partial data as complete.
 */
final class RemoteInput extends InputStream {
    /**
     * Once a command has read this many bytes, input is prefetched. A prefetch asks only for the input that is ready,
     * so the client answers at once. {@link #available} can therefore wait for those answers, and never returns 0 in
     * the middle of a file.
     */
    private static final long BULK_BYTES = 1024 * 1024;

    private static final int FRAMES_AHEAD = 4;

    private final Outbox outbox;
    private final boolean terminal;
    private final Queue<Frame> arrived = new ArrayDeque<>();
    private ByteBuffer data = ByteBuffer.allocate(0);
    private long received;
    private int asked;
    private boolean reading;
    private boolean ended;
    private boolean lost;

    RemoteInput(Outbox outbox, boolean terminal) {
        this.terminal = terminal;
        this.outbox = outbox;
    }

    synchronized void receive(Frame frame) throws ProtocolException {
        if (asked == 0) {
            throw new ProtocolException("input came unasked");
        }
        asked--;
        reading = false;
        arrived.add(frame);
        notifyAll();
    }

    synchronized void lose() {
        lost = true;
        notifyAll();
    }

    synchronized boolean isAwaited() {
        return reading;
    }

    /**
     * Waits up to {@code millis} for input, or without limit if that is 0. Returns whether a read would now return at
     * once.
     */
    synchronized boolean await(long millis) throws IOException {
        long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
        while (!isReady()) {
            long left = TimeUnit.NANOSECONDS.toMillis(end - System.nanoTime() + 999_999);
            if (millis > 0 && left <= 0) {
                return false;
            }
            if (asked == 0) {
                ask(Frame.Type.READ);
            }
            pause(millis > 0 ? left : 0);
        }
        return true;
    }

    synchronized int peek() throws IOException {
        await(0);
        return ended ? -1 : data.get(data.position()) & 0xff;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    /** Reads input. A terminal can deliver more after Ctrl-D, so a read after the end of input asks the client again. */
    @Override
    public synchronized int read(byte[] into, int from, int length) throws IOException {
        if (length == 0) {
            return 0;
        } else if (peek() < 0) {
            ended = false;
            return -1;
        }
        int count = Math.min(length, data.remaining());
        data.get(into, from, count);
        return count;
    }

    @Override
    public synchronized int available() throws IOException {
        if (!isReady() && !reading) {
            ask(Frame.Type.POLL);
            while (!isReady() && asked > 0) {
                pause(0);
            }
        }
        return isReady() ? data.remaining() : 0;
    }

    /** Returns whether a read would return at once. It first moves to the next frame if the current one is used up. */
    private boolean isReady() {
        while (!data.hasRemaining() && !ended && !arrived.isEmpty()) {
            Frame frame = arrived.remove();
            ended = frame.type() == Frame.Type.END_OF_INPUT;
            data = ByteBuffer.wrap(frame.payload(), 0, ended ? 0 : frame.payload().length);
            received += data.remaining();
            boolean bulk = !terminal && data.hasRemaining() && received > BULK_BYTES;
            while (bulk && asked + arrived.size() < FRAMES_AHEAD) {
                ask(Frame.Type.POLL);
            }
        }
        return data.hasRemaining() || ended;
    }

    private void ask(Frame.Type question) {
        asked++;
        reading = question == Frame.Type.READ;
        outbox.send(Frame.of(question));
    }

    /** Waits for a frame. On an interrupt it throws and leaves the interrupt flag clear, which is how JLine expects Ctrl-C. */
    @SuppressWarnings("WaitNotInLoop")
    private synchronized void pause(long millis) throws IOException {
        if (lost) {
            throw new IOException("the call was cancelled");
        }
        try {
            wait(millis);
        } catch (InterruptedException interrupt) {
            throw new InterruptedIOException();
        }
    }
}
