package io.github.aphelper.internal.terminal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Hides how operating systems differ in their standard streams and terminals. A method returns false if it cannot find
 * out.
 */
public interface Platform {
    /** This message explains a missing {@link #stateDirectory}. */
    String NO_STATE_DIRECTORY = "this user has no home folder; set XDG_STATE_HOME to an absolute path";

    static boolean isNativeImage() {
        return System.getProperty("org.graalvm.nativeimage.imagecode") != null;
    }

    static boolean isWindows() {
        return File.separatorChar == '\\';
    }

    static Platform current() {
        return isWindows() ? new WindowsPlatform(new Kernel32Console(), FileSystems.getDefault()) : new UnixPlatform();
    }

    boolean isTerminal(StandardStream stream);

    /** Call this only for a stream that is a terminal. */
    boolean understandsEscapes(StandardStream stream);

    /** A terminal's size. A dimension that is unknown is 0. */
    record Size(int columns, int rows) {}

    Size size(StandardStream stream);

    /** Whether a failed write means that the reader has left, and not that a disk is full. */
    boolean isPipe(StandardStream stream);

    Charset encoding(StandardStream stream);

    /** Wraps {@code system}, the JVM's standard input, in the stream that commands read. */
    InputStream input(InputStream system);

    /** Whether standard input is redirected from this file. */
    boolean isStandardInput(Path file) throws IOException;

    /** Returns an action that restores the terminal's current settings, or null if they cannot be read. */
    @Nullable
    Runnable rememberTerminal();

    /** Turns off the terminal's echo and line buffering, so that each key arrives as it is typed. */
    void passKeys();

    /**
     * Like {@link #passKeys}, and returns an action to run on Ctrl-Z. That action restores the earlier settings, unless
     * the system shell has already applied its own.
     */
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

    /**
     * Returns a reader for the keys after {@link #passKeys}. {@code in} is standard input, and {@code echo} shows a
     * typed character.
     */
    KeyReader keyReader(InputStream in, Consumer<String> echo);

    /** The device file of the terminal on standard input, or null. An interrupt can end a read from that file. */
    @Nullable
    Path terminalFile();

    /** Makes a thread that waits for the terminal in native code see the end of input. It changes the terminal's settings. */
    void endRead(Thread reader);

    /** Closes standard output or error, and ends a write that waits for its reader, where the system allows that. */
    default void endWrite(StandardStream stream) {}

    /** Whether a child process may be reading from the terminal or drawing on it. */
    boolean usesTerminal(ProcessHandle child);

    /** Returns the folder for state such as a history or a lock, or empty if neither the account nor a variable names one. */
    Optional<Path> stateDirectory(Function<String, @Nullable String> environment);

    /** Returns the first absolute path among these variables, {@code .local/state} below {@code HOME}, and the same below the account's home. */
    static Optional<Path> findStateDirectory(
            FileSystem files, Function<String, @Nullable String> environment, String... variables) {
        return Stream.concat(
                        Stream.of(variables)
                                .flatMap(name -> Stream.ofNullable(environment.apply(name)))
                                .map(files::getPath),
                        Stream.of(environment.apply("HOME"), System.getProperty("user.home"))
                                .filter(Objects::nonNull)
                                .map(home -> files.getPath(home, ".local", "state")))
                .filter(Path::isAbsolute)
                .findFirst();
    }
}
