package io.github.aphelper.internal.definition;

import io.github.aphelper.internal.model.Fault;
import io.github.aphelper.internal.model.Place;
import io.github.aphelper.internal.model.Suppress;
import io.github.aphelper.internal.model.ValueType;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An object of the definition, read key by key. A value of the wrong type is a fault and then counts as absent. */
final class Fields {
    private final Place place;
    private final Members entries;
    private final Faults faults;

    private Fields(Place place, Members entries, Faults faults) {
        this.place = place;
        this.entries = entries;
        this.faults = faults;
    }

    /** For aphelper's format, where a null value means that the key is absent. */
    static Fields of(Node node, Vocabulary vocabulary, Faults faults) {
        return read(node, vocabulary, false, faults);
    }

    /** For decli's format, where null is Python's {@code None}. */
    static Fields keepingNulls(Node node, Vocabulary vocabulary, Faults faults) {
        return read(node, vocabulary, true, faults);
    }

    private static Fields read(Node node, Vocabulary vocabulary, boolean keepNulls, Faults faults) {
        Members all = node.asEntries(faults);
        for (int i = 0; i < all.size(); i++) {
            if ((!keepNulls && all.node(i).isNull()) || !vocabulary.has(all.key(i))) {
                return new Fields(node.place(), sifted(all, vocabulary, keepNulls, faults), faults);
            }
        }
        return new Fields(node.place(), all, faults);
    }

    private static Members sifted(Members all, Vocabulary vocabulary, boolean keepNulls, Faults faults) {
        Members known = new Members();
        all.forEach((key, value) -> {
            if (!keepNulls && value.isNull()) {
                return;
            } else if (vocabulary.has(key)) {
                known.add(value);
            } else {
                faults.add(value.place().atKey(), "unknown key '" + key + "'", fixFor(key, vocabulary));
            }
        });
        return known;
    }

    private static String fixFor(String key, Vocabulary vocabulary) {
        if (vocabulary == Vocabulary.NODE && Vocabulary.META.has(key)) {
            return "move it into \"meta\"";
        } else if (vocabulary == Vocabulary.META && Vocabulary.NODE.has(key)) {
            return "move it out of \"meta\", to stand beside it";
        } else if (vocabulary == Vocabulary.DECLI_PARSER && Vocabulary.NODE.has(key)) {
            return "this key is of aphelper's format, which a top-level \"meta\" selects";
        }
        String nearest = Fault.nearest(key, vocabulary.keys());
        return nearest.isEmpty() ? "remove it" : nearest;
    }

    Place place() {
        return place;
    }

    /** The place of a key's value, or of the whole object if the key is absent. */
    Place place(String key) {
        Node node = entries.get(key);
        return node == null ? place : node.place();
    }

    Members members() {
        return entries;
    }

    /** Whether the key is present, if only with a null that counts. */
    boolean has(String key) {
        return entries.has(key);
    }

    @Nullable
    Node node(String key) {
        Node node = entries.get(key);
        return node == null || node.isNull() ? null : node;
    }

    /** The object under a key, which is empty if the key is absent. */
    Fields fields(String key, Vocabulary vocabulary) {
        Node node = node(key);
        return node == null ? new Fields(place, Members.NONE, faults) : of(node, vocabulary, faults);
    }

    Members entries(String key) {
        Node node = node(key);
        return node == null ? Members.NONE : node.asEntries(faults);
    }

    List<Node> items(String key) {
        Node node = node(key);
        return node == null ? List.of() : node.asItems(faults);
    }

    /** The items of a list, or a lone value as the only item. */
    List<Node> oneOrMore(String key) {
        Node node = node(key);
        return node == null ? List.of() : node instanceof Node.Items list ? list.items() : List.of(node);
    }

    @Nullable
    String text(String key) {
        Node node = node(key);
        return node == null ? null : node.asText(faults);
    }

    /** Text that may also be given as a list of lines. */
    @Nullable
    String prose(String key) {
        Node node = node(key);
        return node == null ? null : node.asProse(faults);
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
        faults.wrongType(node, "true or false", "write true or false, without quotes");
        return absent;
    }

    /** Any value, with the text for {@code argparse.SUPPRESS} turned into it. */
    @Nullable
    Object value(String key) {
        Node node = node(key);
        Object data = node == null ? null : node.data();
        return Suppress.TEXT.equals(data) ? Suppress.SUPPRESS : data;
    }

    /** The constant that a key names, or null if it is absent or names none. */
    <T> @Nullable T choice(String key, Map<String, T> known) {
        Node node = node(key);
        return node == null ? null : node.asChoice(key, known, faults);
    }

    void fault(String key, String message, String fix) {
        faults.add(place(key), message, fix);
    }

    /** A fault in having the key at all. */
    void misplaced(String key, String message, String fix) {
        faults.add(place(key).atKey(), message, fix);
    }

    Faults faults() {
        return faults;
    }
}
