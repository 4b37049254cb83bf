package io.github.aphelper.internal.host;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * An output stream that notices when nobody is reading. A plain {@code PrintStream} swallows that, and a command piped
 * into {@code head} would write on for ever.
 */
public final class Outlet extends PrintStream {
    private final Gate gate;
    private final Charset encoding;

    /** Unwinds a command whose output has nowhere to go. It is an error so that no {@code catch (Exception)} holds it. */
    public static final class Closed extends Error {
        Closed() {
            super(null, null, false, false);
        }
    }

    /** Something drawn on the terminal's last line, which must make way for other output. */
    public interface Overlay {
        void makeWay(Runnable write, boolean endsLine);
    }

    Outlet(PrintStream target, Charset encoding) {
        this(new Gate(target), encoding);
    }

    private Outlet(Gate gate, Charset encoding) {
        super(gate, false, encoding);
        this.gate = gate;
        this.encoding = encoding;
    }

    public Charset encoding() {
        return encoding;
    }

    public boolean hasFailed() {
        return gate.target.checkError();
    }

    /** Names the thread that a failed write is to stop, or null for none. */
    public void guard(@Nullable Thread command) {
        gate.guarded = command;
    }

    /** Makes every further write of a thread throw {@link Closed}. */
    public void shutOut(Thread thread) {
        gate.shutOut.add(thread);
    }

    public void overlay(@Nullable Overlay overlay) {
        gate.overlay = overlay;
    }

    /** Writes past the overlay, which is how the overlay draws itself. */
    public void draw(String text) {
        gate.target.writeBytes(text.getBytes(encoding));
        gate.target.flush();
    }

    /** A command's try-with-resources must not take the stream from the commands after it. */
    @Override
    public void close() {
        flush();
    }

    private static final class Gate extends OutputStream {
        private final PrintStream target;
        private final Set<Thread> shutOut = Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));
        private volatile @Nullable Thread guarded;
        private volatile @Nullable Overlay overlay;

        Gate(PrintStream target) {
            this.target = target;
        }

        @Override
        public void write(int b) {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int from, int length) {
            if (shutOut.contains(Thread.currentThread())) {
                throw new Closed();
            }
            Overlay drawn = overlay;
            if (drawn == null || length == 0) {
                target.write(bytes, from, length);
            } else {
                drawn.makeWay(() -> target.write(bytes, from, length), bytes[from + length - 1] == '\n');
            }
            Thread command = guarded;
            if (target.checkError() && command != null) {
                if (command.equals(Thread.currentThread())) {
                    throw new Closed();
                }
                command.interrupt();
            }
        }
    }
}
