package io.github.aphelper.internal.core.model;

import io.github.aphelper.internal.core.python.PyValues;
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
        values.forEach(choice -> keys.add(PyValues.equalityKey(choice)));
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
