package io.github.aphelper.internal.entry.launcher;

import io.github.aphelper.internal.core.text.Checksum;
import io.github.aphelper.internal.entry.attach.PrivateSocket;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Caches the socket that {@code --aphelper-attach} uses, so that the launcher need not load Boot to find it. The note
 * is valid while the jar, the variables and the configuration files stay the same.
 */
public record SocketNote(Path file, Path jar) {
    /** The only argument of an attached line that the client reads itself. */
    public static final String SOCKET_ARGUMENT = "--aphelper.attach.socket=";

    private static final int FIXED_FIELDS = 2;

    /** The arguments that name the socket. */
    public static List<String> socketArguments(List<String> words) {
        return words.stream()
                .takeWhile(word -> !word.equals("--"))
                .filter(word -> word.startsWith(SOCKET_ARGUMENT))
                .toList();
    }

    public static List<String> withoutSocketArguments(List<String> words) {
        List<String> rest = new ArrayList<>(words);
        socketArguments(words).forEach(rest::remove);
        return rest;
    }

    /**
     * Writes the note and returns whether that worked. {@code configuration} has the path patterns of the configuration
     * files.
     */
    public boolean write(PrivateSocket socket, List<String> configuration, List<String> words) {
        List<String> fields = new ArrayList<>(List.of(
                checksum(socket.path().toString(), configuration, words),
                socket.path().toString()));
        fields.addAll(configuration);
        try {
            Path whole = file.resolveSibling(
                    file.getFileName() + "." + ProcessHandle.current().pid());
            Files.move(Files.writeString(whole, String.join("\0", fields)), file, StandardCopyOption.ATOMIC_MOVE);
            return true;
        } catch (IOException unwritable) {
            return false;
        }
    }

    /** Returns the cached socket, or null if the note is missing or no longer valid. */
    @Nullable
    PrivateSocket read(List<String> words) {
        try {
            List<String> fields = List.of(Files.readString(file).split("\0", -1));
            boolean holds = fields.size() >= FIXED_FIELDS
                    && fields.get(0)
                            .equals(checksum(fields.get(1), fields.subList(FIXED_FIELDS, fields.size()), words));
            return holds ? new PrivateSocket(Path.of(fields.get(1))) : null;
        } catch (IOException | InvalidPathException none) {
            return null;
        }
    }

    private String checksum(String socket, List<String> configuration, List<String> words) {
        Path directory = Path.of("").toAbsolutePath();
        List<String> files = new ArrayList<>(configuration);
        files.add(jar.toString());
        return Checksum.of(List.of(
                        socket,
                        directory,
                        socketArguments(words),
                        new StartConditions(files, List.of()).describe(System.getenv(), directory))
                .toString());
    }
}
