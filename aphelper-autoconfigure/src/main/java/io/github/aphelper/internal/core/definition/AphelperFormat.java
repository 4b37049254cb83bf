package io.github.aphelper.internal.core.definition;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.core.model.CommandListing;
import io.github.aphelper.internal.core.model.Diagnostic;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the format of the Python package aphelper. */
final class AphelperFormat {
    private final Includes includes;
    private final Reporter reporter;
    private final IdentityHashMap<Node, Optional<CommandDraft>> sets = new IdentityHashMap<>();
    private int setDepth;

    /** The reusable sets that a node can name: its own, then those of the nodes above it. */
    private record Scope(Map<String, Node> sets, @Nullable Scope outer) {
        List<String> names() {
            List<String> names = outer == null ? new ArrayList<>() : outer.names();
            names.addAll(sets.keySet());
            return names;
        }
    }

    AphelperFormat(Includes includes, Reporter reporter) {
        this.includes = includes;
        this.reporter = reporter;
    }

    CommandDraft read(Node root) {
        return command("", root, null, 0);
    }

    /** Returns all reusable sets, so that the unused ones are checked too. */
    List<CommandDraft> sets() {
        return sets.values().stream().flatMap(Optional::stream).toList();
    }

    private CommandDraft command(String name, Node written, @Nullable Scope outer, int level) {
        reporter.checkLevel(written.place(), level);
        Fields node = Fields.of(includes.resolve(written), KnownKeys.NODE, reporter);
        Fields meta = node.fields("meta", KnownKeys.META);
        Scope scope = new Scope(node.entries("parents"), outer);
        scope.sets().forEach((key, set) -> set(set, scope));
        Map<String, Node> groups = node.entries("subparsers");
        Map<String, Node> leaves = node.entries("subcommands");
        CommandListing listing = new CommandListing(
                Node.texts(meta.items("aliases"), reporter),
                requireNonNullElse(meta.prose(meta.has("parser_help") ? "parser_help" : "help"), ""),
                meta.flag("deprecated", false),
                meta.flag("hidden", false),
                meta.text("category"));
        boolean hasChildren = !groups.values().stream().allMatch(Node::isNull)
                || !leaves.values().stream().allMatch(Node::isNull)
                || meta.has("subparser_dest");
        return new CommandDraft(
                written.place().atKey(),
                name,
                level == 0 ? CommandListing.ROOT : listing,
                meta,
                meta.prose(meta.has("parser_description") ? "parser_description" : "description"),
                meta.flag("add_help", true),
                parents(meta, scope),
                entries(node),
                CommandDraft.Call.read(meta.node("function"), reporter),
                hasChildren ? subcommands(meta, groups, leaves, scope, level + 1) : null);
    }

    private CommandDraft.CommandList subcommands(
            Fields meta, Map<String, Node> groups, Map<String, Node> leaves, Scope scope, int level) {
        List<CommandDraft> commands = Stream.concat(groups.values().stream(), leaves.values().stream())
                .map(includes::resolve)
                .filter(child -> !child.isNull())
                .map(child -> command(child.place().key(), child, scope, level))
                .toList();
        return new CommandDraft.CommandList(meta, "subparser_", commands);
    }

    private List<CommandDraft.Entry> entries(Fields node) {
        List<CommandDraft.Entry> entries = new ArrayList<>();
        for (Node argument : node.entries("args").values()) {
            String argumentKey = argument.place().key();
            if (argument.isNull()) {
                reporter.warn(
                        argument.place().atKey(),
                        "this argument is null, so it is left out",
                        "write {} for a plain positional");
                continue;
            }
            Fields fields = Fields.of(argument, KnownKeys.ARGUMENT, reporter);
            List<Node> names = new ArrayList<>();
            for (String key : List.of("short", "long")) {
                Node name = fields.node(key);
                if (name != null) {
                    names.add(name);
                }
            }
            names.addAll(fields.items("flags"));
            if (names.isEmpty()) {
                names.add(new Node.Scalar(fields.place().atKey(), argumentKey, null));
            }
            entries.add(new CommandDraft.Entry(argumentKey, names, fields));
        }
        return entries;
    }

    private List<CommandDraft> parents(Fields meta, Scope scope) {
        List<CommandDraft> parents = new ArrayList<>();
        for (Node reference : meta.items("parents")) {
            String name = reference.asText(reporter);
            Scope home = scope;
            while (name != null && home != null && !home.sets().containsKey(name)) {
                home = home.outer();
            }
            if (name != null && home == null) {
                String fix = Diagnostic.nearest(name, scope.names());
                reporter.add(
                        reference.place(),
                        "no parent named '" + name + "'",
                        fix.isEmpty() ? "declare it in the top-level \"parents\"" : fix);
            } else if (name != null && home != null) {
                set(requireNonNull(home.sets().get(name)), home)
                        .ifPresentOrElse(
                                parents::add,
                                () -> reporter.add(
                                        reference.place(),
                                        "'" + name + "' ends up as its own parent",
                                        "break the cycle"));
            }
        }
        return parents;
    }

    /**
     * Reads a reusable set, once. Returns empty if the set is still being read, which means that the parents form a
     * cycle.
     */
    private Optional<CommandDraft> set(Node written, Scope scope) {
        Optional<CommandDraft> known = sets.putIfAbsent(written, Optional.empty());
        if (known != null) {
            return known;
        }
        reporter.checkLevel(written.place(), ++setDepth);
        Fields node = Fields.of(includes.resolve(written), KnownKeys.PARENT, reporter);
        Fields meta = node.fields("meta", KnownKeys.META);
        Optional<CommandDraft> draft = Optional.of(new CommandDraft(
                written.place().atKey(),
                "",
                CommandListing.ROOT,
                meta,
                null,
                false,
                parents(meta, scope),
                entries(node),
                CommandDraft.Call.read(meta.node("function"), reporter),
                null));
        setDepth--;
        sets.put(written, draft);
        return draft;
    }
}
