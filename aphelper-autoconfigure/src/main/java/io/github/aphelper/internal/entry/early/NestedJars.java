package io.github.aphelper.internal.entry.early;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Finds the libraries of a fat jar that may hold a resource, without opening the others. Boot's class loader would index every
 * library entry by entry to learn that none has an {@code application.yml}. Searching each jar's directory as text is quicker.
 */
final class NestedJars {
    private static final String LOADER = "org.springframework.boot.loader.launch.LaunchedClassLoader";

    /**
     * A zip file without a comment ends with a record of this size. The record holds the size of the central directory,
     * which precedes it.
     */
    private static final int END_RECORD = 22;

    private static final int DIRECTORY_SIZE_AT = 12;
    private static final int END_SIGNATURE = 0x06054b50;
    private static final String ENTRY_SIGNATURE = "PK\1\2";

    private final ClassLoader classes;

    /** Each library's zip directory as text, by its URL. A library that is missing here may hold anything. */
    private final Map<String, String> directories = new HashMap<>();

    NestedJars(ClassLoader classes) {
        this.classes = classes;
        if (classes.getClass().getName().equals(LOADER)) {
            readDirectories(((URLClassLoader) classes).getURLs());
        }
    }

    /** Returns a loader that sees only the application's own classes and resources, if it runs from a fat jar. */
    static ClassLoader withoutLibraries(ClassLoader classes) {
        return classes.getClass().getName().equals(LOADER) ? keep(classes, root -> !root.endsWith(".jar!/")) : classes;
    }

    /** Returns a loader without the libraries that certainly have no resource whose name contains {@code part}. */
    ClassLoader narrowTo(String part) {
        return directories.isEmpty()
                ? classes
                : keep(classes, root -> directories.getOrDefault(root, part).contains(part));
    }

    private static ClassLoader keep(ClassLoader classes, Predicate<String> wanted) {
        List<URL> kept = new ArrayList<>(List.of(((URLClassLoader) classes).getURLs()));
        kept.removeIf(root -> !wanted.test(root.getPath()));
        return new URLClassLoader(kept.toArray(new URL[0]), classes.getParent());
    }

    /**
     * Reads the zip directory of each library. A library's URL looks like
     * {@code jar:nested:/opt/app.jar/!BOOT-INF/lib/a.jar!/}.
     */
    private void readDirectories(URL[] roots) {
        File file = new File(System.getProperty("java.class.path", ""));
        try (ZipFile fatJar = new ZipFile(file)) {
            String prefix = "nested:" + file.getCanonicalFile().toURI().getRawPath() + "/!";
            for (URL root : roots) {
                String path = root.getPath();
                ZipEntry library = path.startsWith(prefix) && path.endsWith(".jar!/")
                        ? fatJar.getEntry(path.substring(prefix.length(), path.length() - "!/".length()))
                        : null;
                String directory = library == null ? "" : directory(fatJar, library);
                if (directory.startsWith(ENTRY_SIGNATURE)) {
                    directories.put(path, directory);
                }
            }
        } catch (IOException | IllegalArgumentException unreadable) {
            directories.clear();
        }
    }

    private static String directory(ZipFile fatJar, ZipEntry library) throws IOException {
        ByteBuffer end = ByteBuffer.wrap(tail(fatJar, library, END_RECORD)).order(ByteOrder.LITTLE_ENDIAN);
        return end.getInt(0) == END_SIGNATURE
                ? new String(tail(fatJar, library, end.getInt(DIRECTORY_SIZE_AT) + END_RECORD), ISO_8859_1)
                : "";
    }

    private static byte[] tail(ZipFile fatJar, ZipEntry library, int length) throws IOException {
        if (length < 0 || length > library.getSize()) {
            throw new IOException(library + " is not a zip file");
        }
        try (DataInputStream in = new DataInputStream(fatJar.getInputStream(library))) {
            byte[] bytes = new byte[length];
            in.skipNBytes(library.getSize() - length);
            in.readFully(bytes);
            return bytes;
        }
    }
}
