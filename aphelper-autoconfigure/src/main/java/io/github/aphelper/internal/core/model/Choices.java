package io.github.aphelper.internal.core.model;

import io.github.aphelper.internal.core.python.PyValues;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The values that an argument allows, in the order of the definition. */
public final class Choices {
    private final List<?> values;

    /** Made on first use, which never comes for the names of commands. */
    private volatile @Nullable Set<@Nullable Object> keys;

    public Choices(List<?> values) {
        this.values = values;
    }

    public List<?> values() {
        return values;
    }

    public List<String> texts() {
        return values.stream().map(PyValues::str).toList();
    }

    public boolean allows(@Nullable Object value) {
        Set<@Nullable Object> known = keys;
        if (known == null) {
            known = new HashSet<>();
            for (Object choice : values) {
                known.add(PyValues.equalityKey(choice));
            }
            keys = known;
        }
        return known.contains(PyValues.equalityKey(value));
    }
}
