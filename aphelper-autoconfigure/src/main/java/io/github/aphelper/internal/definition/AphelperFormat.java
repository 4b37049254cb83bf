package io.github.aphelper.internal.definition;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.model.Fault;
import io.github.aphelper.internal.model.Listing;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Reads the format of the Python package aphelper. */
final class AphelperFormat {
    private final Sources sources;
    private final Faults faults;
    private final IdentityHashMap<Node, Optional<Draft>> sets = new IdentityHashMap<>(0);
    private int setDepth;

    /** The reusable sets that a node can name: its own, then those of the nodes above it. */
    private record Scope(Members sets, @Nullable Scope outer) {
        List<String> names() {
            List<String> names = outer == null ? new ArrayList<>() : outer.names();
            names.addAll(sets.keys());
            return names;
        }
    }

    AphelperFormat(Sources sources, Faults faults) {
        this.sources = sources;
        this.faults = faults;
    }

    Draft read(Node root) {
        return command("", root, null, 0);
    }

    /** Every reusable set, so that those that no command uses are checked too. */
    List<Draft> sets() {
        return sets.values().stream().flatMap(Optional::stream).toList();
    }

    private Draft command(String name, Node written, @Nullable Scope outer, int level) {
        faults.checkLevel(written.place(), level);
        Fields node = Fields.of(sources.resolve(written), Vocabulary.NODE, faults);
        Fields meta = node.fields("meta", Vocabulary.META);
        Scope scope = new Scope(node.entries("parents"), outer);
        scope.sets().forEach((key, set) -> set(set, scope));
        Members groups = node.entries("subparsers");
        Members leaves = node.entries("subcommands");
        Listing listing = new Listing(
                Node.texts(meta.items("aliases"), faults),
                requireNonNullElse(meta.prose(meta.has("parser_help") ? "parser_help" : "help"), ""),
                meta.flag("deprecated", false),
                meta.flag("hidden", false));
        boolean hasChildren = groups.hasValue() || leaves.hasValue() || meta.has("subparser_dest");
        return new Draft(
                written.place().atKey(),
                name,
                level == 0 ? Listing.ROOT : listing,
                meta,
                meta.prose(meta.has("parser_description") ? "parser_description" : "description"),
                meta.flag("add_help", true),
                parents(meta, scope),
                entries(node),
                Draft.Call.read(meta.node("function"), faults),
                hasChildren ? subcommands(meta, groups, leaves, scope, level + 1) : null);
    }

    private Draft.Subcommands subcommands(Fields meta, Members groups, Members leaves, Scope scope, int level) {
        Queue<Node> unread = new ArrayDeque<>(groups.size() + leaves.size());
        unread.addAll(groups.nodes());
        unread.addAll(leaves.nodes());
        return new Draft.Subcommands(
                meta,
                "subparser_",
                unread,
                child -> child.isNull() ? null : command(child.place().key(), child, scope, level));
    }

    private List<Draft.Entry> entries(Fields node) {
        Members arguments = node.entries("args");
        List<Draft.Entry> entries = new ArrayList<>(arguments.size());
        for (int i = 0; i < arguments.size(); i++) {
            Node argument = arguments.node(i);
            if (argument.isNull()) {
                faults.warn(
                        argument.place().atKey(),
                        "this argument is null, so it is left out",
                        "write {} for a plain positional");
                continue;
            }
            Fields fields = Fields.of(argument, Vocabulary.ARGUMENT, faults);
            List<Node> names = new ArrayList<>(2);
            for (String key : List.of("short", "long")) {
                Node name = fields.node(key);
                if (name != null) {
                    names.add(name);
                }
            }
            names.addAll(fields.items("flags"));
            if (names.isEmpty()) {
                names.add(new Node.Scalar(fields.place().atKey(), arguments.key(i), null));
            }
            entries.add(new Draft.Entry(arguments.key(i), names, fields));
        }
        return entries;
    }

    private List<Draft> parents(Fields meta, Scope scope) {
        List<Draft> parents = new ArrayList<>();
        for (Node reference : meta.items("parents")) {
            String name = reference.asText(faults);
            Scope home = scope;
            while (name != null && home != null && !home.sets().has(name)) {
                home = home.outer();
            }
            if (name != null && home == null) {
                String fix = Fault.nearest(name, scope.names());
                faults.add(
                        reference.place(),
                        "no parent named '" + name + "'",
                        fix.isEmpty() ? "declare it in the top-level \"parents\"" : fix);
            } else if (name != null && home != null) {
                set(requireNonNull(home.sets().get(name)), home)
                        .ifPresentOrElse(
                                parents::add,
                                () -> faults.add(
                                        reference.place(),
                                        "'" + name + "' ends up as its own parent",
                                        "break the cycle"));
            }
        }
        return parents;
    }

    /** Empty while the set is still being read, which is what a cycle runs into. */
    private Optional<Draft> set(Node written, Scope scope) {
        Optional<Draft> known = sets.putIfAbsent(written, Optional.empty());
        if (known != null) {
            return known;
        }
        faults.checkLevel(written.place(), ++setDepth);
        Fields node = Fields.of(sources.resolve(written), Vocabulary.PARENT, faults);
        Fields meta = node.fields("meta", Vocabulary.META);
        Optional<Draft> draft = Optional.of(new Draft(
                written.place().atKey(),
                "",
                Listing.ROOT,
                meta,
                null,
                false,
                parents(meta, scope),
                entries(node),
                Draft.Call.read(meta.node("function"), faults),
                null));
        setDepth--;
        sets.put(written, draft);
        return draft;
    }
}
