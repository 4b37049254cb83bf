package io.github.aphelper.internal.command.binding;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.aphelper.internal.run.Task;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The file behind an {@code OutputStream} or {@code Writer} parameter. It is opened at its first use, so a usage error never
 * truncates it. A flush is a use too, so a method can leave an empty file. The command's tasks may write to it as well.
 */
final class OutputFile extends OutputStream {
    private final Path path;
    private final boolean atomic;
    private final Owner owner;
    private @Nullable Writer encoder;
    private volatile @Nullable OutputStream stream;
    private volatile @Nullable AtomicReplacement replacement;
    private volatile @Nullable IOException failure;
    private volatile boolean closed;

    /** The owner of all of a run's streams, which an output file consults and notifies. */
    interface Owner {
        /** Refuses to open a file that the command also uses in another way. */
        void check(OutputFile file, boolean isReplacedLater) throws IOException;

        /** Reports that an atomic file has been discarded because the JVM is exiting. */
        void discardedAtExit(Path path);
    }

    OutputFile(Path path, boolean atomic, Owner owner) {
        this.path = path;
        this.atomic = atomic;
        this.owner = owner;
    }

    Path path() {
        return path;
    }

    boolean isOpened() {
        return stream != null;
    }

    boolean isClosed() {
        return closed;
    }

    /** Whether writing has changed a regular file already. */
    boolean isWrittenInPlace() {
        return stream != null && replacement == null && Files.isRegularFile(path);
    }

    boolean isPending() {
        return replacement != null;
    }

    /** The first failure to write, which a {@code PrintWriter} around this stream would have hidden from the method. */
    @Nullable
    IOException failure() {
        return failure;
    }

    /**
     * Returns a UTF-8 writer for this file. The JDK's own writer flushes as it closes, which would open a file that
     * nothing was written to.
     */
    synchronized Writer asWriter() {
        CharsetEncoder utf8 =
                UTF_8.newEncoder().onMalformedInput(CodingErrorAction.REPLACE).replaceWith("\uFFFD".getBytes(UTF_8));
        Writer text = new OutputStreamWriter(new Encoded(), utf8);
        encoder = text;
        return new Writer() {
            @Override
            public void write(char[] chars, int from, int length) throws IOException {
                use(() -> text.write(chars, from, length));
            }

            @Override
            public void flush() throws IOException {
                OutputFile.this.flush();
            }

            @Override
            public void close() throws IOException {
                OutputFile.this.close();
            }
        };
    }

    @Override
    public void write(int b) throws IOException {
        use(() -> stream().write(b));
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        use(() -> stream().write(bytes, from, length));
    }

    @Override
    public synchronized void flush() throws IOException {
        if (!closed) {
            use(this::stream);
            flushWritten();
        }
    }

    /** Like {@link #flush}, but does not open a file that nothing was written to. */
    synchronized void flushWritten() throws IOException {
        if (!closed) {
            remembering(() -> {
                if (encoder != null) {
                    encoder.flush();
                }
                if (stream != null) {
                    stream.flush();
                }
            });
        }
    }

    @Override
    public synchronized void close() throws IOException {
        if (closed) {
            return;
        }
        closed = true;
        remembering(() -> {
            try {
                if (encoder != null) {
                    encoder.close();
                }
            } finally {
                if (stream != null) {
                    stream.close();
                }
            }
        });
    }

    /** Moves an atomic file's new content into place. */
    void commit() throws IOException {
        if (replacement != null) {
            replacement.commit();
        }
    }

    /** Discards what was written to an atomic file, unless it has been committed. */
    void discard() {
        if (replacement != null) {
            replacement.discard();
        }
    }

    private OutputStream stream() throws IOException {
        OutputStream opened = stream;
        if (opened == null) {
            Path target = atomic ? AtomicReplacement.targetOf(path) : null;
            owner.check(this, target != null);
            AtomicReplacement pending =
                    target == null ? null : new AtomicReplacement(target, path, () -> owner.discardedAtExit(path));
            replacement = pending;
            opened = new BufferedOutputStream(pending == null ? Files.newOutputStream(path) : pending.open());
            stream = opened;
        }
        return opened;
    }

    private interface Step {
        void run() throws IOException;
    }

    private synchronized void use(Step step) throws IOException {
        Task.noteOutput();
        remembering(closed ? OutputFile::refuse : step);
    }

    private static void refuse() throws IOException {
        throw new IOException("the file was written after it had been closed");
    }

    /**
     * Runs a step and remembers its failure. It adds the path, because a system message such as "No space left on
     * device" names no file.
     */
    private void remembering(Step step) throws IOException {
        try {
            step.run();
        } catch (IOException lost) {
            IOException named = lost.getClass() == IOException.class
                    ? new FileSystemException(path.toString(), null, lost.getMessage())
                    : lost;
            failure = failure != null ? failure : named;
            throw named;
        }
    }

    /** Takes the encoder's bytes, and ignores its flush. */
    private final class Encoded extends OutputStream {
        @Override
        public void write(int b) throws IOException {
            stream().write(b);
        }

        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
            stream().write(bytes, from, length);
        }
    }
}
