package io.github.aphelper.internal.model;

import io.github.aphelper.internal.python.PyValues;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The values that an argument allows, in the order of the definition. */
public final class Choices {
    private final List<?> values;
    private final Set<@Nullable Object> keys = new HashSet<>();

    public Choices(List<?> values) {
        this.values = values;
        for (Object value : values) {
            keys.add(PyValues.equalityKey(value));
        }
    }

    public List<?> values() {
        return values;
    }

    public List<String> texts() {
        return values.stream().map(PyValues::str).toList();
    }

    public boolean allows(@Nullable Object value) {
        return keys.contains(PyValues.equalityKey(value));
    }
}
