package io.github.aphelper.internal.core.definition;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.DefinitionException;
import io.github.aphelper.internal.core.model.Place;
import io.github.aphelper.internal.core.model.SourceText;
import io.github.aphelper.internal.core.text.Encodings;
import io.github.aphelper.internal.core.text.FileErrors;
import io.github.aphelper.internal.core.text.LineInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Opens a definition's files, and enforces the limits on their size and number. */
final class SourceLoader {
    static final String EVERY_JAR = "classpath*:";
    private static final String FILE = "file:";

    private static final int MAX_BYTES = Reporter.MAX_MIB * 1024 * 1024;
    private static final int MAX_INCLUDES = 10_000;

    private final Reporter reporter;
    private final boolean holdsWords;
    private final IdentityHashMap<SourceText, Opened> opened = new IdentityHashMap<>();
    private final Set<String> included = new LinkedHashSet<>();
    private final List<Node> trees = new ArrayList<>();
    private long bytes;

    /** A file, and the file that included it. */
    private record Opened(Location location, @Nullable Opened from, int depth) {}

    /**
     * With {@code holdsWords}, the values stand for words of a command line, so a JSON number such as {@code 1.10}
     * keeps its spelling.
     */
    SourceLoader(Reporter reporter, boolean holdsWords) {
        this.holdsWords = holdsWords;
        this.reporter = reporter;
    }

    List<String> included() {
        return List.copyOf(included);
    }

    @Nullable
    Node read(Location location) {
        return read(new Opened(location, null, 0), Place.of(location.name()));
    }

    /** Reads a definition from text. Its includes are relative to the working directory. */
    @Nullable
    Node read(String name, String text) {
        if (text.length() > MAX_BYTES) {
            throw tooLarge(Place.of(name));
        }
        return parse(withLineFeeds(name, text.startsWith("\uFEFF") ? text.substring(1) : text), inMemory(name));
    }

    private static SourceText withLineFeeds(String name, String text) {
        return new SourceText(
                name, text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n'));
    }

    @Nullable
    Node read(String name, Map<?, ?> map) {
        SourceText source = new SourceText(name, "");
        opened.put(source, inMemory(name));
        trees.add(MapTreeReader.read(map, source, reporter));
        return trees.get(0);
    }

    /**
     * Resolves a file name that one of the definition's files mentions. With {@code optional}, returns only files that
     * exist.
     */
    List<Location> find(String name, Place wantedAt, boolean optional) throws IOException {
        Location from = requireNonNull(opened.get(wantedAt.source())).location();
        ClassLoader classes =
                from instanceof ClassPathLocation resource ? resource.classes() : ClassPathLocation.currentLoader();
        if (name.startsWith(EVERY_JAR)) {
            included.add(ClassPathLocation.PREFIX
                    + ClassPathLocation.of(name.substring(EVERY_JAR.length()), classes)
                            .resource());
            return List.copyOf(ClassPathLocation.all(name.substring(EVERY_JAR.length()), classes));
        }
        Location location = name.startsWith(ClassPathLocation.PREFIX)
                ? ClassPathLocation.of(name.substring(ClassPathLocation.PREFIX.length()), classes)
                : name.startsWith(FILE) ? Location.of(Path.of(name.substring(FILE.length()))) : from.sibling(name);
        included.add(nameOf(location));
        return optional && !location.exists() ? List.of() : List.of(location);
    }

    /**
     * Records that the definition also depends on the variants of a file, such as a resource bundle's file for each
     * language.
     */
    void noteVariants(Location location) {
        included.add(nameOf(location).replaceFirst("\\.[^.]*$", "_*$0"));
    }

    private static String nameOf(Location location) {
        return location instanceof ClassPathLocation resource
                ? ClassPathLocation.PREFIX + resource.resource()
                : location.name();
    }

    /** Reads a file that another file includes. Returns null after reporting a fault. */
    @Nullable
    Node include(Location location, String name, Place wantedAt) {
        Opened from = requireNonNull(opened.get(wantedAt.source()));
        if (opened.size() > MAX_INCLUDES || from.depth() >= Reporter.MAX_LEVELS) {
            throw reporter.fatal(
                    wantedAt,
                    "too many includes",
                    "a definition may include " + MAX_INCLUDES + " files, " + Reporter.MAX_LEVELS + " deep");
        }
        for (Opened above = from; above != null; above = above.from()) {
            if (above.location().identity().equals(location.identity())) {
                reporter.add(wantedAt, "'" + name + "' ends up including itself", "break the cycle");
                return null;
            }
        }
        return read(new Opened(location, from, from.depth() + 1), wantedAt);
    }

    /** The tree of each file that has been read. */
    List<Node> trees() {
        return trees;
    }

    private @Nullable Node read(Opened file, Place wantedAt) {
        SourceText text = text(file, wantedAt);
        return text == null ? null : parse(text, file);
    }

    /** Returns a file's text, for a format that another class parses. Returns null after reporting a fault. */
    @Nullable
    SourceText text(Location location) {
        return text(new Opened(location, null, 0), Place.of(location.name()));
    }

    /** Returns the text of a properties file, which may also be in ISO-8859-1. Returns null after reporting a fault. */
    @Nullable
    SourceText propertiesText(Location location) {
        try (InputStream in = location.open()) {
            byte[] content = in.readNBytes(MAX_BYTES + 1);
            if (content.length > MAX_BYTES) {
                throw tooLarge(Place.of(location.name()));
            }
            return withLineFeeds(location.name(), Encodings.decodeProperties(content));
        } catch (IOException failure) {
            reporter.add(Place.of(location.name()), "cannot read the file: " + FileErrors.reason(failure), "");
            return null;
        }
    }

    private @Nullable SourceText text(Opened file, Place wantedAt) {
        String name = file.location().name();
        StringBuilder text = new StringBuilder();
        try (InputStream in = file.location().open()) {
            LineInput input = new LineInput(in, MAX_BYTES);
            for (String line = input.next(); line != null; line = input.next()) {
                text.append(line).append(input.endedWithBreak() ? "\n" : "");
                if (bytes + input.bytesRead() > MAX_BYTES) {
                    throw tooLarge(wantedAt);
                }
            }
            bytes += input.bytesRead();
        } catch (LineInput.LineTooLongException tooLong) {
            throw tooLarge(wantedAt);
        } catch (LineInput.EncodingException garbled) {
            int offset = text.append(garbled.before()).length();
            Place place = new Place(new SourceText(name, text.append('?').toString()), offset, offset, null, "");
            reporter.add(place, String.valueOf(garbled.getMessage()), "");
            return null;
        } catch (IOException failure) {
            boolean top = file.from() == null;
            reporter.add(
                    wantedAt,
                    "cannot read " + (top ? "the definition" : "'" + name + "'") + ": " + FileErrors.reason(failure),
                    file.location()
                            .withOtherExtension()
                            .map(other -> "did you mean '" + other + "'?")
                            .orElse(top ? "correct its path" : "the name is relative to the file that includes it"));
            return null;
        }
        return new SourceText(name, text.toString());
    }

    private @Nullable Node parse(SourceText source, Opened file) {
        boolean yaml = isYaml(source);
        SourceText read = yaml ? YamlTreeReader.withoutTabIndents(source) : source;
        opened.put(read, file);
        Node tree = yaml ? YamlTreeReader.read(read, reporter) : JsonTreeReader.read(read, reporter, holdsWords);
        if (tree != null) {
            List<Integer> secrets = new ArrayList<>();
            if (read.text().contains("secret")) {
                findSecrets(tree, false, secrets);
            }
            read.setSecrets(secrets);
            trees.add(tree);
        }
        return tree;
    }

    /** Collects the offsets of each secret argument's default, constant and choices, so that diagnostics can mask them. */
    private static void findSecrets(Node node, boolean secret, List<Integer> offsets) {
        if (node instanceof Node.Table table) {
            Node flag = table.entries().get("secret");
            boolean ofSecret = flag instanceof Node.Scalar && !flag.isNull() && !Boolean.FALSE.equals(flag.data());
            table.entries()
                    .forEach((key, value) -> findSecrets(
                            value,
                            secret
                                    || (ofSecret
                                            && List.of("default", "const", "choices")
                                                    .contains(key)),
                            offsets));
        } else if (node instanceof Node.Items list) {
            list.items().forEach(item -> findSecrets(item, secret, offsets));
        } else if (secret && !node.isNull()) {
            offsets.add(node.place().offset());
        }
    }

    /**
     * Decides by the file's extension. Without a known extension, the text is JSON if it starts with a brace or a
     * slash, and YAML otherwise.
     */
    private static boolean isYaml(SourceText source) {
        String name = source.name().toLowerCase(Locale.ROOT);
        if (name.endsWith(".json") || name.endsWith(".jsonc")) {
            return false;
        }
        String start = source.text().stripLeading();
        return name.endsWith(".yaml") || name.endsWith(".yml") || !(start.startsWith("{") || start.startsWith("/"));
    }

    private static Opened inMemory(String name) {
        return new Opened(Location.of(Path.of(name)), null, 0);
    }

    private DefinitionException tooLarge(Place place) {
        return reporter.fatal(
                place,
                "the definition is larger than " + Reporter.MAX_MIB + " MiB",
                "the limit holds for a file and all that it includes together");
    }
}
