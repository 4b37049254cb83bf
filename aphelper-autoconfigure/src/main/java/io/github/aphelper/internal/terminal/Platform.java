package io.github.aphelper.internal.terminal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** All that differs between operating systems about the process's own streams. What cannot be known is answered with no. */
public interface Platform {
    static boolean isWindows() {
        return File.separatorChar == '\\';
    }

    static Platform current() {
        return isWindows() ? new WindowsPlatform(new Kernel32Console(), FileSystems.getDefault()) : new UnixPlatform();
    }

    boolean isTerminal(StandardStream stream);

    /** Asked only of a terminal. */
    boolean understandsEscapes(StandardStream stream);

    /** A terminal's size. What is unknown is 0. */
    record Size(int columns, int rows) {}

    Size size(StandardStream stream);

    /** Whether a failed write means that the reader has left, and not that a disk is full. */
    boolean isPipe(StandardStream stream);

    Charset encoding(StandardStream stream);

    /** Standard input as commands read it. Takes the JVM's own stream. */
    InputStream input(InputStream system);

    /** Whether standard input is redirected from this file. */
    boolean isStandardInput(Path file) throws IOException;

    /** What puts the terminal's settings back as they are now; null if they cannot be reached. */
    @Nullable
    Runnable rememberTerminal();

    /** Has the terminal hand over each key as it is typed, without showing it. */
    void passKeys();

    /** The same. The result undoes it after Ctrl-Z, unless the system shell has set the terminal for itself by then. */
    default Runnable passKeysUntilSuspended() {
        passKeys();
        return () -> {};
    }

    /** Does what Ctrl-Z does to a process that has no handler for it. */
    default void suspendProcess() {}

    /** The process's file mode creation mask, or -1 if it is unknown. */
    default int umask() {
        return -1;
    }

    /** Reads the keys that {@link #passKeys} hands over. Takes standard input, and what shows a typed character. */
    KeyReader keyReader(InputStream in, Consumer<String> echo);

    /** The terminal on standard input as a file, whose reads an interrupt can end; or null. */
    @Nullable
    Path terminalFile();

    /** Makes a thread that waits for the terminal in native code see the end of input. It changes the terminal's settings. */
    void endRead(Thread reader);

    /** Whether a child process may be reading from the terminal or drawing on it. */
    boolean usesTerminal(ProcessHandle child);

    /** Where programs keep their state, such as a history. */
    Path stateDirectory(Function<String, @Nullable String> environment);
}
