package io.github.aphelper.internal.core.definition;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.core.model.CommandListing;
import io.github.aphelper.internal.core.model.Diagnostic;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Reads the format of the Python package aphelper. */
final class AphelperFormat {
    private final SourceLoader sources;
    private final DiagnosticCollector diagnostics;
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

    AphelperFormat(SourceLoader sources, DiagnosticCollector diagnostics) {
        this.sources = sources;
        this.diagnostics = diagnostics;
    }

    CommandDraft read(Node root) {
        return command("", root, null, 0);
    }

    /** Every reusable set, so that those that no command uses are checked too. */
    List<CommandDraft> sets() {
        return sets.values().stream().flatMap(Optional::stream).toList();
    }

    private CommandDraft command(String name, Node written, @Nullable Scope outer, int level) {
        diagnostics.checkLevel(written.place(), level);
        Fields node = Fields.of(sources.resolve(written), KnownKeys.NODE, diagnostics);
        Fields meta = node.fields("meta", KnownKeys.META);
        Scope scope = new Scope(node.entries("parents"), outer);
        scope.sets().forEach((key, set) -> set(set, scope));
        Map<String, Node> groups = node.entries("subparsers");
        Map<String, Node> leaves = node.entries("subcommands");
        CommandListing listing = new CommandListing(
                Node.texts(meta.items("aliases"), diagnostics),
                requireNonNullElse(meta.prose(meta.has("parser_help") ? "parser_help" : "help"), ""),
                meta.flag("deprecated", false),
                meta.flag("hidden", false));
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
                CommandDraft.Call.read(meta.node("function"), diagnostics),
                hasChildren ? subcommands(meta, groups, leaves, scope, level + 1) : null);
    }

    private CommandDraft.UnreadCommands subcommands(
            Fields meta, Map<String, Node> groups, Map<String, Node> leaves, Scope scope, int level) {
        Queue<Node> unread = new ArrayDeque<>(groups.values());
        unread.addAll(leaves.values());
        return new CommandDraft.UnreadCommands(
                meta,
                "subparser_",
                unread,
                child -> child.isNull() ? null : command(child.place().key(), child, scope, level));
    }

    private List<CommandDraft.Entry> entries(Fields node) {
        List<CommandDraft.Entry> entries = new ArrayList<>();
        for (Node argument : node.entries("args").values()) {
            String argumentKey = argument.place().key();
            if (argument.isNull()) {
                diagnostics.warn(
                        argument.place().atKey(),
                        "this argument is null, so it is left out",
                        "write {} for a plain positional");
                continue;
            }
            Fields fields = Fields.of(argument, KnownKeys.ARGUMENT, diagnostics);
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
            String name = reference.asText(diagnostics);
            Scope home = scope;
            while (name != null && home != null && !home.sets().containsKey(name)) {
                home = home.outer();
            }
            if (name != null && home == null) {
                String fix = Diagnostic.nearest(name, scope.names());
                diagnostics.add(
                        reference.place(),
                        "no parent named '" + name + "'",
                        fix.isEmpty() ? "declare it in the top-level \"parents\"" : fix);
            } else if (name != null && home != null) {
                set(requireNonNull(home.sets().get(name)), home)
                        .ifPresentOrElse(
                                parents::add,
                                () -> diagnostics.add(
                                        reference.place(),
                                        "'" + name + "' ends up as its own parent",
                                        "break the cycle"));
            }
        }
        return parents;
    }

    /** A reusable set. It is empty while that set is still being read, which means that the parents form a cycle. */
    private Optional<CommandDraft> set(Node written, Scope scope) {
        Optional<CommandDraft> known = sets.putIfAbsent(written, Optional.empty());
        if (known != null) {
            return known;
        }
        diagnostics.checkLevel(written.place(), ++setDepth);
        Fields node = Fields.of(sources.resolve(written), KnownKeys.PARENT, diagnostics);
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
                CommandDraft.Call.read(meta.node("function"), diagnostics),
                null));
        setDepth--;
        sets.put(written, draft);
        return draft;
    }
}
