package io.github.aphelper.internal.command.result;

import io.github.aphelper.CommandException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects the rows for a query, and refuses a result that is too large to hold. */
final class HeldRows {
    private static final long MAX_VALUES = 2_000_000;

    private final String errorPrefix;
    private final List<@Nullable Object> rows = new ArrayList<>();
    private long values;

    HeldRows(String errorPrefix) {
        this.errorPrefix = errorPrefix;
    }

    /** Adds a row that consists of maps, lists and scalars. */
    void add(@Nullable Object row) {
        values += count(row);
        if (values > MAX_VALUES) {
            throw new CommandException(errorPrefix
                    + "a query holds the whole result in memory, and this one has more than 2,000,000 values;"
                    + " choose fewer fields, or pipe the format jsonl to another program");
        }
        rows.add(row);
    }

    List<@Nullable Object> rows() {
        return rows;
    }

    private static long count(@Nullable Object value) {
        Collection<?> parts =
                value instanceof Map<?, ?> map ? map.values() : value instanceof List<?> list ? list : List.of();
        return 1 + parts.stream().mapToLong(HeldRows::count).sum();
    }
}
