package io.github.aphelper.internal.core.definition;

import io.github.aphelper.internal.core.model.Place;
import io.github.aphelper.internal.core.model.SourceText;
import io.github.aphelper.internal.core.python.PyNumbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads a definition that is given as Java maps, lists and scalars. A map that contains itself fails at the limit on
 * nesting.
 */
final class MapTreeReader {
    private final SourceText source;
    private final Reporter reporter;

    private MapTreeReader(SourceText source, Reporter reporter) {
        this.source = source;
        this.reporter = reporter;
    }

    static Node read(Map<?, ?> map, SourceText source, Reporter reporter) {
        return new MapTreeReader(source, reporter).node(map, null, "", 0);
    }

    private Node node(@Nullable Object value, @Nullable Place parent, String key, int nesting) {
        Place place = new Place(source, -1, -1, parent, key);
        reporter.countValue(place, nesting);
        if (value == null || value instanceof String || value instanceof Boolean) {
            return new Node.Scalar(place, value, null);

        } else if (value instanceof Map<?, ?> map) {
            return table(map, place, nesting);
        } else if (value instanceof Collection<?> items) {
            return items(items.toArray(), place, nesting);
        } else if (value instanceof Object[] items) {
            return items(items, place, nesting);
        }
        return new Node.Scalar(place, scalar(value, place), null);
    }

    private Node table(Map<?, ?> map, Place place, int nesting) {
        Node.Table table = new Node.Table(place, new LinkedHashMap<>());
        map.forEach((key, item) -> table.add(node(item, place, String.valueOf(key), nesting + 1), reporter));
        return table;
    }

    private Node items(@Nullable Object[] values, Place place, int nesting) {
        List<Node> items = new ArrayList<>(values.length);
        for (int i = 0; i < values.length; i++) {
            items.add(node(values[i], place, "[" + i + "]", nesting + 1));
        }
        return new Node.Items(place, items);
    }

    private @Nullable Object scalar(Object value, Place place) {
        if (value instanceof Float || value instanceof Double || value instanceof BigDecimal) {
            return Double.valueOf(value.toString());
        } else if (value instanceof Number) {
            return PyNumbers.parseInt(value.toString());
        } else if (value instanceof CharSequence || value instanceof Character) {
            return value.toString();
        }
        reporter.add(
                place,
                "a definition cannot hold a " + value.getClass().getName(),
                "use maps, lists, text, numbers, booleans and null");
        return null;
    }
}
