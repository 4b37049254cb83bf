package io.github.aphelper.internal.terminal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Names a file by its device and inode, such as {@code 2049:131077}. A client sends this for its standard input, so that the
 * application can refuse {@code copy - a.txt < a.txt} before it empties the file. {@code client.pl} writes the same form.
 */
public final class FileId {
    private FileId() {}

    /** The file that this process's standard input is redirected from; an empty text if there is none. */
    public static String ofStandardInput() {
        return of(UnixPlatform.path(StandardStream.IN));
    }

    /** An empty text if the path is not a regular file. */
    public static String of(Path file) {
        try {
            return Files.isRegularFile(file)
                    ? Long.toUnsignedString((Long) Files.getAttribute(file, "unix:dev")) + ":"
                            + Long.toUnsignedString((Long) Files.getAttribute(file, "unix:ino"))
                    : "";
        } catch (IOException | UnsupportedOperationException unknown) {
            return "";
        }
    }
}
