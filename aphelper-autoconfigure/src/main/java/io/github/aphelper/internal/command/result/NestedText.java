package io.github.aphelper.internal.command.result;

import io.github.aphelper.internal.core.text.ControlCharacters;
import io.github.aphelper.internal.core.text.Encodings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Writes nested values for people to read: in a table's cell, and as the indented lines of a detail view. */
record NestedText(ResultMapper mapper) {
    /** A line of a detail view. The name includes its indent. A line that only opens a group has no value. */
    record Line(String name, @Nullable JsonNode value) {}

    /** Returns the text of a cell, with a line for each field of an object, or for each object in a list. */
    String cell(JsonNode node) {
        return (node.isObject()
                        ? pairs(node, "")
                        : hasObjects(node)
                                ? node.valueStream().map(item -> inline(item, false))
                                : Stream.of(inline(node, false)))
                .map(ControlCharacters::escapeLine)
                .collect(Collectors.joining("\n"));
    }

    /** Returns the lines of an object's detail view. {@code naming} turns a top-level field name into its label. */
    List<Line> detail(JsonNode object, UnaryOperator<String> naming) {
        List<Line> lines = new ArrayList<>();
        object.forEachEntry((name, value) -> add(naming.apply(name), value, "  ", lines));
        return lines;
    }

    private void add(String name, JsonNode given, String indent, List<Line> lines) {
        JsonNode value = mapper.resolve(given);
        boolean opens = (value.isObject() && !value.isEmpty()) || hasObjects(value);
        lines.add(new Line(name, opens ? null : value));
        if (value.isObject()) {
            value.forEachEntry((inner, member) -> add(indent + inner, member, indent + "  ", lines));
        } else if (opens) {
            value.forEach(item -> addItem(mapper.resolve(item), indent, lines));
        }
    }

    private void addItem(JsonNode item, String indent, List<Line> lines) {
        if (!item.isObject() || item.isEmpty()) {
            add(indent + "-", item, indent + "  ", lines);
            return;
        }
        String marker = "- ";
        for (Map.Entry<String, JsonNode> field : item.properties()) {
            add(indent + marker + field.getKey(), field.getValue(), indent + "    ", lines);
            marker = "  ";
        }
    }

    private boolean hasObjects(JsonNode node) {
        return node.isArray() && node.valueStream().map(mapper::resolve).anyMatch(JsonNode::isContainer);
    }

    private Stream<String> pairs(JsonNode object, String prefix) {
        return object.propertyStream().flatMap(field -> {
            JsonNode value = mapper.resolve(field.getValue());
            String name = prefix + Encodings.wellFormed(field.getKey());
            return value.isObject() && !value.isEmpty()
                    ? pairs(value, name + ".")
                    : Stream.of((name + ": " + inline(value, true)).stripTrailing());
        });
    }

    private String inline(JsonNode given, boolean bracketed) {
        JsonNode node = mapper.resolve(given);
        if (!node.isContainer()) {
            return ResultMapper.text(node);
        }
        String parts = (node.isObject() ? pairs(node, "") : node.valueStream().map(item -> inline(item, true)))
                .collect(Collectors.joining(", "));
        return !bracketed ? parts : node.isObject() ? "{" + parts + "}" : "[" + parts + "]";
    }
}
