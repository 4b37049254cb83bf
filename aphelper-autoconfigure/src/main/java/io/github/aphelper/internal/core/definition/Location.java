package io.github.aphelper.internal.core.definition;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Somewhere that a definition file can be read from. */
public interface Location {
    /** Returns the file's name in messages. Its extension tells YAML from JSON. */
    String name();

    /** Returns a text that is the same for every path to this file, so that a cycle of includes can be detected. */
    String identity();

    default boolean exists() {
        return true;
    }

    InputStream open() throws IOException;

    /** Resolves a name relative to this file's folder. */
    Location sibling(String relative) throws IOException;

    /** The file's name without its folder. */
    default String fileName() {
        return name().replaceFirst("(?s).*[/\\\\:]", "");
    }

    /**
     * Finds a missing file under another extension. For example, returns {@code cli.yaml} if that exists and
     * {@code cli.yml} does not.
     */
    default Optional<String> withOtherExtension() {
        String stem = fileName().replaceFirst("(?<=.)\\.[^.]*$", "");
        try {
            for (String extension : exists() ? List.<String>of() : List.of(".yaml", ".yml", ".jsonc", ".json")) {
                if (sibling(stem + extension).exists()) {
                    return Optional.of(stem + extension);
                }
            }
            return Optional.empty();
        } catch (IOException | InvalidPathException unreachable) {
            return Optional.empty();
        }
    }

    static Location of(Path path) {
        return new OnDisk(path);
    }

    /** A file of a file system. */
    record OnDisk(Path path) implements Location {
        @Override
        public String name() {
            return path.toString();
        }

        @Override
        public String identity() {
            try {
                return path.toRealPath().toString();
            } catch (IOException missing) {
                return name();
            }
        }

        @Override
        public boolean exists() {
            return !Files.notExists(path);
        }

        @Override
        public InputStream open() throws IOException {
            return Files.newInputStream(path);
        }

        @Override
        public Location sibling(String relative) {
            return new OnDisk(path.resolveSibling(relative));
        }
    }
}
