package io.github.aphelper.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jline.terminal.Size;
import org.jspecify.annotations.Nullable;

/** Covers Linux, macOS and similar systems. It goes through {@code /dev/fd} and {@code stty}, which is far quicker to start than JLine. */
final class UnixPlatform implements Platform {
    private static final String UMASK = "\nUmask:";
    private static final int KIND = 0xf000;
    private static final int PIPE = 0x1000;
    private static final int DEVICE = 0x2000;
    private static final int SOCKET = 0xc000;

    /** Linux keeps this much of a thread's name. */
    private static final int THREAD_NAME_LENGTH = 15;

    @Override
    public boolean isTerminal(StandardStream stream) {
        try {
            return isTerminal(path(stream));
        } catch (IOException | UnsupportedOperationException | IllegalArgumentException unknown) {
            return false;
        }
    }

    private static boolean isTerminal(Path path) throws IOException {
        if (kind(path) != DEVICE) {
            return false;
        } else if (Files.isSymbolicLink(path)) {
            String device = Files.readSymbolicLink(path).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty") || device.equals("/dev/console");
        }
        return !Files.getAttribute(path, "unix:rdev").equals(Files.getAttribute(Path.of("/dev/null"), "unix:rdev"));
    }

    @Override
    public boolean understandsEscapes(StandardStream stream) {
        return true;
    }

    /**
     * Reads the size from the stream itself, because the process's controlling terminal may be a different one, or
     * missing.
     */
    @Override
    public Size size(StandardStream stream) {
        ProcessBuilder stty = stream == StandardStream.OUT
                ? new ProcessBuilder("sh", "-c", "stty size <&1 >&2").redirectOutput(ProcessBuilder.Redirect.INHERIT)
                : new ProcessBuilder("sh", "-c", "stty size <&2 2>/dev/null")
                        .redirectError(ProcessBuilder.Redirect.INHERIT);
        String size = read(stty, stream == StandardStream.OUT ? Process::getErrorStream : Process::getInputStream);
        return size.matches("\\d{1,5} \\d{1,5}")
                ? new Size(
                        Integer.parseInt(size.substring(size.indexOf(' ') + 1)),
                        Integer.parseInt(size.substring(0, size.indexOf(' '))))
                : new Size(0, 0);
    }

    @Override
    public boolean isPipe(StandardStream stream) {
        try {
            int kind = kind(path(stream));
            return kind == PIPE || kind == SOCKET;
        } catch (IOException | UnsupportedOperationException | IllegalArgumentException unknown) {
            return false;
        }
    }

    @Override
    public Charset encoding(StandardStream stream) {
        return NativeText.charset(stream);
    }

    /**
     * Detects a closed standard input ({@code <&-}). Descriptor 0 is then the first file that the JVM keeps open, its
     * own runtime image.
     */
    @Override
    public InputStream input(InputStream system) {
        try {
            return isStandardInput(Path.of(System.getProperty("java.home", ""), "lib", "modules"))
                    ? InputStream.nullInputStream()
                    : system;
        } catch (IOException unknown) {
            return system;
        }
    }

    @Override
    public boolean isStandardInput(Path file) throws IOException {
        String input = FileId.ofStandardInput();
        return input.isEmpty()
                ? Files.exists(path(StandardStream.IN)) && Files.isSameFile(path(StandardStream.IN), file)
                : input.equals(FileId.of(file));
    }

    @Override
    public @Nullable Runnable rememberTerminal() {
        String settings = stty("-g");
        return settings.isEmpty() ? null : () -> stty(settings);
    }

    @Override
    public void passKeys() {
        stty("-icanon", "-echo", "min", "1", "time", "0");
    }

    /** The process may be in the background by then, where only ignoring SIGTTOU lets it change the terminal. */
    @Override
    public Runnable passKeysUntilSuspended() {
        String before = stty("-g");
        passKeys();
        String passing = stty("-g");
        ProcessBuilder undo = new ProcessBuilder(
                        "sh", "-c", "trap '' TTOU; [ \"$(stty -g)\" != \"$1\" ] || stty \"$2\"", "sh", passing, before)
                .redirectInput(ProcessBuilder.Redirect.INHERIT)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        return () -> read(undo, Process::getInputStream);
    }

    @Override
    public void suspendProcess() {
        read(
                new ProcessBuilder(
                        "sh", "-c", "kill -STOP " + ProcessHandle.current().pid()),
                Process::getInputStream);
    }

    @Override
    public int umask() {
        String status = text(Path.of("/proc/self/status"));
        int line = status.indexOf(UMASK);
        String octal = line >= 0
                ? status.substring(line + UMASK.length(), status.indexOf('\n', line + 1))
                : read(new ProcessBuilder("sh", "-c", "umask"), Process::getInputStream);
        try {
            return Integer.parseInt(octal.strip(), 8);
        } catch (NumberFormatException unknown) {
            return -1;
        }
    }

    @Override
    public KeyReader keyReader(InputStream in, Consumer<String> echo) {
        return new KeyReader(in, encoding(StandardStream.IN), echo);
    }

    /** Returns null if the file is not readable. After {@code su}, it still belongs to the original user. */
    @Override
    public @Nullable Path terminalFile() {
        return Files.isReadable(path(StandardStream.IN)) ? path(StandardStream.IN) : null;
    }

    /**
     * A blocked read ignores new terminal settings. Linux restarts the read when its thread gets a signal, so this
     * sends SIGPIPE, which the JVM ignores. On other systems the read ends with the next key.
     */
    @Override
    public void endRead(Thread reader) {
        stty("-icanon", "min", "0", "time", "0");
        // A JVM gives the system the start of a long name, and a native image gives its end.
        String name = reader.getName();
        int length = Math.min(name.length(), THREAD_NAME_LENGTH);
        wake("comm", known -> known.length() == length && (name.startsWith(known) || name.endsWith(known)));
    }

    /** The JDK closes a standard stream by pointing it at {@code /dev/null}, where the restarted write then ends. */
    @Override
    public void endWrite(StandardStream stream) {
        try {
            new FileOutputStream(stream == StandardStream.OUT ? FileDescriptor.out : FileDescriptor.err).close();
        } catch (IOException stillOpen) {
            return;
        }
        // The file has the number of the system call that the thread waits in, and then its arguments.
        wake("syscall", call -> call.matches("\\d+ 0x" + stream.descriptor() + " .*"));
    }

    /** Sends SIGPIPE to each thread whose file of that name, in its folder under {@code /proc}, passes the test. */
    private static void wake(String file, Predicate<String> test) {
        for (File task : requireNonNullElse(new File("/proc/self/task").listFiles(), new File[0])) {
            if (test.test(text(task.toPath().resolve(file)))) {
                read(new ProcessBuilder("sh", "-c", "kill -PIPE " + task.getName()), Process::getInputStream);
            }
        }
    }

    /** Without {@code /proc}, this assumes that every child uses the terminal. */
    @Override
    public boolean usesTerminal(ProcessHandle child) {
        if (!Files.isDirectory(Path.of("/proc/self/fd"))) {
            return true;
        }
        try {
            return isTerminal(Path.of("/proc/" + child.pid() + "/fd/0"))
                    || isTerminal(Path.of("/proc/" + child.pid() + "/fd/1"));
        } catch (IOException gone) {
            return false;
        }
    }

    /** Follows the XDG Base Directory specification. */
    @Override
    public Optional<Path> stateDirectory(Function<String, @Nullable String> environment) {
        return Platform.findStateDirectory(FileSystems.getDefault(), environment, "XDG_STATE_HOME");
    }

    private static String stty(String... arguments) {
        List<String> command = new ArrayList<>(List.of("stty"));
        command.addAll(List.of(arguments));
        return read(
                new ProcessBuilder(command)
                        .redirectInput(ProcessBuilder.Redirect.INHERIT)
                        .redirectError(ProcessBuilder.Redirect.DISCARD),
                Process::getInputStream);
    }

    /** Runs a program and returns its output, or an empty text if it cannot be run. */
    private static String read(ProcessBuilder program, Function<Process, InputStream> stream) {
        try {
            return new String(stream.apply(program.start()).readAllBytes(), UTF_8).strip();
        } catch (IOException unavailable) {
            return "";
        }
    }

    private static String text(Path file) {
        try (InputStream in = new FileInputStream(file.toFile())) {
            return new String(in.readAllBytes(), UTF_8).strip();
        } catch (IOException gone) {
            return "";
        }
    }

    static Path path(StandardStream stream) {
        return Path.of("/dev/fd/" + stream.descriptor());
    }

    private static int kind(Path path) throws IOException {
        return (Integer) Files.getAttribute(path, "unix:mode") & KIND;
    }
}
