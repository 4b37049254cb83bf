package io.github.aphelper.internal.definition;

import io.github.aphelper.internal.model.SourceText;
import io.github.aphelper.internal.python.PyNumbers;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a definition that is given as Java maps, lists and scalars. */
final class MapSyntax {
    private MapSyntax() {}

    static @Nullable Node read(Map<?, ?> map, SourceText source, Faults faults) {
        TreeBuilder tree = new TreeBuilder(source, faults);
        feed(map, tree, faults);
        return tree.root();
    }

    private static void feed(@Nullable Object value, TreeBuilder tree, Faults faults) {
        if (value instanceof Map<?, ?> map) {
            tree.startTable(-1);
            map.forEach((key, item) -> {
                tree.key(String.valueOf(key), -1);
                feed(item, tree, faults);
            });
            tree.end();
        } else if (value instanceof Collection<?> items) {
            tree.startItems(-1);
            items.forEach(item -> feed(item, tree, faults));
            tree.end();
        } else if (value instanceof Object[] items) {
            feed(Arrays.asList(items), tree, faults);
        } else if (value instanceof Float || value instanceof Double || value instanceof BigDecimal) {
            tree.scalar(Double.valueOf(value.toString()), null, -1);
        } else if (value instanceof Number || value instanceof CharSequence || value instanceof Character) {
            tree.scalar(value instanceof Number ? PyNumbers.parseInt(value.toString()) : value.toString(), null, -1);
        } else if (value == null || value instanceof Boolean) {
            tree.scalar(value, null, -1);
        } else {
            faults.add(
                    tree.next(-1),
                    "a definition cannot hold a " + value.getClass().getName(),
                    "use maps, lists, text, numbers, booleans and null");
            tree.scalar(null, null, -1);
        }
    }
}
