package io.github.aphelper.internal.terminal;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * An output stream that notices when nobody is reading. A plain {@code PrintStream} swallows the write error, and a
 * command piped into {@code head} would write on for ever.
 */
public final class CallerOutput extends PrintStream {
    private final Sink sink;
    private final Charset encoding;
    private final String lineEnd;
    private final @Nullable OutputStream logCopy;

    /**
     * Ends a command whose output has no reader. It is an Error so that {@code catch (Exception e)} does not stop it.
     */
    public static final class Closed extends Error {
        public Closed() {
            super(null, null, false, false);
        }
    }

    /** Something drawn on the terminal's last lines, such as a progress bar or a prompt, which other output must go around. */
    public interface Overlay {
        /**
         * Shows {@code bytes} without disturbing the overlay. Running {@code write} sends them to the stream unchanged.
         */
        void writeAround(byte[] bytes, Runnable write);
    }

    public CallerOutput(PrintStream target, Charset encoding) {
        this(new Sink(target), encoding, "\n", null);
    }

    /** Wraps one of the process's own streams, whose text uses the platform's line separator. */
    public static CallerOutput ofProcess(PrintStream target, Charset encoding) {
        return new CallerOutput(new Sink(target), encoding, System.lineSeparator(), null);
    }

    /**
     * Wraps the stream of a remote caller, which is one of several in this process. The console logs of its command
     * still go to the process's own output.
     *
     * @param logCopy receives a copy of those logs, and must never block
     */
    public CallerOutput(PrintStream target, Charset encoding, OutputStream logCopy) {
        this(new Sink(target), encoding, "\n", logCopy);
    }

    private CallerOutput(Sink sink, Charset encoding, String lineEnd, @Nullable OutputStream logCopy) {
        super(sink, false, encoding);
        this.sink = sink;
        this.encoding = encoding;
        this.lineEnd = lineEnd;
        this.logCopy = logCopy;
    }

    /** Whether the caller is an attached process, a resident's client or an agent. */
    public boolean isRemote() {
        return logCopy != null;
    }

    /** Returns the stream that receives a copy of the console logs, or null if the caller is not remote. */
    public @Nullable OutputStream logCopy() {
        return logCopy;
    }

    public Charset encoding() {
        return encoding;
    }

    /** Prints text for people, such as help or an error. On Windows its lines end in CRLF. */
    public void printText(String text) {
        print(lineEnd.equals("\n") ? text : text.replace("\r\n", "\n").replace("\n", lineEnd));
    }

    public boolean hasFailed() {
        Bypass bypass = Bypass.begin();
        try {
            return sink.target.checkError();
        } finally {
            bypass.end();
        }
    }

    /** Returns true only once, so that nested runs report one failure once. */
    public boolean claimFailure() {
        return !sink.failureClaimed.getAndSet(true);
    }

    /** Adds a listener that runs after each failed write, on the writing thread. It may throw {@link Closed}. */
    public Registration onFailure(Runnable listener) {
        sink.failureListeners.add(listener);
        return () -> sink.failureListeners.remove(listener);
    }

    /**
     * Returns the sequence number of the write in progress, or 0 if there is none. If the number is the same a while
     * later, the write is blocked because nobody reads.
     */
    public long pendingWrite() {
        return sink.pendingWrite;
    }

    /** Makes every further write of a thread throw {@link Closed}. */
    public void disconnect(Thread thread) {
        sink.disconnected.add(thread);
    }

    /** Sets the overlay, and returns the previous one. */
    public @Nullable Overlay overlay(@Nullable Overlay overlay) {
        Overlay before = sink.overlay;
        sink.overlay = overlay;
        return before;
    }

    /** Writes directly to the stream, bypassing the overlay. The overlay draws itself with this method. */
    public void draw(String text) {
        Bypass bypass = Bypass.begin();
        try {
            sink.target.writeBytes(text.getBytes(encoding));
            sink.target.flush();
        } finally {
            bypass.end();
        }
    }

    /** Leaves the stream open, so that later commands can still print after one has used it in a try-with-resources. */
    @Override
    public void close() {
        flush();
    }

    private static final class Sink extends OutputStream {
        private final PrintStream target;
        private final Set<Thread> disconnected =
                Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));
        private final List<Runnable> failureListeners = new CopyOnWriteArrayList<>();
        private final AtomicBoolean failureClaimed = new AtomicBoolean();
        private volatile long pendingWrite;

        /**
         * Counts the writes. It needs no lock, because the enclosing {@code PrintStream} lets only one thread write at
         * a time.
         */
        private long writes;

        private volatile @Nullable Overlay overlay;

        Sink(PrintStream target) {
            this.target = target;
        }

        @Override
        public void write(int b) {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int from, int length) {
            if (disconnected.contains(Thread.currentThread())) {
                throw new Closed();
            }
            Bypass bypass = Bypass.begin();
            pendingWrite = ++writes;
            boolean failed;
            try {
                deliver(bytes, from, length);
                failed = target.checkError();
            } finally {
                pendingWrite = 0;
                bypass.end();
            }
            if (failed) {
                failureListeners.forEach(Runnable::run);
            }
        }

        private void deliver(byte[] bytes, int from, int length) {
            Overlay drawn = overlay;
            if (drawn == null || length == 0) {
                target.write(bytes, from, length);
            } else {
                drawn.writeAround(
                        Arrays.copyOfRange(bytes, from, from + length), () -> target.write(bytes, from, length));
            }
        }
    }
}
