package io.github.aphelper.internal.terminal;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells what the process's standard streams are, each on its own, which {@code System.console()} cannot. */
final class FileDescriptors {
    private static final int KIND = 0xf000;
    private static final int PIPE = 0x1000;
    private static final int DEVICE = 0x2000;
    private static final int SOCKET = 0xc000;

    private FileDescriptors() {}

    static boolean isTerminal(StandardStream stream) {
        try {
            Path path = path(stream);
            if (kind(path) != DEVICE) {
                return false;
            } else if (Files.isSymbolicLink(path)) {
                String device = Files.readSymbolicLink(path).toString();
                return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty") || device.equals("/dev/console");
            }
            return !Files.getAttribute(path, "unix:rdev").equals(Files.getAttribute(Path.of("/dev/null"), "unix:rdev"));
        } catch (IOException | UnsupportedOperationException | IllegalArgumentException notUnix) {
            return hasConsole();
        }
    }

    /** Whether a failed write means that the reader has left. Where that cannot be told, it is the likelier cause. */
    static boolean isPipe(StandardStream stream) {
        try {
            int kind = kind(path(stream));
            return kind == PIPE || kind == SOCKET;
        } catch (IOException | UnsupportedOperationException | IllegalArgumentException notUnix) {
            return true;
        }
    }

    /** Java 22 to 24 give a console also where there is no terminal. */
    @SuppressWarnings("SystemConsoleNull")
    static boolean hasConsole() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }

    private static Path path(StandardStream stream) {
        return Path.of(
                switch (stream) {
                    case IN -> "/dev/fd/0";
                    case OUT -> "/dev/fd/1";
                    case ERR -> "/dev/fd/2";
                });
    }

    private static int kind(Path path) throws IOException {
        return (Integer) Files.getAttribute(path, "unix:mode") & KIND;
    }
}
