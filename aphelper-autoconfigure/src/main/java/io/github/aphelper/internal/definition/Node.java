package io.github.aphelper.internal.definition;

import io.github.aphelper.internal.model.Fault;
import io.github.aphelper.internal.model.MethodName;
import io.github.aphelper.internal.model.Place;
import io.github.aphelper.internal.python.PyText;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value of a definition file, with its place, before it has any meaning. */
abstract sealed class Node {
    private final Place place;

    private Node(Place place) {
        this.place = place;
    }

    final Place place() {
        return place;
    }

    /** The value as plain immutable data. */
    abstract @Nullable Object data();

    /** What it is, for a message. */
    abstract String describe();

    /** Null, a boolean, a number or text. */
    static final class Scalar extends Node {
        private final @Nullable Object data;
        private final @Nullable String unquoted;

        Scalar(Place place, @Nullable Object data, @Nullable String unquoted) {
            super(place);
            this.data = data;
            this.unquoted = unquoted;
        }

        /** The spelling of a YAML scalar without quotes, which is text wherever text is wanted. */
        @Nullable
        String unquoted() {
            return unquoted;
        }

        @Override
        @Nullable
        Object data() {
            return data;
        }

        @Override
        String describe() {
            return data instanceof String text ? "the text " + PyText.repr(text) : String.valueOf(data);
        }
    }

    /** A list. */
    static final class Items extends Node {
        private static final String[] KEYS = {"[0]", "[1]", "[2]", "[3]", "[4]", "[5]", "[6]", "[7]"};

        private final List<Node> items;

        Items(Place place, List<Node> items) {
            super(place);
            this.items = items;
        }

        List<Node> items() {
            return items;
        }

        /** What stands for an item in the path of a place. */
        static String key(int index) {
            return index < KEYS.length ? KEYS[index] : "[" + index + "]";
        }

        @Override
        Object data() {
            return items.stream().map(Node::data).toList();
        }

        @Override
        String describe() {
            return "a list";
        }
    }

    /** An object, in file order. */
    static final class Table extends Node {
        private final Members entries;

        Table(Place place, Members entries) {
            super(place);
            this.entries = entries;
        }

        Members entries() {
            return entries;
        }

        /** Adds a value under the key of its place. */
        void add(Node node, Faults faults) {
            Node first = entries.add(node);
            if (first != null) {
                faults.add(
                        node.place().atKey(),
                        "duplicate key '" + node.place().key() + "'",
                        "rename or remove one of the two; the first is at "
                                + first.place().atKey().position());
            }
        }

        @Override
        Object data() {
            Map<String, @Nullable Object> data = new LinkedHashMap<>();
            entries.forEach((key, node) -> data.put(key, node.data()));
            return Collections.unmodifiableMap(data);
        }

        @Override
        String describe() {
            return "an object";
        }
    }

    final boolean isNull() {
        return this instanceof Scalar scalar && scalar.data() == null;
    }

    /** The entries of an object. Null is an empty one; anything else is a fault. */
    final Members asEntries(Faults faults) {
        if (this instanceof Table table) {
            return table.entries();
        } else if (!isNull()) {
            faults.wrongType(this, "an object", "write {\"key\": value}");
        }
        return Members.NONE;
    }

    final List<Node> asItems(Faults faults) {
        if (this instanceof Items list) {
            return list.items();
        }
        faults.wrongType(this, "a list", "put it in [ and ]");
        return List.of();
    }

    final @Nullable String asText(Faults faults) {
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

    /** Text, or a list of lines. */
    final @Nullable String asProse(Faults faults) {
        return this instanceof Items lines ? String.join("\n", texts(lines.items(), faults)) : asText(faults);
    }

    /** The constant that the text names, or null after a fault. */
    final <T> @Nullable T asChoice(String what, Map<String, T> known, Faults faults) {
        String name = asText(faults);
        T constant = name == null ? null : known.get(name);
        if (name != null && constant == null) {
            faults.add(place(), "unknown " + what + " '" + name + "'", Fault.nearest(name, known.keySet()));
        }
        return constant;
    }

    /** A bean's name may hold dots, so the last one parts it from the method. */
    final @Nullable MethodName asMethod(Faults faults) {
        String name = asText(faults);
        if (name == null) {
            return null;
        }
        int dot = name.lastIndexOf('.');
        return new MethodName(place(), dot < 0 ? null : name.substring(0, dot), name.substring(dot + 1));
    }

    /** The texts of the nodes, without those that are faults. */
    static List<String> texts(List<Node> nodes, Faults faults) {
        if (nodes.size() == 1) {
            String only = nodes.get(0).asText(faults);
            return only == null ? List.of() : List.of(only);
        }
        String[] texts = new String[nodes.size()];
        int count = 0;
        for (int i = 0; i < texts.length; i++) {
            String text = nodes.get(i).asText(faults);
            if (text != null) {
                texts[count++] = text;
            }
        }
        return List.of(count == texts.length ? texts : Arrays.copyOf(texts, count));
    }
}
