package io.github.aphelper.internal.terminal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * Names a file by its device and inode, such as {@code 2049:131077}. A client sends this for its standard input, so that the
 * application can refuse {@code copy - a.txt < a.txt} before it empties the file. {@code client.pl} writes the same form.
 */
public final class FileId {
    private FileId() {}

    /** Returns the id of the file that standard input is redirected from, or an empty text if there is none. */
    public static String ofStandardInput() {
        return of(UnixPlatform.path(StandardStream.IN));
    }

    /** Returns an empty text if the path is not a regular file. */
    public static String of(Path file) {
        try {
            return Files.isRegularFile(file)
                    ? of(
                            Files.readAttributes(file, "unix:dev,ino,size,lastModifiedTime"),
                            System.getProperty("os.name"))
                    : "";
        } catch (IOException | UnsupportedOperationException unknown) {
            return "";
        }
    }

    /** On macOS, {@code /dev/fd/0} has the device number of {@code /dev}, so the size and the time stand in for the device. */
    static String of(Map<String, Object> attributes, String system) {
        String device = system.equals("Linux")
                ? Long.toUnsignedString((Long) requireNonNull(attributes.get("dev")))
                : attributes.get("size") + "@" + attributes.get("lastModifiedTime");
        return device + ":" + Long.toUnsignedString((Long) requireNonNull(attributes.get("ino")));
    }
}
