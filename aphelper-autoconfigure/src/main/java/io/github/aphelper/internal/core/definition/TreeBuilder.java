package io.github.aphelper.internal.core.definition;

import io.github.aphelper.internal.core.model.Place;
import io.github.aphelper.internal.core.model.SourceText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import org.jspecify.annotations.Nullable;

/** Builds a tree of nodes from the events of a parser, without recursion. */
final class TreeBuilder {
    private final SourceText source;
    private final Reporter reporter;
    private final Deque<Node> open = new ArrayDeque<>();
    private @Nullable Node root;
    private @Nullable String key;
    private int keyOffset = -1;

    TreeBuilder(SourceText source, Reporter reporter) {
        this.source = source;
        this.reporter = reporter;
    }

    @Nullable
    Node root() {
        return root;
    }

    boolean isComplete() {
        return root != null && open.isEmpty();
    }

    boolean wantsKey() {
        return key == null && open.peek() instanceof Node.Table;
    }

    /** The innermost list or object that is not closed yet. */
    @Nullable
    Node innermost() {
        return open.peek();
    }

    void key(String name, int offset) {
        key = name;
        keyOffset = offset;
    }

    Node scalar(@Nullable Object value, @Nullable String unquoted, int offset) {
        return attach(new Node.Scalar(next(offset), value, unquoted));
    }

    void startTable(int offset) {
        open.push(attach(new Node.Table(next(offset), new LinkedHashMap<>())));
    }

    void startItems(int offset) {
        open.push(attach(new Node.Items(next(offset), new ArrayList<>())));
    }

    Node end() {
        return open.pop();
    }

    /** Adds a copy of a node that was built earlier. */
    void repeat(Node node, int offset) {
        if (node instanceof Node.Scalar scalar) {
            scalar(scalar.data(), scalar.unquoted(), offset);
            return;
        } else if (node instanceof Node.Items list) {
            startItems(offset);
            list.items().forEach(item -> repeat(item, item.place().offset()));
        } else if (node instanceof Node.Table table) {
            startTable(offset);
            table.entries().forEach((name, value) -> {
                key(name, value.place().keyOffset());
                repeat(value, value.place().offset());
            });
        }
        end();
    }

    /** Returns the place of the next value, which starts at this offset. */
    Place next(int offset) {
        Node parent = open.peek();
        if (parent instanceof Node.Items list) {
            return new Place(
                    source, offset, offset, parent.place(), "[" + list.items().size() + "]");
        }
        return new Place(
                source,
                offset,
                key == null ? offset : keyOffset,
                parent == null ? null : parent.place(),
                key == null ? "" : key);
    }

    private Node attach(Node node) {
        reporter.countValue(node.place(), open.size());
        Node parent = open.peek();
        if (parent instanceof Node.Items list) {
            list.items().add(node);
        } else if (parent instanceof Node.Table table) {
            table.add(node, reporter);
        } else {
            root = node;
        }
        key = null;
        return node;
    }
}
