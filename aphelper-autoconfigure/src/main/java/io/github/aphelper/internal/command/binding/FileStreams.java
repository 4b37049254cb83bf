package io.github.aphelper.internal.command.binding;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.aphelper.UsageException;
import io.github.aphelper.internal.command.result.CallerStreams;
import io.github.aphelper.internal.core.model.ValueSpec;
import io.github.aphelper.internal.core.text.TextReader;
import io.github.aphelper.internal.terminal.Caller;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.Flushable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StreamUtils;

/**
 * The streams that one command's paths become. A file is opened at its first use, so a usage error never truncates one, and all
 * are closed once the result is printed.
 */
public final class FileStreams implements Closeable, Flushable {
    private final Caller caller;
    private final List<Path> inputs = new ArrayList<>();
    private boolean readsStandardInput;
    private final List<TextReader> readers = new ArrayList<>();
    private final List<OutputFile> outputs = new ArrayList<>();
    private final List<Closeable> streams = new ArrayList<>();
    private final List<Flushable> toStandardOutput = new ArrayList<>();

    public FileStreams(Caller caller) {
        this.caller = caller;
    }

    Path directory() {
        return caller.directory();
    }

    static boolean isStream(Class<?> type) {
        return type == InputStream.class || type == Reader.class || type == OutputStream.class || type == Writer.class;
    }

    /** Files are UTF-8 and the standard streams have the caller's encoding, unless an input starts with a byte-order mark. */
    @SuppressWarnings("ReferenceEquality")
    Closeable open(Path path, Class<?> type, boolean atomic) {
        boolean standard = path == ValueSpec.DASH;
        Closeable stream;
        if (type == InputStream.class || type == Reader.class) {
            InputStream in = standard ? StreamUtils.nonClosing(caller.in()) : new LazyInput(path);
            if (standard) {
                readsStandardInput = true;
            } else {
                inputs.add(path);
            }
            stream = type == InputStream.class
                    ? in
                    : standard ? standardReader() : reader(new TextReader(in, path.toString(), UTF_8));
        } else if (standard) {
            stream = type == Writer.class ? standardWriter() : caller.out();
        } else {
            OutputFile file = new OutputFile(path, atomic, this::refuseSecondUse);
            outputs.add(file);
            stream = type == Writer.class ? file.asWriter() : file;
        }
        streams.add(stream);
        return stream;
    }

    /** Standard input as text, for a method that reads it through {@code Streams} too. Closing it leaves the input open. */
    public Reader standardReader() {
        readsStandardInput = true;
        return reader(CallerStreams.textOf(caller));
    }

    private Reader reader(TextReader reader) {
        readers.add(reader);
        return reader;
    }

    /** An atomic file may also be an input, because the input stays whole until the end. */
    private void refuseSecondUse(OutputFile file, boolean isReplacedLater) throws IOException {
        Path path = file.path();
        if (!isReplacedLater && Files.isRegularFile(path) && isInput(path)) {
            throw new UsageException(path + " is both an input and an output");
        }
        for (OutputFile other : outputs) {
            boolean same = (Files.exists(path) && Files.exists(other.path()))
                    ? Files.isRegularFile(path) && Files.isSameFile(other.path(), path)
                    : path.toAbsolutePath()
                            .normalize()
                            .equals(other.path().toAbsolutePath().normalize());
            if (other.isOpened() && same) {
                throw new UsageException(path + " is named for two outputs");
            }
        }
    }

    private boolean isInput(Path file) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(input) && Files.isSameFile(input, file)) {
                return true;
            }
        }
        if (!caller.terminal().isStandardInput(file)) {
            return false;
        }
        // A method may also read System.in, which this class does not see. Nothing is lost only if it has read to the
        // end.
        readsStandardInput = readsStandardInput || caller.in().read() >= 0;
        return readsStandardInput;
    }

    /** The method may close it, as it would a file. */
    private Writer standardWriter() {
        Writer writer = new OutputStreamWriter(caller.out(), caller.out().encoding()) {
            @Override
            public void close() throws IOException {
                flush();
            }
        };
        toStandardOutput.add(writer);
        return writer;
    }

    /** Puts what the method wrote to standard output ahead of its result. */
    @Override
    public void flush() throws IOException {
        for (Flushable stream : toStandardOutput) {
            stream.flush();
        }
    }

    /**
     * Closes all streams after the method has returned, and puts atomic files in place if it succeeded.
     *
     * @return warnings for the user, such as of an output that the method never used
     * @throws IOException if any write has failed, even one whose exception the method did not see
     */
    public List<String> finish(boolean succeeded) throws IOException {
        closeStreams();
        List<String> warnings = new ArrayList<>();
        for (TextReader reader : readers) {
            IOException hidden = succeeded ? reader.failure() : null;
            if (hidden != null && outputs.stream().anyMatch(OutputFile::isPending)) {
                throw hidden;
            } else if (hidden != null) {
                warnings.add("an input was not read to its end: " + hidden.getMessage());
            }
        }
        for (OutputFile output : outputs) {
            output.requireNoFailure();
        }
        for (OutputFile output : outputs) {
            Path path = output.path();
            if (output.isPending() && !succeeded) {
                warnings.add("the command did not succeed, so " + path + asBefore(path));
            } else if (output.isOpened()) {
                output.commit();
            } else if (path.toFile().length() > 0 || !Files.exists(path)) {
                warnings.add("nothing was written, so " + path + asBefore(path));
            }
        }
        return warnings;
    }

    /** Whether an {@code atomic} output still waits to replace its file. */
    public boolean hasPendingOutput() {
        return outputs.stream().anyMatch(OutputFile::isPending);
    }

    private static String asBefore(Path path) {
        return Files.exists(path) ? " is as it was" : " was not created";
    }

    /** The files that a failure has left partly written. Ask this after closing. */
    public List<Path> incomplete() {
        return outputs.stream()
                .filter(OutputFile::isWrittenInPlace)
                .map(OutputFile::path)
                .toList();
    }

    /** Closes what is still open, and drops the atomic files that {@link #finish} has not put in place. */
    @Override
    public void close() throws IOException {
        try {
            closeStreams();
        } finally {
            outputs.forEach(OutputFile::discard);
        }
    }

    /** Throws if the last bytes of a file could not be written. */
    private void closeStreams() throws IOException {
        IOException first = null;
        for (Closeable stream : streams) {
            try {
                stream.close();
            } catch (IOException failure) {
                first = first != null ? first : failure;
            }
        }
        streams.clear();
        if (first != null) {
            throw first;
        }
    }

    private static final class LazyInput extends InputStream {
        private final Path path;
        private @Nullable InputStream file;

        LazyInput(Path path) {
            this.path = path;
        }

        private InputStream file() throws IOException {
            file = file != null ? file : new BufferedInputStream(new FileInputStream(path.toFile()));
            return file;
        }

        @Override
        public int read() throws IOException {
            return file().read();
        }

        @Override
        public int read(byte[] into, int from, int length) throws IOException {
            return file().read(into, from, length);
        }

        @Override
        public int available() throws IOException {
            return file().available();
        }

        @Override
        public void close() throws IOException {
            if (file != null) {
                file.close();
            }
        }
    }
}
