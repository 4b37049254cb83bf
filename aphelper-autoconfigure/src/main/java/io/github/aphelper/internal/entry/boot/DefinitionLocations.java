package io.github.aphelper.internal.entry.boot;

import io.github.aphelper.DefinitionException;
import io.github.aphelper.internal.core.definition.Location;
import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.model.Place;
import io.github.aphelper.internal.core.text.FileErrors;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Resolves {@code aphelper.definition}, without loading Spring's resource classes. */
public final class DefinitionLocations {
    private static final String CLASSPATH = "classpath:";
    private static final String FILE = "file:";

    private DefinitionLocations() {}

    /** A plain path is a file, or else a class-path resource if only that exists. */
    public static Location resolve(String location, @Nullable ClassLoader loader) {
        ClassLoader classes = loader == null ? ClassLoader.getSystemClassLoader() : loader;
        if (location.startsWith(CLASSPATH)) {
            return new OnClassPath(normalize(location.substring(CLASSPATH.length())), classes);
        }
        try {
            if (location.startsWith(FILE)) {
                Path path = Path.of(
                        location.substring(location.startsWith("file://") ? "file://".length() : FILE.length()));
                return Location.of(
                        location.startsWith("file:/") && location.contains("%") && !Files.exists(path)
                                ? Path.of(URI.create(location))
                                : path);
            }
            boolean onlyResource = !Files.exists(Path.of(location)) && classes.getResource(normalize(location)) != null;
            return onlyResource ? new OnClassPath(normalize(location), classes) : Location.of(Path.of(location));
        } catch (IllegalArgumentException malformed) {
            Diagnostic fault = new Diagnostic(
                    Place.of(location),
                    "cannot read the definition: " + FileErrors.reason(malformed),
                    "correct its path");
            throw new DefinitionException(Diagnostic.report(List.of(fault), "error"));
        }
    }

    /** A resource's name without {@code .} and {@code ..}, which a jar does not resolve. */
    private static String normalize(String name) {
        Deque<String> parts = new ArrayDeque<>();
        for (String part : name.split("/", -1)) {
            if (part.equals("..") && !parts.isEmpty()) {
                parts.removeLast();
            } else if (!part.isEmpty() && !part.equals(".")) {
                parts.add(part);
            }
        }
        return String.join("/", parts);
    }

    /** A resource on the class path. */
    public record OnClassPath(String resource, ClassLoader classes) implements Location {
        @Override
        public String name() {
            return CLASSPATH + resource;
        }

        @Override
        public String identity() {
            return name();
        }

        @Override
        public InputStream open() throws IOException {
            InputStream in = classes.getResourceAsStream(resource);
            if (in == null) {
                throw new IOException("it is not on the class path");
            }
            return in;
        }

        @Override
        public OnClassPath sibling(String relative) {
            return new OnClassPath(
                    normalize(relative.startsWith("/") ? relative : resource + "/../" + relative), classes);
        }
    }
}
