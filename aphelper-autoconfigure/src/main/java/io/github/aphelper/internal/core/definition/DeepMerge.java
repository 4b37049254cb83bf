package io.github.aphelper.internal.core.definition;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.core.model.Place;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Merges the parts of one command, for an {@code include} with a list. Two parts may add to the same group, at any
 * depth. It is an error if two parts declare the same command, argument or reusable set. If two parts give the same
 * setting, the later value wins.
 *
 * @param resolver resolves a subcommand's own {@code include}
 */
record DeepMerge(UnaryOperator<Node> resolver, Reporter reporter) {
    private static final List<String> CHILDREN = List.of("subparsers", "subcommands");

    /**
     * The settings whose entries are combined and not replaced, because losing one, such as a rule, would change what a
     * command does.
     */
    private static final Set<String> ADDED = Set.of(
            "requires",
            "parents",
            "aliases",
            "examples",
            "needs",
            "starts",
            "properties",
            "groups",
            "exclusive_groups");

    /** Merges the parts into one node, which gets the last part's place in the file. */
    Node command(List<Node> parts) {
        Map<String, Node> merged = new LinkedHashMap<>();
        for (Node part : parts) {
            part.asEntries(reporter).forEach((key, node) -> add(merged, key, node));
        }
        return new Node.Table(parts.get(parts.size() - 1).place(), merged);
    }

    private void add(Map<String, Node> merged, String key, Node node) {
        Node earlier = merged.get(key);
        if (node.isNull()) {
            merged.putIfAbsent(key, node);
        } else if (CHILDREN.contains(key) && node instanceof Node.Table children && !isDecliList(children)) {
            children.entries().forEach((name, child) -> addChild(merged, key, children.place(), name, child));
        } else {
            merged.put(key, earlier == null || earlier.isNull() ? node : combine(key, earlier, node));
        }
    }

    private static boolean isDecliList(Node.Table subcommands) {
        return subcommands.entries().get("commands") instanceof Node.Items;
    }

    /**
     * Adds a subcommand, and merges it with an earlier one of that name. One file may list a group under
     * {@code subparsers}, and another under {@code subcommands}.
     */
    private void addChild(Map<String, Node> merged, String key, Place place, String name, Node child) {
        String home = CHILDREN.stream()
                .filter(other -> merged.get(other) instanceof Node.Table table
                        && table.entries().containsKey(name))
                .findFirst()
                .orElse(key);
        Map<String, Node> entries =
                new LinkedHashMap<>(merged.get(home) instanceof Node.Table table ? table.entries() : Map.of());
        entries.merge(name, child, (first, second) -> child(name, first, second));
        merged.put(home, new Node.Table(place, entries));
    }

    private Node child(String name, Node written, Node writtenAgain) {
        Node first = resolver.apply(written);
        Node second = resolver.apply(writtenAgain);
        if (first.isNull() || second.isNull()) {
            return first.isNull() ? second : first;
        } else if (hasFunction(first) && hasFunction(second)) {
            return duplicate(name, first, second);
        }
        return command(List.of(first, second));
    }

    private static boolean hasFunction(Node command) {
        return command instanceof Node.Table table
                && (Stream.of("func", "function")
                                .map(table.entries()::get)
                                .anyMatch(function -> function != null && !function.isNull())
                        || (table.entries().get("meta") instanceof Node.Table meta && hasFunction(meta)));
    }

    private Node combine(String key, Node earlier, Node later) {
        if (earlier instanceof Node.Table first
                && later instanceof Node.Table second
                && !key.equals("function")
                && !key.equals("func")) {
            // "parents" is a table only where it declares sets.
            return key.equals("meta") || CHILDREN.contains(key)
                    ? command(List.of(first, second))
                    : byName(key, first, second);
        } else if (key.equals("function") || key.equals("func")) {
            return duplicate(key, earlier, later);
        } else if (key.equals("commands") || key.equals("arguments")) {
            return byNameKey(key, earlier, later);
        } else if (key.equals("requires") && !(earlier instanceof Node.Items && later instanceof Node.Items)) {
            reporter.add(
                    later.place().atKey(),
                    "these rules have another form than those at "
                            + earlier.place().atKey(),
                    "write both as a list");
        } else if (ADDED.contains(key)) {
            Map<Object, Node> items = new LinkedHashMap<>();
            Stream.of(earlier, later)
                    .flatMap(node -> node instanceof Node.Items list ? list.items().stream() : Stream.of(node))
                    .forEach(item -> items.putIfAbsent(String.valueOf(item.data()), item));
            return new Node.Items(later.place(), List.copyOf(items.values()));
        }
        return later;
    }

    private Node byName(String key, Node.Table first, Node.Table second) {
        Map<String, Node> entries = new LinkedHashMap<>(first.entries());
        boolean declares = key.equals("args") || key.equals("parents");
        if (key.equals("requires")) {
            second.entries().keySet().stream()
                    .filter(entries::containsKey)
                    .forEach(trigger -> reporter.add(
                            requireNonNull(second.entries().get(trigger))
                                    .place()
                                    .atKey(),
                            "'" + trigger + "' already has a rule at "
                                    + requireNonNull(entries.get(trigger))
                                            .place()
                                            .atKey(),
                            "write the rules of both files as a list, with \"when\""));
        }
        second.entries()
                .forEach((name, node) ->
                        entries.merge(name, node, (one, other) -> declares ? duplicate(name, one, other) : other));
        return new Node.Table(second.place(), entries);
    }

    /** Merges two lists by the {@code name} of their items. In decli's format, commands and arguments are such lists. */
    private Node byNameKey(String key, Node earlier, Node later) {
        Map<Object, Node> items = new LinkedHashMap<>();
        for (Node written : Stream.concat(earlier.asItems(reporter).stream(), later.asItems(reporter).stream())
                .toList()) {
            Node item = key.equals("commands") ? resolver.apply(written) : written;
            Node names = item instanceof Node.Table table ? table.entries().get("name") : null;
            Node name = names instanceof Node.Items list && !list.items().isEmpty()
                    ? list.items().get(0)
                    : names;
            String text = name == null ? "" : String.valueOf(name.data());
            if (!item.isNull() || written.isNull()) {
                items.merge(
                        text.isEmpty() ? items.size() : text,
                        item,
                        (one, other) -> key.equals("commands") ? child(text, one, other) : duplicate(text, one, other));
            }
        }
        return new Node.Items(later.place(), List.copyOf(items.values()));
    }

    private Node duplicate(String name, Node first, Node second) {
        reporter.add(
                second.place().atKey(),
                "'" + name + "' is already declared at " + first.place().atKey(),
                "rename one of the two");
        return first;
    }
}
