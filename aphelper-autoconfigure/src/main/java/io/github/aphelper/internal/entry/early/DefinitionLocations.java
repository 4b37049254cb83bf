package io.github.aphelper.internal.entry.early;

import io.github.aphelper.DefinitionException;
import io.github.aphelper.internal.core.definition.ClassPathLocation;
import io.github.aphelper.internal.core.definition.Location;
import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.model.Place;
import io.github.aphelper.internal.core.text.FileErrors;
import java.io.File;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Resolves {@code aphelper.definition}, without loading Spring's resource classes. */
public final class DefinitionLocations {
    private static final String CLASSPATH = ClassPathLocation.PREFIX;
    private static final String FILE = "file:";

    private DefinitionLocations() {}

    /** Resolves a location. A path without a prefix names a file, or a class-path resource if only the resource exists. */
    public static Location resolve(String location, @Nullable ClassLoader loader) {
        ClassLoader classes = loader == null ? ClassLoader.getSystemClassLoader() : loader;
        if (location.startsWith(CLASSPATH)) {
            return ClassPathLocation.of(location.substring(CLASSPATH.length()), classes);
        }
        try {
            if (location.startsWith(FILE)) {
                // Unlike Path, File takes /C:/tools for a path on Windows.
                Path path = new File(
                                location.substring(location.startsWith("file://") ? "file://".length() : FILE.length()))
                        .toPath();
                return Location.of(
                        location.startsWith("file:/") && location.contains("%") && !Files.exists(path)
                                ? Path.of(URI.create(location))
                                : path);
            }
            Location resource = ClassPathLocation.of(location, classes);
            return !Files.exists(Path.of(location)) && resource.exists() ? resource : Location.of(Path.of(location));
        } catch (IllegalArgumentException malformed) {
            Diagnostic fault = new Diagnostic(
                    Place.of(location),
                    "cannot read the definition: " + FileErrors.reason(malformed),
                    "correct its path");
            throw new DefinitionException(Diagnostic.report(List.of(fault), "error"));
        }
    }
}
