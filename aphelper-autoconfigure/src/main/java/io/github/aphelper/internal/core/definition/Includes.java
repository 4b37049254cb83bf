package io.github.aphelper.internal.core.definition;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.core.model.Place;
import io.github.aphelper.internal.core.text.FileErrors;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts other files in the place of an {@code include}. */
record Includes(SourceLoader sources, Reporter reporter) {
    private static final String INCLUDE = "include";
    private static final String OPTIONAL = "optional:";

    /** The keys to which several files can each add something. */
    private static final Set<String> GATHERED =
            Set.of("subparsers", "subcommands", "commands", "parents", "args", "arguments");

    /**
     * Returns the node with its include resolved. Keys beside {@code include} win over the file's, and {@code meta} is
     * merged key by key. With {@code classpath*:} and {@code optional:}, commands and arguments are combined. If such
     * an include finds no file, and the node has no function or subcommands of its own, the result is a null node.
     */
    Node resolve(Node node) {
        if (!(node instanceof Node.Table table) || !table.entries().containsKey(INCLUDE)) {
            return node;
        }
        Node include = requireNonNull(table.entries().get(INCLUDE));
        if (include instanceof Node.Items list) {
            return resolveAll(table, list);
        }
        String name = include.isNull() ? "" : requireNonNullElse(include.asText(reporter), "");
        boolean adds = name.startsWith(OPTIONAL) || name.startsWith(SourceLoader.EVERY_JAR);
        List<Node> files =
                include.isNull() || !(include instanceof Node.Scalar) ? List.of() : load(name, include.place());
        if (adds && files.isEmpty() && !runsAnything(table)) {
            return new Node.Scalar(table.place(), null, null);
        }
        Map<String, Node> merged = new LinkedHashMap<>();
        files.forEach(file -> overlay(merged, resolve(file).asEntries(reporter), adds));
        if (!adds) {
            warnOfDropped(merged, table, name);
        }
        overlay(merged, table.entries(), adds);
        merged.remove(INCLUDE);
        return new Node.Table(table.place(), merged);
    }

    /** The files of a list are merged with each other and with the node's own entries. */
    private Node resolveAll(Node.Table table, Node.Items names) {
        List<Node> parts = new ArrayList<>();
        for (Node item : names.items()) {
            String name = item.asText(reporter);
            (name == null ? List.<Node>of() : load(name, item.place())).forEach(file -> parts.add(resolve(file)));
        }
        if (parts.isEmpty() && !names.items().isEmpty() && !runsAnything(table)) {
            return new Node.Scalar(table.place(), null, null);
        }
        Map<String, Node> own = new LinkedHashMap<>(table.entries());
        own.remove(INCLUDE);
        parts.add(new Node.Table(table.place(), own));
        return new DeepMerge(this::resolve, reporter).command(parts);
    }

    private void warnOfDropped(Map<String, Node> included, Node.Table own, String file) {
        own.entries().forEach((key, node) -> {
            if (GATHERED.contains(key) && dropsAny(included.get(key), node)) {
                reporter.warn(
                        node.place().atKey(),
                        "this replaces all '" + key + "' of " + file,
                        "to have both, write a list: \"include\": [\"" + file + "\"]");
            }
        });
    }

    /**
     * Whether the included node {@code lost} has a command or an argument, at any depth, that its replacement
     * {@code own} lacks.
     */
    private static boolean dropsAny(@Nullable Node lost, @Nullable Node own) {
        if (!(lost instanceof Node.Table theirs && own instanceof Node.Table ours)
                || theirs.entries().get("commands") instanceof Node.Items) {
            return lost != null && !lost.isNull();
        }
        return theirs.entries().entrySet().stream()
                .anyMatch(entry -> !ours.entries().containsKey(entry.getKey())
                        || (entry.getValue() instanceof Node.Table command
                                && ours.entries().get(entry.getKey()) instanceof Node.Table other
                                && GATHERED.stream()
                                        .anyMatch(key -> dropsAny(
                                                command.entries().get(key),
                                                other.entries().get(key)))));
    }

    private List<Node> load(String written, Place place) {
        boolean optional = written.startsWith(OPTIONAL);
        String name = written.substring(optional ? OPTIONAL.length() : 0);
        if (name.startsWith(SourceLoader.EVERY_JAR) && name.indexOf('*', SourceLoader.EVERY_JAR.length()) >= 0) {
            reporter.add(
                    place,
                    "a name after classpath*: cannot hold a pattern",
                    "give the file the same name in every jar");
        }
        try {
            return sources.find(name, place, optional).stream()
                    .flatMap(file -> Stream.ofNullable(sources.include(file, name, place)))
                    .toList();
        } catch (IOException | InvalidPathException failure) {
            reporter.add(place, "cannot read '" + name + "': " + FileErrors.reason(failure), "correct the name");
            return List.of();
        }
    }

    private static boolean runsAnything(Node.Table node) {
        return Stream.of("subparsers", "subcommands", "func", "function").anyMatch(node.entries()::containsKey)
                || (node.entries().get("meta") instanceof Node.Table meta && runsAnything(meta));
    }

    private void overlay(Map<String, Node> base, Map<String, Node> winning, boolean adds) {
        winning.forEach((key, node) -> base.merge(key, node, (earlier, later) -> merge(key, earlier, later, adds)));
    }

    private Node merge(String key, Node earlier, Node later, boolean adds) {
        boolean gathered = adds && GATHERED.contains(key);
        if (gathered && earlier instanceof Node.Items first && later instanceof Node.Items second) {
            return new Node.Items(
                    later.place(),
                    Stream.concat(first.items().stream(), second.items().stream())
                            .toList());
        } else if (!(earlier instanceof Node.Table first
                && later instanceof Node.Table second
                && (gathered || key.equals("meta")))) {
            return later;
        } else {
            Map<String, Node> entries = new LinkedHashMap<>(first.entries());
            // In decli's format, "subcommands" holds settings beside the list "commands".
            if (!gathered || second.entries().get("commands") instanceof Node.Items) {
                overlay(entries, second.entries(), gathered);
            } else {
                second.entries().forEach((name, node) -> add(entries, name, node));
            }
            return new Node.Table(later.place(), entries);
        }
    }

    private void add(Map<String, Node> entries, String name, Node node) {
        Node first = entries.putIfAbsent(name, node);
        if (first != null) {
            reporter.add(
                    node.place().atKey(),
                    "'" + name + "' is already declared at " + first.place().atKey(),
                    "rename one of the two");
        }
    }
}
