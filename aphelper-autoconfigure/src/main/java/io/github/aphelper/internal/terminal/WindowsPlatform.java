package io.github.aphelper.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jline.terminal.Size;
import org.jspecify.annotations.Nullable;

/** On Windows, the JDK cannot say which standard stream is a console, so this class asks the console's own API. */
record WindowsPlatform(WindowsConsole console, FileSystem files) implements Platform {
    private static final int COMPARED_BYTES = 64 * 1024;
    private static final int LINE_INPUT = 0x2;
    private static final int ECHO_INPUT = 0x4;
    private static final int VIRTUAL_TERMINAL_PROCESSING = 0x4;

    @Override
    public boolean isTerminal(StandardStream stream) {
        return console.mode(stream).isPresent();
    }

    /**
     * Turns on escape sequences, which a console otherwise prints as text. An old console refuses. The setting is
     * undone when the JVM exits.
     */
    @Override
    public boolean understandsEscapes(StandardStream stream) {
        OptionalInt mode = stream == StandardStream.IN ? OptionalInt.empty() : console.mode(stream);
        if (mode.isEmpty() || (mode.getAsInt() & VIRTUAL_TERMINAL_PROCESSING) != 0) {
            return mode.isPresent();
        } else if (Signals.isShuttingDown()
                || !console.setMode(stream, mode.getAsInt() | VIRTUAL_TERMINAL_PROCESSING)) {
            return false;
        }
        Runtime.getRuntime().addShutdownHook(new Thread(() -> console.setMode(stream, mode.getAsInt())));
        return true;
    }

    @Override
    public Size size(StandardStream stream) {
        return new Size(isTerminal(stream) ? console.columns(stream) : 0, 0);
    }

    /**
     * Returns false, because Windows does not say whether a stream is a pipe. A needless error message is better than a
     * full disk that goes unnoticed.
     */
    @Override
    public boolean isPipe(StandardStream stream) {
        return false;
    }

    @Override
    public Charset encoding(StandardStream stream) {
        boolean input = stream == StandardStream.IN;
        Charset page = !isTerminal(stream) ? null : input ? console.inputEncoding() : console.outputEncoding();
        return page != null ? page : input ? NativeText.charset("stdin") : NativeText.charset(stream);
    }

    @Override
    public InputStream input(InputStream system) {
        return isTerminal(StandardStream.IN) ? new ConsoleLines(system) : system;
    }

    /**
     * Standard input has no path on Windows. But the JVM refuses a second lock on the same file, which it identifies by
     * volume and file number. The locked byte lies beyond any file's end, so the lock blocks no other program.
     */
    @Override
    @SuppressWarnings("try")
    public boolean isStandardInput(Path file) throws IOException {
        FileChannel input = new FileInputStream(FileDescriptor.in).getChannel();
        if (!hasSize(input, Files.size(file))) {
            return false;
        }
        try (FileChannel named = FileChannel.open(file);
                FileLock first = named.tryLock(Long.MAX_VALUE - 1, 1, true);
                FileLock second = input.tryLock(Long.MAX_VALUE - 1, 1, true)) {
            return false;
        } catch (OverlappingFileLockException sameFile) {
            return true;
        } catch (IOException noLocks) {
            return startsAlike(input, file);
        }
    }

    /**
     * Compares the sizes and the first bytes, for file systems where locks give no answer, such as some network shares.
     * It maps the input instead of reading it, so no byte of a pipe is consumed.
     */
    private static boolean startsAlike(FileChannel input, Path file) throws IOException {
        byte[] start;
        try (InputStream in = Files.newInputStream(file)) {
            start = in.readNBytes(COMPARED_BYTES);
        }
        try {
            return start.length > 0
                    && input.map(FileChannel.MapMode.READ_ONLY, 0, start.length).equals(ByteBuffer.wrap(start));
        } catch (IOException pipe) {
            return false;
        }
    }

    private static boolean hasSize(FileChannel input, long size) {
        try {
            return input.size() == size;
        } catch (IOException noFile) {
            return false;
        }
    }

    @Override
    public @Nullable Runnable rememberTerminal() {
        OptionalInt mode = console.mode(StandardStream.IN);
        return mode.isEmpty() ? null : () -> console.setMode(StandardStream.IN, mode.getAsInt());
    }

    @Override
    public void passKeys() {
        console.mode(StandardStream.IN)
                .ifPresent(mode -> console.setMode(StandardStream.IN, mode & ~(LINE_INPUT | ECHO_INPUT)));
    }

    /**
     * Reads keys from the console API, because standard input would turn a letter outside the code page into a question
     * mark.
     */
    @Override
    public KeyReader keyReader(InputStream in, Consumer<String> echo) {
        return new KeyReader(new ConsoleKeys(console), UTF_8, echo);
    }

    @Override
    public @Nullable Path terminalFile() {
        return null;
    }

    /** Does nothing, because on Windows Ctrl-C itself ends a read. */
    @Override
    public void endRead(Thread reader) {}

    @Override
    public boolean usesTerminal(ProcessHandle child) {
        return true;
    }

    @Override
    public Optional<Path> stateDirectory(Function<String, @Nullable String> environment) {
        return Platform.findStateDirectory(files, environment, "XDG_STATE_HOME", "LOCALAPPDATA");
    }
}
