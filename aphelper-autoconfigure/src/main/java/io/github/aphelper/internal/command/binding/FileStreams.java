package io.github.aphelper.internal.command.binding;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.aphelper.UsageException;
import io.github.aphelper.internal.core.model.ValueSpec;
import io.github.aphelper.internal.terminal.Caller;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.Flushable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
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
    private final List<LazyOutput> outputs = new ArrayList<>();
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

    /** Files are UTF-8, and the standard streams have the caller's encoding. */
    @SuppressWarnings("ReferenceEquality")
    Closeable open(Path path, Class<?> type) {
        boolean standard = path == ValueSpec.DASH;
        Closeable stream;
        if (type == InputStream.class || type == Reader.class) {
            InputStream in = standard ? StreamUtils.nonClosing(caller.in()) : new LazyInput(path);
            inputs.add(standard ? Path.of("/dev/stdin") : path);
            stream = type == Reader.class
                    ? new InputStreamReader(in, (standard ? caller.terminal().inputEncoding() : UTF_8).newDecoder())
                    : in;
        } else {

            stream = type == Writer.class
                    ? (standard ? standardWriter() : fileWriter(path))
                    : standard ? caller.out() : new LazyOutput(path);
        }
        streams.add(stream);
        return stream;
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

    /** The JDK's own writer flushes as it closes, which would open a file that nothing was written to. */
    private Writer fileWriter(Path path) {
        LazyOutput out = new LazyOutput(path);
        return new OutputStreamWriter(out, UTF_8) {
            @Override
            public void close() throws IOException {
                out.closing = true;
                super.close();
            }
        };
    }

    /** Puts what the method wrote to standard output ahead of its result. */
    @Override
    public void flush() throws IOException {
        for (Flushable stream : toStandardOutput) {
            stream.flush();
        }
    }

    /** The output files that still have their old content. Ask this after closing. */
    public List<Path> untouched() {
        return outputs.stream()
                .filter(output -> output.file == null && output.path.toFile().length() > 0)
                .map(output -> output.path)
                .toList();
    }

    /** Throws if the last bytes of a file could not be written. */
    @Override
    public void close() throws IOException {
        IOException first = null;
        for (Closeable stream : streams) {
            try {
                stream.close();
            } catch (IOException failure) {
                first = first != null ? first : failure;
            }
        }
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

    /** A flush is a use too, so a method can leave an empty file. */
    private final class LazyOutput extends OutputStream {
        private final Path path;
        private @Nullable OutputStream file;
        private boolean closing;

        LazyOutput(Path path) {
            this.path = path;
            outputs.add(this);
        }

        private OutputStream file() throws IOException {
            if (file == null) {
                for (Path input : inputs) {
                    if (Files.isRegularFile(path) && Files.exists(input) && Files.isSameFile(input, path)) {
                        throw new UsageException(path + " is both an input and an output");
                    }
                }
                for (LazyOutput other : outputs) {
                    if (other.file != null && Files.isRegularFile(path) && Files.isSameFile(other.path, path)) {
                        throw new UsageException(path + " is named for two outputs");
                    }
                }
                file = new BufferedOutputStream(Files.newOutputStream(path));
            }
            return file;
        }

        @Override
        public void write(int b) throws IOException {
            file().write(b);
        }

        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
            file().write(bytes, from, length);
        }

        @Override
        public void flush() throws IOException {
            if (!closing) {
                file().flush();
            }
        }

        @Override
        public void close() throws IOException {
            if (file != null) {
                file.close();
            }
        }
    }
}
