package io.github.aphelper.internal.core.definition;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.core.model.CommandListing;
import io.github.aphelper.internal.core.python.PyValues;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the dictionary that the Python package decli takes. */
final class DecliFormat {
    private final Includes includes;
    private final Reporter reporter;

    private enum Role {
        ROOT,
        COMMAND,
        PARENT
    }

    DecliFormat(Includes includes, Reporter reporter) {
        this.includes = includes;
        this.reporter = reporter;
    }

    CommandDraft read(Node root) {
        return parser(root, Role.ROOT, 0);
    }

    private List<CommandDraft> parents(Fields parser, int level) {
        return parser.items("parents").stream()
                .map(node -> parser(node, Role.PARENT, level + 1))
                .toList();
    }

    private CommandDraft parser(Node written, Role role, int level) {
        reporter.checkLevel(written.place(), level);
        Fields fields = Fields.keepingNulls(includes.resolve(written), KnownKeys.DECLI_PARSER, reporter);
        fields.flag("exit_on_error", true);
        List<String> names = Node.texts(fields.oneOrMore("name"), reporter);
        if (role == Role.COMMAND && fields.oneOrMore("name").isEmpty()) {
            fields.error("name", "a command needs a name", "add \"name\"");
        }
        for (String key : List.of("help", "deprecated", "hidden", "category")) {
            if (role != Role.COMMAND && fields.has(key)) {
                fields.misplaced(key, "only an entry of \"commands\" can have '" + key + "'", "remove it");
            }
        }
        boolean named = role == Role.COMMAND && !names.isEmpty();
        CommandListing listing = new CommandListing(
                named ? List.copyOf(names.subList(1, names.size())) : List.of(),
                fields.has("help") ? requireNonNullElse(fields.prose("help"), "") : null,
                fields.flag("deprecated", false),
                fields.flag("hidden", false),
                fields.text("category"));
        return new CommandDraft(
                fields.place("name"),
                named ? names.get(0) : "",
                listing,
                fields,
                fields.prose("description"),
                fields.flag("add_help", true),
                parents(fields, level),
                entries(fields),
                CommandDraft.Call.read(fields.node("func"), reporter),
                subcommands(fields, role, level));
    }

    private List<CommandDraft.Entry> entries(Fields parser) {
        List<Node> arguments = parser.items("arguments");
        List<CommandDraft.Entry> entries = new ArrayList<>(arguments.size());
        for (Node argument : arguments) {
            Fields fields = Fields.keepingNulls(argument, KnownKeys.DECLI_ARGUMENT, reporter);
            List<Node> names = fields.oneOrMore("name");
            if (!names.isEmpty()) {
                entries.add(new CommandDraft.Entry("", names, fields));
            } else if (fields.node("dest") != null) {
                entries.add(new CommandDraft.Entry("", List.of(), fields));
            } else if (argument instanceof Node.Table) {
                fields.error("name", "an argument needs a name", "add \"name\" with its flags, or a positional's name");
            }
        }
        return entries;
    }

    private CommandDraft.@Nullable CommandList subcommands(Fields parser, Role role, int level) {
        Node node = parser.node("subcommands");
        if (node == null
                || (node instanceof Node.Table table ? table.entries().isEmpty() : !PyValues.isTrue(node.data()))) {
            return null;
        } else if (role == Role.PARENT) {
            parser.misplaced(
                    "subcommands", "a parent can hold only arguments", "move the commands to the parser that uses it");
            return null;
        }
        Fields fields = Fields.keepingNulls(node, KnownKeys.DECLI_SUBCOMMANDS, reporter);
        if (node instanceof Node.Table && !fields.has("commands")) {
            fields.error("commands", "\"subcommands\" needs \"commands\"", "add \"commands\", a list");
        }
        return new CommandDraft.CommandList(
                fields,
                "",
                fields.items("commands").stream()
                        .flatMap(this::unlessLeftOut)
                        .map(command -> parser(command, Role.COMMAND, level + 1))
                        .toList());
    }

    private Stream<Node> unlessLeftOut(Node command) {
        Node resolved = includes.resolve(command);
        return resolved.isNull() && !command.isNull() ? Stream.empty() : Stream.of(resolved);
    }
}
