package io.github.aphelper.internal.core.outcome;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.Arguments;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.parse.Value;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The values of one parse. */
public final class ParsedArguments implements Arguments {
    private final Route route;
    private final Map<String, Value> values;
    private final Supplier<TypeConverter> converter;

    public ParsedArguments(Route route, Map<String, Value> values, Supplier<TypeConverter> converter) {
        this.route = route;
        this.values = values;
        this.converter = converter;
    }

    public Route route() {
        return route;
    }

    public TypeConverter converter() {
        return converter.get();
    }

    public Map<String, Value> values() {
        return values;
    }

    @Override
    public Map<String, @Nullable Object> asMap() {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        values.forEach((dest, value) -> map.put(dest, readOnly(value.content())));
        return Collections.unmodifiableMap(map);
    }

    @Override
    public @Nullable Object get(String name) {
        return readOnly(value(name).content());
    }

    @Override
    @SuppressWarnings("unchecked")
    public <T> @Nullable T get(String name, Class<T> type) {
        return (T) converter.get().convert(name, value(name), type);
    }

    @Override
    @SuppressWarnings("unchecked")
    public <T> List<T> getList(String name, Class<T> itemType) {
        return (List<T>) converter.get().convertToList(name, value(name), itemType);
    }

    @Override
    public boolean getBoolean(String name) {
        return Boolean.TRUE.equals(get(name, Boolean.class));
    }

    @Override
    public int getInt(String name) {
        return requireNonNull(get(name, int.class));
    }

    @Override
    public long getLong(String name) {
        return requireNonNull(get(name, long.class));
    }

    @Override
    public double getDouble(String name) {
        return requireNonNull(get(name, double.class));
    }

    @Override
    public Source source(String name) {
        return value(name).origin();
    }

    /** Returns the destination's value, which is empty if its default is suppressed and the user gave none. */
    public Value value(String name) {
        Value value = values.get(name);
        if (value != null) {
            return value;
        }
        Destinations destinations = new Destinations(route);
        String dest = destinations.find(name);
        if (dest == null) {
            throw new IllegalArgumentException(
                    "this command has no argument '" + name + "'; " + destinations.fix(name));
        }
        return values.getOrDefault(dest, destinations.absent(dest));
    }

    private static @Nullable Object readOnly(@Nullable Object content) {
        if (content instanceof List<?> list) {
            return Collections.unmodifiableList(list);
        }
        return content instanceof Map<?, ?> map ? Collections.unmodifiableMap(map) : content;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ParsedArguments that && asMap().equals(that.asMap());
    }

    @Override
    public int hashCode() {
        return asMap().hashCode();
    }

    /** Secret values are masked, since this is what ends up in logs. */
    @Override
    public String toString() {
        Map<String, @Nullable Object> shown = new LinkedHashMap<>();
        values.forEach((dest, value) -> shown.put(dest, value.shown()));
        return shown.toString();
    }
}
