package io.github.aphelper.internal.definition;

import io.github.aphelper.internal.model.Fault;
import io.github.aphelper.internal.model.MethodName;
import io.github.aphelper.internal.model.Place;
import io.github.aphelper.internal.python.PyText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value of a definition file, with its place, before it has any meaning. */
sealed interface Node {
    Place place();

    /** The value as plain immutable data. */
    @Nullable
    Object data();

    /** What it is, for a message. */
    String describe();

    /**
     * Null, a boolean, a number or text.
     *
     * @param unquoted the spelling of a YAML scalar without quotes, which is text wherever text is wanted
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

    /** The entries of an object. Null is an empty one; anything else is a fault. */
    default Map<String, Node> asEntries(Faults faults) {
        if (this instanceof Table table) {
            return table.entries();
        } else if (!isNull()) {
            faults.wrongType(this, "an object", "write {\"key\": value}");
        }
        return Map.of();
    }

    default List<Node> asItems(Faults faults) {
        if (this instanceof Items list) {
            return list.items();
        }
        faults.wrongType(this, "a list", "put it in [ and ]");
        return List.of();
    }

    default @Nullable String asText(Faults faults) {
        if (this instanceof Scalar scalar) {
            if (scalar.unquoted() != null) {
                return scalar.unquoted();
            } else if (scalar.data() instanceof String text) {
                return text;
            }
        }
        faults.wrongType(this, "text", "put it in double quotes");
        return null;
    }

    /** The constant that the text names, or null after a fault. */
    default <T> @Nullable T asChoice(String what, Map<String, T> known, Faults faults) {
        String name = asText(faults);
        if (name != null && !known.containsKey(name)) {
            faults.add(place(), "unknown " + what + " '" + name + "'", Fault.nearest(name, known.keySet()));
        }
        return name == null ? null : known.get(name);
    }

    /** A bean's name may hold dots, so the last one parts it from the method. */
    default @Nullable MethodName asMethod(Faults faults) {
        String name = asText(faults);
        if (name == null) {
            return null;
        }
        int dot = name.lastIndexOf('.');
        return new MethodName(place(), dot < 0 ? null : name.substring(0, dot), name.substring(dot + 1));
    }

    /** The texts of the nodes, without those that are faults. */
    static List<String> texts(List<Node> nodes, Faults faults) {
        List<String> texts = new ArrayList<>(nodes.size());
        for (Node node : nodes) {
            String text = node.asText(faults);
            if (text != null) {
                texts.add(text);
            }
        }
        return List.copyOf(texts);
    }
}
