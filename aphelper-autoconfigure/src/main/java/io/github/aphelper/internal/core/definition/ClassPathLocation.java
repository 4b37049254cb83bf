package io.github.aphelper.internal.core.definition;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A resource on the class path.
 *
 * @param url which of several resources of that name it is; null for the first
 */
public record ClassPathLocation(
        String resource, ClassLoader classes, @Nullable URL url) implements Location {
    public static final String PREFIX = "classpath:";

    public static ClassPathLocation of(String name, ClassLoader classes) {
        return new ClassPathLocation(normalize(name), classes, null);
    }

    /** Returns the resource of that name from each jar, in the order of the class path. */
    static List<ClassPathLocation> all(String name, ClassLoader classes) throws IOException {
        return Collections.list(classes.getResources(normalize(name))).stream()
                .map(url -> new ClassPathLocation(normalize(name), classes, url))
                .toList();
    }

    static ClassLoader currentLoader() {
        return requireNonNullElse(Thread.currentThread().getContextClassLoader(), ClassLoader.getSystemClassLoader());
    }

    @Override
    public String name() {
        return url == null ? PREFIX + resource : url.toString();
    }

    @Override
    public String identity() {
        return name();
    }

    @Override
    public boolean exists() {
        try (InputStream in = open()) {
            return in.available() >= 0;
        } catch (IOException absent) {
            return false;
        }
    }

    @Override
    public InputStream open() throws IOException {
        InputStream in = url == null ? classes.getResourceAsStream(resource) : url.openStream();
        if (in == null) {
            throw new IOException("it is not on the class path");
        }
        return in;
    }

    /** For a resource in one of several jars, this looks in the same jar. */
    @Override
    public ClassPathLocation sibling(String relative) throws IOException {
        boolean absolute = relative.startsWith("/");
        String name = normalize(absolute ? relative : resource + "/../" + relative);
        if (url == null || absolute) {
            return new ClassPathLocation(name, classes, null);
        }
        return url.getProtocol().equals("resource")
                ? siblingInImage(name)
                : new ClassPathLocation(name, classes, new URL(url, relative));
    }

    /** A native image has no jars. It only numbers the resources of one name, so a number fits only if each jar had both files. */
    private ClassPathLocation siblingInImage(String name) throws IOException {
        List<String> own =
                all(resource, classes).stream().map(ClassPathLocation::name).toList();
        List<ClassPathLocation> siblings = all(name, classes);
        if (siblings.size() <= 1) {
            return new ClassPathLocation(name, classes, null);
        } else if (siblings.size() != own.size()) {
            throw new IOException(
                    "a native image cannot tell which jar it is in, so give it a name that no other jar has");
        }
        return siblings.get(own.indexOf(name()));
    }

    /** Removes {@code .} and {@code ..} from a resource's name, because a jar does not resolve them. */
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
}
