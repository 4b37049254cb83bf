package io.github.aphelper.internal.definition;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The keys and values of an object, in file order. Most objects have a few keys and are asked for dozens that they
 * lack, so a bit for each key answers those questions, and only a large object gets a hash table.
 */
final class Members {
    static final Members NONE = new Members();

    private static final int FEW = 8;

    private Node[] nodes = new Node[4];
    private int size;
    private long keyBits;
    private @Nullable Map<String, Node> byKey;

    int size() {
        return size;
    }

    boolean isEmpty() {
        return size == 0;
    }

    String key(int position) {
        return nodes[position].place().key();
    }

    Node node(int position) {
        return nodes[position];
    }

    List<String> keys() {
        List<String> keys = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            keys.add(key(i));
        }
        return List.copyOf(keys);
    }

    List<Node> nodes() {
        return Arrays.asList(nodes).subList(0, size);
    }

    /** Whether any key has a value other than null. */
    boolean hasValue() {
        for (int i = 0; i < size; i++) {
            if (!nodes[i].isNull()) {
                return true;
            }
        }
        return false;
    }

    void forEach(BiConsumer<String, Node> action) {
        for (int i = 0; i < size; i++) {
            action.accept(key(i), nodes[i]);
        }
    }

    boolean has(String key) {
        return get(key) != null;
    }

    @Nullable
    Node get(String key) {
        return (keyBits & bit(key)) == 0 ? null : search(key);
    }

    /** Adds a value under the key of its place if that is new, and else returns the value that the key has. */
    @Nullable
    Node add(Node node) {
        String key = node.place().key();
        Node first = get(key);
        if (first != null) {
            return first;
        } else if (size == nodes.length) {
            nodes = Arrays.copyOf(nodes, size * 2);
        }

        nodes[size++] = node;
        keyBits |= bit(key);
        if (size > FEW) {
            byKey = byKey == null ? new HashMap<>() : byKey;
            for (int i = byKey.size(); i < size; i++) {
                byKey.put(key(i), nodes[i]);
            }
        }
        return null;
    }

    /** Adds the values whose keys are new. */
    void addAll(Members other) {
        for (int i = 0; i < other.size; i++) {
            add(other.nodes[i]);
        }
    }

    void replaceBy(Members other) {
        size = 0;
        keyBits = 0;
        byKey = null;
        addAll(other);
    }

    /** A copy without a key. */
    Members without(String unwanted) {
        Members rest = new Members();
        for (int i = 0; i < size; i++) {
            if (!key(i).equals(unwanted)) {
                rest.add(nodes[i]);
            }
        }
        return rest;
    }

    /** A copy in which the other's values win, and its further keys follow. */
    Members overlaidBy(Members other) {
        Members all = new Members();
        forEach((key, node) -> all.add(requireNonNullElse(other.get(key), node)));
        all.addAll(other);
        return all;
    }

    private @Nullable Node search(String key) {
        if (byKey != null) {
            return byKey.get(key);
        }
        for (int i = 0; i < size; i++) {
            if (key(i).equals(key)) {
                return nodes[i];
            }
        }
        return null;
    }

    /** Unlike a hash code, this folds to a constant where the key is one. */
    private static long bit(String key) {
        return key.isEmpty() ? 1 : 1L << (key.charAt(0) + 3 * key.charAt(key.length() - 1) + 11 * key.length());
    }
}
