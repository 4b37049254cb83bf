package io.github.aphelper.internal.command.binding;

import static java.nio.charset.StandardCharsets.UTF_8;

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
 * truncates it. A flush is a use too, so a method can leave an empty file.
 */
final class OutputFile extends OutputStream {
    private final Path path;
    private final boolean atomic;
    private final Guard guard;
    private @Nullable OutputStream stream;
    private @Nullable AtomicReplacement replacement;
    private @Nullable IOException failure;
    private boolean closing;

    /** Refuses to open a file that the command also uses in another way. */
    interface Guard {
        void check(OutputFile file, boolean isReplacedLater) throws IOException;
    }

    OutputFile(Path path, boolean atomic, Guard guard) {
        this.path = path;
        this.atomic = atomic;
        this.guard = guard;
    }

    Path path() {
        return path;
    }

    boolean isOpened() {
        return stream != null;
    }

    /** Whether writing has changed a regular file already. */
    boolean isWrittenInPlace() {
        return stream != null && replacement == null && Files.isRegularFile(path);
    }

    boolean isPending() {
        return replacement != null;
    }

    /** The JDK's own writer flushes as it closes, which would open a file that nothing was written to. */
    Writer asWriter() {
        CharsetEncoder utf8 =
                UTF_8.newEncoder().onMalformedInput(CodingErrorAction.REPLACE).replaceWith("\uFFFD".getBytes(UTF_8));
        return new OutputStreamWriter(this, utf8) {
            @Override
            public void close() throws IOException {
                closing = true;
                super.close();
            }
        };
    }

    private OutputStream stream() throws IOException {
        if (stream == null) {
            Path target = atomic ? AtomicReplacement.targetOf(path) : null;
            guard.check(this, target != null);
            replacement = target == null ? null : new AtomicReplacement(target, path);
            stream = new BufferedOutputStream(replacement == null ? Files.newOutputStream(path) : replacement.open());
        }
        return stream;
    }

    @Override
    public void write(int b) throws IOException {
        try {
            stream().write(b);
        } catch (IOException lost) {
            throw remember(lost);
        }
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        try {
            stream().write(bytes, from, length);
        } catch (IOException lost) {
            throw remember(lost);
        }
    }

    @Override
    public void flush() throws IOException {
        try {
            if (!closing) {
                stream().flush();
            }
        } catch (IOException lost) {
            throw remember(lost);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            if (stream != null) {
                stream.close();
            }
        } catch (IOException lost) {
            throw remember(lost);
        }
    }

    /** Throws the first failure to write, which a {@code PrintWriter} around this stream would have hidden from the method. */
    void requireNoFailure() throws IOException {
        if (failure != null) {
            throw failure;
        }
    }

    /** Puts an atomic file in its place. */
    void commit() throws IOException {
        if (replacement != null) {
            replacement.commit();
        }
    }

    /** Drops what was written to an atomic file, unless that is committed. */
    void discard() {
        if (replacement != null) {
            replacement.discard();
        }
    }

    /** The system's message, such as "No space left on device", names no file. */
    private IOException remember(IOException lost) {
        IOException named = lost.getClass() == IOException.class
                ? new FileSystemException(path.toString(), null, lost.getMessage())
                : lost;
        failure = failure != null ? failure : named;
        return named;
    }
}
