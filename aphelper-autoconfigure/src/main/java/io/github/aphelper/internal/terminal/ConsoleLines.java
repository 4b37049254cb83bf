package io.github.aphelper.internal.terminal;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Standard input on a Windows console. Windows reports Ctrl-C as the end of input, and delivers the signal a moment
 * later. This stream waits for the signal, so that a command does not take a cancelled input for a complete one.
 */
final class ConsoleLines extends InputStream {

    private static final int CTRL_Z = 0x1a;
    private static final int LONGEST_LINE = 16 * 1024;
    private static final int POLL_MILLIS = 10;
    private static final int POLLS = 50;

    private final InputStream console;
    private final ByteBuffer line = ByteBuffer.allocate(LONGEST_LINE).limit(0);

    ConsoleLines(InputStream console) {
        this.console = console;
    }

    @Override
    public int read() throws IOException {
        return fill() ? line.get() & 0xff : -1;
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
        if (length > 0 && !fill()) {
            return -1;
        }
        int count = Math.min(length, line.remaining());
        line.get(into, from, count);
        return count;
    }

    @Override
    public int available() throws IOException {
        return line.remaining() + console.available();
    }

    /**
     * Reads the next line if the buffer is empty. Returns false at the end of input, which the user types as a line
     * that starts with Ctrl-Z.
     */
    private boolean fill() throws IOException {
        if (!line.hasRemaining()) {
            int count = console.read(line.array());
            if (count < 0) {
                failIfInterrupted();
            }
            line.position(0).limit(count <= 0 || line.array()[0] == CTRL_Z ? 0 : count);
        }
        return line.hasRemaining();
    }

    private static void failIfInterrupted() throws InterruptedIOException {
        for (int poll = 0; poll < POLLS; poll++) {
            if (Thread.currentThread().isInterrupted() || Signals.isShuttingDown()) {
                throw new InterruptedIOException();
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
        }
    }
}
