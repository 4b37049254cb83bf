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
    /** Its name in messages; the extension tells YAML from JSON. */
    String name();

    /** The same text for every spelling of one file, so that a cycle of includes shows. */
    String identity();

    default boolean exists() {
        return true;
    }

    InputStream open() throws IOException;

    /** The file that this one means by a relative name. */
    Location sibling(String relative) throws IOException;

    /** The file's name without its folder. */
    default String fileName() {
        return name().replaceFirst("(?s).*[/\\\\:]", "");
    }

    /** For a missing {@code cli.yml}, the name {@code cli.yaml} if that file is there. */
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
