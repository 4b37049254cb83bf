package io.github.aphelper.internal.definition;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.model.Listing;
import io.github.aphelper.internal.python.PyValues;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the dictionary that the Python package decli takes. */
final class DecliFormat {
    private final Sources sources;
    private final Faults faults;

    private enum Role {
        ROOT,
        COMMAND,
        PARENT
    }

    DecliFormat(Sources sources, Faults faults) {
        this.sources = sources;
        this.faults = faults;
    }

    Draft read(Node root) {
        return parser(root, Role.ROOT, 0);
    }

    private List<Draft> parents(Fields parser, int level) {
        List<Draft> drafts = new ArrayList<>(0);
        for (Node node : parser.items("parents")) {
            drafts.add(parser(node, Role.PARENT, level + 1));
        }
        return drafts;
    }

    private Draft parser(Node written, Role role, int level) {
        faults.checkLevel(written.place(), level);
        Fields fields = Fields.keepingNulls(sources.resolve(written), Vocabulary.DECLI_PARSER, faults);
        fields.flag("exit_on_error", true);
        List<String> names = Node.texts(fields.oneOrMore("name"), faults);
        if (role == Role.COMMAND && fields.oneOrMore("name").isEmpty()) {
            fields.fault("name", "a command needs a name", "add \"name\"");
        }
        for (String key : List.of("help", "deprecated", "hidden")) {
            if (role != Role.COMMAND && fields.has(key)) {
                fields.misplaced(key, "only an entry of \"commands\" can have '" + key + "'", "remove it");
            }
        }
        boolean named = role == Role.COMMAND && !names.isEmpty();
        Listing listing = new Listing(
                named ? List.copyOf(names.subList(1, names.size())) : List.of(),
                fields.has("help") ? requireNonNullElse(fields.prose("help"), "") : null,
                fields.flag("deprecated", false),
                fields.flag("hidden", false));
        return new Draft(
                fields.place("name"),
                named ? names.get(0) : "",
                listing,
                fields,
                fields.prose("description"),
                fields.flag("add_help", true),
                parents(fields, level),
                entries(fields),
                Draft.Call.read(fields.node("func"), faults),
                subcommands(fields, role, level));
    }

    private List<Draft.Entry> entries(Fields parser) {
        List<Node> arguments = parser.items("arguments");
        List<Draft.Entry> entries = new ArrayList<>(arguments.size());
        for (Node argument : arguments) {
            Fields fields = Fields.keepingNulls(argument, Vocabulary.DECLI_ARGUMENT, faults);
            List<Node> names = fields.oneOrMore("name");
            if (!names.isEmpty()) {
                entries.add(new Draft.Entry("", names, fields));
            } else if (fields.node("dest") != null) {
                entries.add(new Draft.Entry("", List.of(), fields));
            } else if (argument instanceof Node.Table) {
                fields.fault("name", "an argument needs a name", "add \"name\" with its flags, or a positional's name");
            }
        }
        return entries;
    }

    private Draft.@Nullable Subcommands subcommands(Fields parser, Role role, int level) {
        Node node = parser.node("subcommands");
        if (node == null
                || (node instanceof Node.Table table ? table.entries().isEmpty() : !PyValues.isTrue(node.data()))) {
            return null;
        } else if (role == Role.PARENT) {
            parser.misplaced(
                    "subcommands", "a parent can hold only arguments", "move the commands to the parser that uses it");
            return null;
        }
        Fields fields = Fields.keepingNulls(node, Vocabulary.DECLI_SUBCOMMANDS, faults);
        if (node instanceof Node.Table && !fields.has("commands")) {
            fields.fault("commands", "\"subcommands\" needs \"commands\"", "add \"commands\", a list");
        }
        return new Draft.Subcommands(
                fields,
                "",
                new ArrayDeque<>(fields.items("commands")),
                command -> parser(command, Role.COMMAND, level + 1));
    }
}
