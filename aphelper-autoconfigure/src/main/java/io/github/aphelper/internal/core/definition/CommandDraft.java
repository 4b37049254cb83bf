package io.github.aphelper.internal.core.definition;

import io.github.aphelper.internal.core.model.CommandListing;
import io.github.aphelper.internal.core.model.MethodName;
import io.github.aphelper.internal.core.model.Place;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A command or a reusable set of arguments, in the shape that both formats share, before it is checked as a whole. */
record CommandDraft(
        Place place,
        String name,
        CommandListing listing,
        Fields settings,
        @Nullable String description,
        boolean addsHelp,
        List<CommandDraft> parents,
        List<Entry> entries,
        Call call,
        @Nullable UnreadCommands subcommands) {
    /** An argument with the nodes of its flags, or of its name. */
    record Entry(String key, List<Node> names, Fields fields) {}

    /** What a command calls, and the constants that join its values. */
    record Call(@Nullable MethodName function, Map<String, @Nullable Object> constants) {
        /** Reads a name, or an object with a name and constants. */
        static Call read(@Nullable Node node, DiagnosticCollector diagnostics) {
            if (!(node instanceof Node.Table)) {
                return new Call(node == null ? null : node.asMethod(diagnostics), Map.of());
            }
            Fields fields = Fields.of(node, KnownKeys.FUNCTION, diagnostics);
            Map<String, @Nullable Object> constants = new LinkedHashMap<>();
            fields.entries("args").forEach((key, value) -> constants.put(key, value.data()));
            Node name = fields.node("name");
            return new Call(name == null ? null : name.asMethod(diagnostics), constants);
        }
    }

    /**
     * The subcommands. Each is read only when it is assembled and is then let go, which keeps a large definition small.
     *
     * @param fields the object that holds the keys of {@code add_subparsers}
     * @param prefix the prefix of those keys
     * @param reader gives null for a command that is left out
     */
    record UnreadCommands(
            Fields fields, String prefix, Queue<Node> unread, Function<Node, @Nullable CommandDraft> reader) {}
}
