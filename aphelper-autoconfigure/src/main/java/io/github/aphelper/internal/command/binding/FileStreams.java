package io.github.aphelper.internal.command.binding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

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
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StreamUtils;

/**
 * Turns the paths of one run into streams. A file is opened at its first use, so a usage error never truncates one. All
 * streams stay open until the run's tasks have ended.
 */
public final class FileStreams implements AutoCloseable, Flushable, OutputFile.Owner {
    private final Caller caller;
    private final Consumer<String> warn;
    private final WatchedInput standardInput;
    private final Map<WatchedInput, Path> inputs = new ConcurrentHashMap<>();
    private final List<Supplier<@Nullable IOException>> readFailures = new CopyOnWriteArrayList<>();
    private final List<OutputFile> outputs = new CopyOnWriteArrayList<>();
    private final List<Flushable> toStandardOutput = new CopyOnWriteArrayList<>();
    private volatile boolean readsStandardInput;

    /** {@code warn} prints a warning for the user. */
    public FileStreams(Caller caller, Consumer<String> warn) {
        this.caller = caller;
        this.warn = warn;
        this.standardInput = new WatchedInput("standard input", () -> StreamUtils.nonClosing(caller.in()));
    }

    Path directory() {
        return caller.directory();
    }

    static boolean isStream(Class<?> type) {
        return type == InputStream.class || type == Reader.class || type == OutputStream.class || type == Writer.class;
    }

    /**
     * Returns a stream of the given type for a path. Files are UTF-8 and the standard streams have the caller's
     * encoding, unless an input starts with a byte-order mark.
     */
    @SuppressWarnings("ReferenceEquality")
    Closeable open(Path path, Class<?> type, boolean atomic) {
        boolean standard = path == ValueSpec.DASH;
        if (standard && (type == InputStream.class || type == Reader.class)) {
            readsStandardInput = true;
            return type == Reader.class ? standardReader() : standardInput();
        } else if (standard) {
            return type == Writer.class ? standardWriter() : caller.out();
        } else if (type == InputStream.class || type == Reader.class) {
            WatchedInput in = new WatchedInput(
                    path.toString(), () -> new BufferedInputStream(new FileInputStream(path.toFile())));
            inputs.put(in, path);
            return type == Reader.class ? watch(new TextReader(in, path.toString(), UTF_8)) : in;
        }
        OutputFile file = new OutputFile(path, atomic, this);
        outputs.add(file);
        return type == Writer.class ? file.asWriter() : file;
    }

    /** Returns the caller's standard input. Closing the returned stream leaves the input open. */
    public InputStream standardInput() {
        return StreamUtils.nonClosing(standardInput);
    }

    /** Returns the caller's standard input as text. A method that reads through {@code Streams} also gets its reader here. */
    public Reader standardReader() {
        readsStandardInput = true;
        return watch(CallerStreams.textOf(caller));
    }

    /** Flushes all outputs, and throws if any write to a file has failed. */
    @Override
    public void flush() throws IOException {
        flushStandardOutput();
        for (OutputFile output : outputs) {
            output.flushWritten();
        }
        requireNoFailedWrite();
    }

    /** Flushes what the method wrote to standard output, so that it appears before the result. */
    public void flushStandardOutput() throws IOException {
        for (Flushable stream : toStandardOutput) {
            stream.flush();
        }
    }

    /**
     * Closes the output files, and puts atomic ones in place if the command has succeeded.
     *
     * @throws IOException if any write has failed, even one whose exception the method did not see
     */
    public void finish(boolean succeeded) throws IOException {
        flush();
        closeOutputs();
        IOException hidden = succeeded ? failedRead() : null;
        if (hidden != null && hasPendingOutput()) {
            throw hidden;
        } else if (hidden != null) {
            warn.accept("an input was not read to its end: " + hidden.getMessage());
        }
        requireNoFailedWrite();
        for (OutputFile output : outputs) {
            Path path = output.path();
            if (output.isPending() && !succeeded) {
                warn.accept("the command did not succeed, so " + asBefore(path));
            } else if (output.isOpened()) {
                output.commit();
            } else if (path.toFile().length() > 0 || !Files.exists(path)) {
                warn.accept("nothing was written, so " + asBefore(path));
            }
        }
    }

    /** Whether an {@code atomic} output still waits to replace its file. */
    public boolean hasPendingOutput() {
        return outputs.stream().anyMatch(OutputFile::isPending);
    }

    /** The output files that the method has not closed itself. */
    public List<Path> openOutputs() {
        return outputs.stream()
                .filter(output -> !output.isClosed())
                .map(OutputFile::path)
                .toList();
    }

    public boolean hasOutputFiles() {
        return !outputs.isEmpty();
    }

    public boolean hasFailedWrite() {
        return outputs.stream().anyMatch(output -> output.failure() != null);
    }

    /** Why an input could not be read to its end, or null. */
    public @Nullable IOException failedRead() {
        return Stream.concat(
                        readFailures.stream().map(Supplier::get),
                        Stream.concat(Stream.of(standardInput), inputs.keySet().stream())
                                .map(WatchedInput::failure))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** Returns the files that a failure has left partly written. Call this after closing them. */
    public List<Path> incomplete() {
        return outputs.stream()
                .filter(OutputFile::isWrittenInPlace)
                .map(OutputFile::path)
                .toList();
    }

    /**
     * Closes the input files. Windows cannot replace a file that is open, so call this before {@link #finish} if no
     * task can still read.
     */
    public void closeInputs() {
        inputs.keySet().forEach(FileStreams::closeQuietly);
    }

    /** Closes what is still open, and drops the atomic files that {@link #finish} has not put in place. */
    @Override
    public void close() {
        closeInputs();
        closeOutputs();
        outputs.forEach(OutputFile::discard);
    }

    /**
     * Refuses a file that is also an input or another output. An atomic file may be an input, because the input stays
     * unchanged until the end.
     */
    @Override
    public void check(OutputFile file, boolean isReplacedLater) throws IOException {
        Path path = file.path();
        if (!isReplacedLater && Files.isRegularFile(path) && isInput(path)) {
            throw new UsageException(path + " is both an input and an output");
        }
        for (OutputFile other : outputs) {
            if (other.isOpened() && isSameFile(path, other.path())) {
                throw new UsageException(path + " is named for two outputs");
            }
        }
    }

    @Override
    public void discardedAtExit(Path path) {
        warn.accept("the program ended before the command did, so its output was discarded and " + asBefore(path));
    }

    /** Whether two paths lead to one regular file, which need not exist yet. */
    public static boolean isSameFile(Path one, Path other) {
        try {
            if (Files.exists(one) && Files.exists(other)) {
                return Files.isRegularFile(one) && Files.isSameFile(one, other);
            }
            Path target = AtomicReplacement.targetOf(one);
            Path otherTarget = AtomicReplacement.targetOf(other);
            return target != null
                    && otherTarget != null
                    && Objects.equals(target.getFileName(), otherTarget.getFileName())
                    && Files.isSameFile(requireNonNull(target.getParent()), requireNonNull(otherTarget.getParent()));
        } catch (IOException noSuchFolder) {
            return false;
        }
    }

    private boolean isInput(Path file) throws IOException {
        if (inputs.values().stream().anyMatch(input -> isSameFile(input, file))) {
            return true;
        } else if (!caller.terminal().isStandardInput(file)) {
            return false;
        }
        // A method may also read System.in directly. Overwriting the file is safe only if it has read to the end.
        readsStandardInput = readsStandardInput || caller.in().read() >= 0;
        return readsStandardInput;
    }

    private Reader watch(TextReader reader) {
        readFailures.add(reader::failure);
        return reader;
    }

    /** Returns a writer to standard output. The method may close it as it would a file, which only flushes it. */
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

    private void requireNoFailedWrite() throws IOException {
        for (OutputFile output : outputs) {
            IOException failure = output.failure();
            if (failure != null) {
                throw failure;
            }
        }
    }

    private void closeOutputs() {
        outputs.forEach(FileStreams::closeQuietly);
    }

    /** Closes a stream and only logs a failure. An output remembers its own failure, and an input loses no data by it. */
    private static void closeQuietly(Closeable stream) {
        try {
            stream.close();
        } catch (IOException | UsageException remembered) {
            LogFactory.getLog(FileStreams.class).debug("A stream could not be closed", remembered);
        }
    }

    private static String asBefore(Path path) {
        return path + (Files.exists(path) ? " is as it was" : " was not created");
    }
}
