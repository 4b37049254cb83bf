package io.github.aphelper.internal.command.result;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Batches the rows of a long stream, to save a system call for each row. The first rows are written one by one. Later
 * rows are batched, but only briefly, so that a slow stream is seen as it arrives. A flush marks the end of a row. A
 * row that fails half way is dropped.
 */
final class BatchedOutput extends OutputStream {
    private static final int SINGLE_ROWS = 1000;
    private static final int BATCH_BYTES = 32 * 1024;
    private static final long WAIT_MILLIS = 50;

    private final ByteArrayOutputStream batch = new ByteArrayOutputStream();
    private final ByteArrayOutputStream row = new ByteArrayOutputStream();
    private final Consumer<byte[]> target;
    private @Nullable Ticker ticker;
    private int rows;

    BatchedOutput(Consumer<byte[]> target) {
        this.target = target;
    }

    @Override
    public void write(int b) {
        row.write(b);
    }

    @Override
    public void write(byte[] bytes, int from, int length) {
        row.write(bytes, from, length);
    }

    @Override
    public void flush() throws IOException {
        row.writeTo(batch);
        row.reset();
        if (rows < SINGLE_ROWS) {
            rows++;
            send();
        } else if (batch.size() >= BATCH_BYTES) {
            send();
        } else if (ticker == null) {
            ticker = new Ticker(WAIT_MILLIS, this::send);
        }
    }

    @Override
    public void close() {
        if (ticker != null) {
            ticker.close();
        }
        send();
    }

    private void send() {
        synchronized (batch) {
            byte[] bytes = batch.toByteArray();
            batch.reset();
            if (bytes.length > 0) {
                target.accept(bytes);
            }
        }
    }
}
