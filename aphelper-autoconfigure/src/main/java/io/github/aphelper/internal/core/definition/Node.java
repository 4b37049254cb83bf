package io.github.aphelper.internal.core.definition;

import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.model.MethodName;
import io.github.aphelper.internal.core.model.Place;
import io.github.aphelper.internal.core.python.PyText;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A value of a definition file with its place, as it was parsed and before it is interpreted. */
sealed interface Node {
    Place place();

    /** The value as plain immutable data. */
    @Nullable
    Object data();

    /** Describes the value for a message, such as "a list". */
    String describe();

    /**
     * Null, a boolean, a number or text.
     *
     * @param unquoted the spelling of a YAML scalar without quotes, which is used wherever text is wanted
     */
    record Scalar(
            Place place, @Nullable Object data, @Nullable String unquoted) implements Node {
        @Override
        public String describe() {
            return data instanceof String text ? "the text " + PyText.repr(text) : String.valueOf(data);
        }
    }

    /** A list. */
    record Items(Place place, List<Node> items) implements Node {
        @Override
        public Object data() {
            return items.stream().map(Node::data).toList();
        }

        @Override
        public String describe() {
            return "a list";
        }
    }

    /** An object, in file order. */
    record Table(Place place, Map<String, Node> entries) implements Node {
        /** Adds a value under the key of its place. */
        void add(Node node, Reporter reporter) {
            Node first = entries.putIfAbsent(node.place().key(), node);
            if (first != null) {
                reporter.add(
                        node.place().atKey(),
                        "duplicate key '" + node.place().key() + "'",
                        "rename or remove one of the two; the first is at "
                                + first.place().atKey().position());
            }
        }

        @Override
        public Object data() {
            Map<String, @Nullable Object> data = new LinkedHashMap<>();
            entries.forEach((key, node) -> data.put(key, node.data()));
            return Collections.unmodifiableMap(data);
        }

        @Override
        public String describe() {
            return "an object";
        }
    }

    default boolean isNull() {
        return this instanceof Scalar scalar && scalar.data() == null;
    }

    /** Returns the entries of an object. Null counts as an empty object, and any other value is reported as a fault. */
    default Map<String, Node> asEntries(Reporter reporter) {
        if (this instanceof Table table) {
            return table.entries();
        } else if (!isNull()) {
            reporter.wrongType(this, "an object", "write {\"key\": value}");
        }
        return Map.of();
    }

    default List<Node> asItems(Reporter reporter) {
        if (this instanceof Items list) {
            return list.items();
        }
        reporter.wrongType(this, "a list", "put it in [ and ]");
        return List.of();
    }

    default @Nullable String asText(Reporter reporter) {
        if (this instanceof Scalar scalar) {
            if (scalar.unquoted() != null) {
                return scalar.unquoted();
            } else if (scalar.data() instanceof String text) {
                return text;
            }
        }
        reporter.wrongType(this, "text", "put it in double quotes");
        return null;
    }

    /** Reads a text, or a list of lines that it joins into one text. */
    default @Nullable String asProse(Reporter reporter) {
        return this instanceof Items lines ? String.join("\n", texts(lines.items(), reporter)) : asText(reporter);
    }

    /** The constant that the text names, or null after a fault. */
    default <T> @Nullable T asChoice(String what, Map<String, T> known, Reporter reporter) {
        String name = asText(reporter);
        T constant = name == null ? null : known.get(name);
        if (name != null && constant == null) {
            reporter.add(place(), "unknown " + what + " '" + name + "'", Diagnostic.nearest(name, known.keySet()));
        }
        return constant;
    }

    /**
     * Reads {@code bean.method} or {@code method}. A bean's name may hold dots, so the last dot separates it from the
     * method.
     */
    default @Nullable MethodName asMethod(Reporter reporter) {
        String name = asText(reporter);
        if (name == null) {
            return null;
        }
        int dot = name.lastIndexOf('.');
        return new MethodName(place(), dot < 0 ? null : name.substring(0, dot), name.substring(dot + 1));
    }

    static List<String> texts(List<Node> nodes, Reporter reporter) {
        return nodes.stream()
                .map(node -> node.asText(reporter))
                .filter(Objects::nonNull)
                .toList();
    }
}
