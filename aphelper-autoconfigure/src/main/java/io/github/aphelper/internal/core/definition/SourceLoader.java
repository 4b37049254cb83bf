package io.github.aphelper.internal.core.definition;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.DefinitionException;
import io.github.aphelper.internal.core.model.Place;
import io.github.aphelper.internal.core.model.SourceText;
import io.github.aphelper.internal.core.text.FileErrors;
import io.github.aphelper.internal.core.text.LineInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Opens a definition's files and resolves {@code include}. */
final class SourceLoader {
    static final String INCLUDE = "include";

    private static final int MAX_BYTES = Reporter.MAX_MIB * 1024 * 1024;
    private static final int MAX_INCLUDES = 10_000;

    private final Reporter reporter;
    private final IdentityHashMap<SourceText, Opened> opened = new IdentityHashMap<>();
    private final Set<String> included = new LinkedHashSet<>();
    private long bytes;

    /** A file, with its name relative to the definition and the file that included it. */
    private record Opened(
            Location location, String relative, @Nullable Opened from, int depth) {}

    SourceLoader(Reporter reporter) {
        this.reporter = reporter;
    }

    List<String> included() {
        return List.copyOf(included);
    }

    @Nullable
    Node read(Location location) {
        return read(new Opened(location, "", null, 0), Place.of(location.name()));
    }

    /** A definition without a file includes from the working directory. */
    @Nullable
    Node read(String name, String text) {
        if (text.length() > MAX_BYTES) {
            throw tooLarge(Place.of(name));
        }
        String clean =
                text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
        return parse(new SourceText(name, clean.startsWith("\uFEFF") ? clean.substring(1) : clean), inMemory(name));
    }

    @Nullable
    Node read(String name, Map<?, ?> map) {
        SourceText source = new SourceText(name, "");
        opened.put(source, inMemory(name));
        return MapTreeReader.read(map, source, reporter);
    }

    /** The node with its include resolved: keys beside {@code include} win, and {@code meta} is merged key by key. */
    Node resolve(Node node) {
        if (!(node instanceof Node.Table table) || !table.entries().containsKey(INCLUDE)) {
            return node;
        }
        Node include = requireNonNull(table.entries().get(INCLUDE));
        Node loaded = include.isNull() ? null : load(include);
        Map<String, Node> theirs = loaded == null ? Map.of() : resolve(loaded).asEntries(reporter);
        Map<String, Node> merged = overlay(theirs, table.entries());
        merged.remove(INCLUDE);
        if (theirs.get("meta") instanceof Node.Table base && table.entries().get("meta") instanceof Node.Table own) {
            merged.put("meta", new Node.Table(own.place(), overlay(base.entries(), own.entries())));
        }
        return new Node.Table(table.place(), merged);
    }

    private static Map<String, Node> overlay(Map<String, Node> base, Map<String, Node> winning) {
        Map<String, Node> merged = new LinkedHashMap<>(base);
        merged.putAll(winning);
        return merged;
    }

    private @Nullable Node load(Node include) {
        String name = include.asText(reporter);
        if (name == null) {
            return null;
        }
        Opened from = requireNonNull(opened.get(include.place().source()));
        if (opened.size() > MAX_INCLUDES || from.depth() >= Reporter.MAX_LEVELS) {
            throw reporter.fatal(
                    include.place(),
                    "too many includes",
                    "a definition may include " + MAX_INCLUDES + " files, " + Reporter.MAX_LEVELS + " deep");
        }
        try {
            Location location = from.location().sibling(name);
            for (Opened above = from; above != null; above = above.from()) {
                if (above.location().identity().equals(location.identity())) {
                    reporter.add(include.place(), "'" + name + "' ends up including itself", "break the cycle");
                    return null;
                }
            }
            String relative = from.relative().substring(0, from.relative().lastIndexOf('/') + 1) + name;
            included.add(relative);
            return read(new Opened(location, relative, from, from.depth() + 1), include.place());
        } catch (IOException | InvalidPathException failure) {
            reporter.add(
                    include.place(), "cannot read '" + name + "': " + FileErrors.reason(failure), "correct the name");
            return null;
        }
    }

    private @Nullable Node read(Opened file, Place wantedAt) {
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
                    top ? "correct its path" : "the name is relative to the file that includes it");
            return null;
        }
        return parse(new SourceText(name, text.toString()), file);
    }

    private @Nullable Node parse(SourceText source, Opened file) {
        boolean yaml = isYaml(source);
        SourceText read = yaml ? YamlTreeReader.withoutTabIndents(source) : source;
        opened.put(read, file);
        Node tree = yaml ? YamlTreeReader.read(read, reporter) : JsonTreeReader.read(read, reporter);
        if (tree != null) {
            List<Integer> secrets = new ArrayList<>();
            if (read.text().contains("secret")) {
                findSecrets(tree, false, secrets);
            }
            read.setSecrets(secrets);
        }
        return tree;
    }

    /** Notes where the default, the constant and the choices of each secret argument stand, for diagnostics to mask. */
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

    /** By the extension; without a telling one, JSON is what starts with a brace or a comment of its kind. */
    private static boolean isYaml(SourceText source) {
        String name = source.name().toLowerCase(Locale.ROOT);
        if (name.endsWith(".json") || name.endsWith(".jsonc")) {
            return false;
        }
        String start = source.text().stripLeading();
        return name.endsWith(".yaml") || name.endsWith(".yml") || !(start.startsWith("{") || start.startsWith("/"));
    }

    private static Opened inMemory(String name) {
        return new Opened(Location.of(Path.of(name)), "", null, 0);
    }

    private DefinitionException tooLarge(Place place) {
        return reporter.fatal(
                place,
                "the definition is larger than " + Reporter.MAX_MIB + " MiB",
                "the limit holds for a file and all that it includes together");
    }
}
