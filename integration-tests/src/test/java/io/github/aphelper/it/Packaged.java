package io.github.aphelper.it;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarFile;
import org.springframework.util.FileSystemUtils;

/** Packages a class of {@code apps} as an executable jar, with the demo's libraries. */
final class Packaged {

    private Packaged() {}

    /** {@code definition} is a file among the tests' resources. */
    static Path jar(Path jar, Class<?> main, String definition) throws IOException {
        Files.copy(Run.DEMO, jar);
        try (FileSystem zip = FileSystems.newFileSystem(jar)) {
            Path classes = zip.getPath("BOOT-INF/classes");
            // The launcher would take the demo's generated classes for a build with Spring AOT.
            FileSystemUtils.deleteRecursively(classes.resolve("io/github/aphelper/demo"));
            for (Class<?> type : main.getNestMembers()) {
                copy(type.getName().replace('.', '/') + ".class", classes);
            }
            copy(definition, classes);
            Files.writeString(classes.resolve("application.properties"), "aphelper.definition=classpath:" + definition);
            Path manifest = zip.getPath(JarFile.MANIFEST_NAME);
            Files.writeString(
                    manifest, Files.readString(manifest).replaceFirst("(?<=Start-Class: ).*", main.getName()));
        }
        return jar;
    }

    private static void copy(String resource, Path classes) throws IOException {
        Files.createDirectories(classes.resolve(resource).getParent());
        try (InputStream in = Packaged.class.getResourceAsStream("/" + resource)) {
            Files.copy(in, classes.resolve(resource));
        }
    }
}
