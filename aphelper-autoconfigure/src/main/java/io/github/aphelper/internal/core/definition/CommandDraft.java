package io.github.aphelper.internal.core.definition;

import io.github.aphelper.internal.core.model.CommandListing;
import io.github.aphelper.internal.core.model.MethodName;
import io.github.aphelper.internal.core.model.Place;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
        @Nullable CommandList subcommands) {
    /** An argument with the nodes of its flags, or of its name. */
    record Entry(String key, List<Node> names, Fields fields) {}

    /** Holds the method that a command calls, and the constants that are added to its parsed values. */
    record Call(@Nullable MethodName function, Map<String, @Nullable Object> constants) {
        /** Reads a name, or an object with a name and constants. */
        static Call read(@Nullable Node node, Reporter reporter) {
            if (!(node instanceof Node.Table)) {
                return new Call(node == null ? null : node.asMethod(reporter), Map.of());
            }
            Fields fields = Fields.of(node, KnownKeys.FUNCTION, reporter);
            Map<String, @Nullable Object> constants = new LinkedHashMap<>();
            fields.entries("args").forEach((key, value) -> constants.put(key, value.data()));
            Node name = fields.node("name");
            return new Call(name == null ? null : name.asMethod(reporter), constants);
        }
    }

    /**
     * Holds the subcommands and the settings of their list, such as its title. In {@code fields}, the keys of those
     * settings start with {@code prefix}.
     */
    record CommandList(Fields fields, String prefix, List<CommandDraft> commands) {}
}
