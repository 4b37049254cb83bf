package io.github.aphelper.internal.command.result;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.NullNode;
import tools.jackson.databind.node.ObjectNode;

/** Cuts rows down to the paths that the user chose, and puts those in the user's order. */
final class FieldSelection {
    private final ResultMapper mapper;
    private final List<String> paths;
    private final boolean flat;
    private final Map<String, Set<String>> seen = new HashMap<>();

    /**
     * Creates a selection. Without paths, rows stay whole. With {@code flat}, each path becomes one top-level field, as
     * columns need.
     */
    FieldSelection(ResultMapper mapper, List<String> paths, boolean flat) {
        this.mapper = paths.isEmpty()
                ? mapper
                : mapper.filtered(own -> new FieldFilter(
                        own, paths, (prefix, name) -> seenAt(prefix).add(name)));
        this.paths = paths;
        this.flat = flat;
    }

    /** Returns the field names found in the rows so far, chosen or not, keyed by their path prefix. */
    Map<String, Set<String>> seen() {
        return seen;
    }

    /** Returns the row with only the chosen paths. A path that the row lacks gets the value null. */
    JsonNode select(@Nullable Object item) {
        JsonNode row = mapper.resolve(mapper.tree(item));
        JsonNode named = Columns.named(row);
        seenAt("").addAll(named.propertyNames());
        if (paths.isEmpty()) {
            return row;
        } else if (!flat) {
            return nested(named, "", paths);
        }
        ObjectNode cells = JsonNodeFactory.instance.objectNode();
        paths.forEach(path -> cells.set(path, valueAt(named, "", path)));
        return cells;
    }

    private JsonNode valueAt(JsonNode given, String prefix, String path) {
        return inEachObject(given, prefix, object -> {
            String head = FieldPaths.headOf(path, object.propertyNames());
            return head == null
                    ? NullNode.getInstance()
                    : head.equals(path)
                            ? object.get(head)
                            : valueAt(object.get(head), prefix + head + ".", path.substring(head.length() + 1));
        });
    }

    private JsonNode nested(JsonNode given, String prefix, List<String> chosen) {
        return inEachObject(given, prefix, object -> {
            Map<String, List<String>> byHead = new LinkedHashMap<>();
            for (String path : chosen) {
                String head = FieldPaths.headOf(path, object.propertyNames());
                head = head != null ? head : requireNonNullElse(FieldPaths.headOf(path, seenAt(prefix)), path);
                byHead.computeIfAbsent(head, first -> new ArrayList<>())
                        .add(path.substring(Math.min(path.length(), head.length() + 1)));
            }
            ObjectNode cut = JsonNodeFactory.instance.objectNode();
            byHead.forEach((head, rests) -> cut.set(
                    head,
                    rests.contains("") || !object.has(head)
                            ? object.get(head)
                            : nested(object.get(head), prefix + head + ".", rests)));
            return cut;
        });
    }

    /** Applies a step to an object, or to each object in a list. Any other value has no fields. */
    private JsonNode inEachObject(JsonNode given, String prefix, UnaryOperator<JsonNode> step) {
        JsonNode node = mapper.resolve(given);
        if (node.isArray()) {
            return JsonNodeFactory.instance
                    .arrayNode()
                    .addAll(node.valueStream()
                            .map(item -> inEachObject(item, prefix, step))
                            .toList());
        } else if (!node.isNull()) {
            seenAt(prefix).addAll(node.propertyNames());
        }
        return node.isObject() ? step.apply(node) : NullNode.getInstance();
    }

    private Set<String> seenAt(String prefix) {
        return seen.computeIfAbsent(prefix, first -> new LinkedHashSet<>());
    }
}
