package io.github.aphelper.internal.entry.boot;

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
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Spares an early answer the opening of every library in a fat jar. To learn that no library has an {@code application.yml},
 * Boot's class loader indexes each of them entry by entry. A search through a jar's directory as one text tells the same sooner.
 */
final class NestedJars {
    private static final String LOADER = "org.springframework.boot.loader.launch.LaunchedClassLoader";

    /** A zip file without a comment ends with a record of this size. It has the size of the directory, which lies before it. */
    private static final int END_RECORD = 22;

    private static final int DIRECTORY_SIZE_AT = 12;
    private static final int END_SIGNATURE = 0x06054b50;
    private static final String ENTRY_SIGNATURE = "PK\1\2";

    private final ClassLoader classes;

    /** By the text of each library's URL. A library that is not here may hold anything. */
    private final Map<String, String> directories = new HashMap<>();

    NestedJars(ClassLoader classes) {
        this.classes = classes;
        if (classes instanceof URLClassLoader fatJar
                && classes.getClass().getName().equals(LOADER)) {
            readDirectories(fatJar.getURLs());
        }
    }

    /** A loader that finds the same as the application's, for each resource whose name contains this part. */
    ClassLoader narrowTo(String part) {
        if (directories.isEmpty()) {
            return classes;
        }
        List<URL> kept = new ArrayList<>();
        for (URL root : ((URLClassLoader) classes).getURLs()) {
            if (directories.getOrDefault(root.getPath(), part).contains(part)) {
                kept.add(root);
            }
        }
        return new URLClassLoader(kept.toArray(new URL[0]), classes.getParent());
    }

    /** A library's URL is like {@code jar:nested:/opt/app.jar/!BOOT-INF/lib/a.jar!/}. */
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
            throw new IOException(library + " is no zip file");
        }
        try (DataInputStream in = new DataInputStream(fatJar.getInputStream(library))) {
            byte[] bytes = new byte[length];
            in.skipNBytes(library.getSize() - length);
            in.readFully(bytes);
            return bytes;
        }
    }
}
