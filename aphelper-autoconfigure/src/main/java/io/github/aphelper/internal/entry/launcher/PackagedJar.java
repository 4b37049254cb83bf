package io.github.aphelper.internal.entry.launcher;

import io.github.aphelper.internal.core.text.Checksum;
import io.github.aphelper.internal.entry.attach.PrivateSocket;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The jar that this program was started from, directly or through its launcher. */
public record PackagedJar(Path path) {
    /** The prefix of the system properties that the script sets. Names under {@code aphelper.} would be taken for settings. */
    public static final String PROPERTIES = "io.github.aphelper.";

    /** Returns the running program's jar, or null if the program does not run from a single jar. */
    public static @Nullable PackagedJar current() {
        String classPath = System.getProperty("java.class.path", "");
        try {
            Path jar = Path.of(System.getProperty(PROPERTIES + "jar", classPath));
            return Files.isRegularFile(jar) ? new PackagedJar(jar.toRealPath()) : null;
        } catch (IOException | InvalidPathException none) {
            return null;
        }
    }

    /** Returns the socket note in the launcher's cache, or null if the launcher did not start this process from its cache. */
    public @Nullable SocketNote socketNote() {
        String cache = System.getProperty(PROPERTIES + "cache");
        return cache == null ? null : new SocketNote(Path.of(cache, "socket-note"), path);
    }

    /**
     * Returns the resident's socket. Its name depends on the jar's path and not on its content, so a resident can still
     * be stopped after the jar is rebuilt.
     */
    public PrivateSocket residentSocket() {
        return PrivateSocket.named("resident-" + Checksum.of(path.toString()), System::getenv);
    }

    /**
     * Creates a symbolic link to the socket, named after the script or else {@code name}. The script checks that link,
     * so it starts no client when there is no resident.
     */
    public void announceResident(String name) throws IOException {
        Path socket = residentSocket().path();
        Path link = socket.resolveSibling(
                System.getProperty(PROPERTIES + "name", name) + "." + Checksum.of(path.toString()) + ".resident");
        Files.deleteIfExists(link);
        Files.createSymbolicLink(link, socket);
    }
}
