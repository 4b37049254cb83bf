package io.github.aphelper.internal.core.definition;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.core.model.Place;
import io.github.aphelper.internal.core.model.Suppress;
import io.github.aphelper.internal.core.model.ValueType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An object of the definition, read key by key. A value of the wrong type is a fault and then counts as absent. */
final class Fields {
    private final Place place;
    private final Map<String, Node> entries;
    private final Reporter reporter;

    private Fields(Place place, Map<String, Node> entries, Reporter reporter) {
        this.place = place;
        this.entries = entries;
        this.reporter = reporter;
    }

    /** Reads an object of aphelper's format, where a null value means that the key is absent. */
    static Fields of(Node node, KnownKeys known, Reporter reporter) {
        return read(node, known, false, reporter);
    }

    /** Reads an object of decli's format, where null is Python's {@code None}. */
    static Fields keepingNulls(Node node, KnownKeys known, Reporter reporter) {
        return read(node, known, true, reporter);
    }

    private static Fields read(Node node, KnownKeys known, boolean keepNulls, Reporter reporter) {
        Map<String, Node> entries = new LinkedHashMap<>();
        Node before = null;
        for (Map.Entry<String, Node> entry : node.asEntries(reporter).entrySet()) {
            String key = entry.getKey();
            Node value = entry.getValue();
            String cut = before == null ? null : YamlCuts.fixForComma(before, value);
            if (!known.has(key) && (keepNulls || !value.isNull())) {
                reporter.add(
                        value.place().atKey(),
                        "unknown key '" + key + "'",
                        cut != null ? cut : KeyHints.fixFor(key, known));
            } else if (cut != null && value.isNull()) {
                reporter.warn(
                        requireNonNull(before).place(),
                        "this value is cut at the comma, because it is inside { } without quotes",
                        cut);
            } else if (YamlCuts.isCutAtHash(value)) {
                reporter.warn(
                        value.place(),
                        "this value is cut at the #, which starts a comment",
                        "put the value in quotes, or put a space after the #");
            }
            if (known.has(key) && (keepNulls || !value.isNull())) {
                entries.put(key, value);
            }
            before = value;
        }
        return new Fields(node.place(), entries, reporter);
    }

    Place place() {
        return place;
    }

    /** The place of a key's value, or of the whole object if the key is absent. */
    Place place(String key) {
        Node node = entries.get(key);
        return node == null ? place : node.place();
    }

    Set<String> keys() {
        return entries.keySet();
    }

    /** Whether the key is present. In decli's format, a key with a null value is present too. */
    boolean has(String key) {
        return entries.containsKey(key);
    }

    @Nullable
    Node node(String key) {
        Node node = entries.get(key);
        return node == null || node.isNull() ? null : node;
    }

    /** The object under a key, which is empty if the key is absent. */
    Fields fields(String key, KnownKeys known) {
        Node node = node(key);
        return node == null ? new Fields(place, Map.of(), reporter) : of(node, known, reporter);
    }

    Map<String, Node> entries(String key) {
        Node node = node(key);
        return node == null ? Map.of() : node.asEntries(reporter);
    }

    List<Node> items(String key) {
        Node node = node(key);
        return node == null ? List.of() : node.asItems(reporter);
    }

    /** The items of a list, or a lone value as the only item. */
    List<Node> oneOrMore(String key) {
        Node node = node(key);
        return node == null ? List.of() : node instanceof Node.Items list ? list.items() : List.of(node);
    }

    @Nullable
    String text(String key) {
        Node node = node(key);
        return node == null ? null : node.asText(reporter);
    }

    /** Text that may also be given as a list of lines. */
    @Nullable
    String prose(String key) {
        Node node = node(key);
        return node == null ? null : node.asProse(reporter);
    }

    boolean flag(String key, boolean absent) {
        Node node = entries.get(key);
        if (node == null || node.isNull()) {
            return node == null && absent;
        } else if (node instanceof Node.Scalar scalar) {
            Object value = scalar.unquoted() == null ? scalar.data() : ValueType.BOOL.read(scalar.unquoted());
            if (value instanceof Boolean truth) {
                return truth;
            } else if (value instanceof Long number) {
                return number != 0;
            }
        }
        reporter.wrongType(node, "true or false", "write true or false, without quotes");
        return absent;
    }

    /** Returns the key's value, of any type. The text {@code ==SUPPRESS==} becomes {@link Suppress#SUPPRESS}. */
    @Nullable
    Object value(String key) {
        Node node = node(key);
        Object data = node == null ? null : node.data();
        return Suppress.TEXT.equals(data) ? Suppress.SUPPRESS : data;
    }

    /** The constant that a key names, or null if it is absent or names none. */
    <T> @Nullable T choice(String key, Map<String, T> known) {
        Node node = node(key);
        return node == null ? null : node.asChoice(key, known, reporter);
    }

    void error(String key, String message, String fix) {
        reporter.add(place(key), message, fix);
    }

    /** Reports a key that is not allowed here. The error points at the key and not at its value. */
    void misplaced(String key, String message, String fix) {
        reporter.add(place(key).atKey(), message, fix);
    }

    Reporter reporter() {
        return reporter;
    }

    /** A whole number within limits, or null if the key is absent or has another value. */
    @Nullable
    Integer number(String key, int least, int most) {
        Node node = node(key);
        if (node == null) {
            return null;
        } else if (node.data() instanceof Long number && number >= least && number <= most) {
            return number.intValue();
        }
        reporter.wrongType(node, "a number from " + least + " to " + most, "write a whole number, without quotes");
        return null;
    }
}
