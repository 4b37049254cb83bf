package io.github.aphelper.internal.run;

import java.util.concurrent.atomic.AtomicLong;

/**
 * Counts what goes to the process's own output while it runs commands for others. A resident compares two readings to tell a
 * caller that some output went to its log.
 *
 * @param unassigned the writes that could have come from any of several running commands
 * @param others all writes through {@code System.out} and {@code System.err} that no logger made
 * @param logBytesBegun the bytes that loggers have written or are writing
 * @param logBytesDone the bytes that loggers have written
 */
public record OwnOutput(long unassigned, long others, long logBytesBegun, long logBytesDone) {
    static final AtomicLong UNASSIGNED = new AtomicLong();
    static final AtomicLong OTHERS = new AtomicLong();
    static final AtomicLong LOG_BYTES_BEGUN = new AtomicLong();
    static final AtomicLong LOG_BYTES_DONE = new AtomicLong();

    public static OwnOutput now() {
        return new OwnOutput(UNASSIGNED.get(), OTHERS.get(), LOG_BYTES_BEGUN.get(), LOG_BYTES_DONE.get());
    }
}
