package io.github.aphelper.internal.terminal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Recognizes paths such as {@code /dev/stdin}. For a remote caller, they would open a stream of this process instead of the caller's. */
public final class ProcessFiles {
    private static final int MAX_LINKS = 8;

    private ProcessFiles() {}

    /** Returns the reason why a remote caller cannot use this file, or null if it can. */
    public static @Nullable String refusal(String name, Path directory) {
        return isOwnStream(name, directory)
                ? name + " cannot be opened by the running application; use a file or standard input"
                : null;
    }

    private static boolean isOwnStream(String name, Path directory) {
        String streams = "/dev/(fd/\\d+|stdin|stdout|stderr|tty)|/proc/(self|thread-self|"
                + ProcessHandle.current().pid() + ")(/task/\\d+)?/fd/\\d+";
        try {
            Path path = directory.resolve(name).toAbsolutePath();
            for (int links = 0; links < MAX_LINKS && path.getParent() != null; links++) {
                if (path.normalize().toString().matches(streams)) {
                    return true;
                }
                path = path.getParent().toRealPath().resolve(path.getFileName());
                if (path.toString().matches(streams) || !Files.isSymbolicLink(path)) {
                    return path.toString().matches(streams);
                }
                path = path.resolveSibling(Files.readSymbolicLink(path));
            }
            return false;
        } catch (IOException | InvalidPathException noPath) {
            return false;
        }
    }
}
