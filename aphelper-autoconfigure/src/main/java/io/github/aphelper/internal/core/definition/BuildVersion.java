package io.github.aphelper.internal.core.definition;

import java.io.IOException;
import java.io.InputStream;
import java.util.Properties;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.jspecify.annotations.Nullable;

/** Puts the build's version, as Maven or Gradle recorded it, in place of {@code ${build.version}} in a {@code version}. */
final class BuildVersion {
    private static final String PLACEHOLDER = "${build.version}";

    private BuildVersion() {}

    static @Nullable String fill(Fields argument) {
        String text = argument.prose("version");
        if (text == null || !text.contains(PLACEHOLDER)) {
            return text;
        }
        String version = find();
        if (version == null) {
            argument.reporter()
                    .warn(
                            argument.place("version"),
                            "the build's version is not known, so the placeholder is printed unchanged",
                            "run the packaged jar, or add Boot's build-info goal to Maven, or springBoot { buildInfo() } to Gradle");
        }
        return version == null ? text : text.replace(PLACEHOLDER, version);
    }

    /** Returns the version from Boot's build information, else from the manifest of the jar that was started, else null. */
    private static @Nullable String find() {
        try (InputStream in = ClassPathLocation.currentLoader().getResourceAsStream("META-INF/build-info.properties")) {
            if (in != null) {
                Properties build = new Properties();
                build.load(in);
                return build.getProperty("build.version");
            }
            try (JarFile jar = new JarFile(System.getProperty("java.class.path", ""))) {
                Manifest manifest = jar.getManifest();
                return manifest == null ? null : manifest.getMainAttributes().getValue("Implementation-Version");
            }
        } catch (IOException noJar) {
            return null;
        }
    }
}
