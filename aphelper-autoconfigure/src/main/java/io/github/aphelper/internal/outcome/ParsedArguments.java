package io.github.aphelper.internal.outcome;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.Arguments;
import io.github.aphelper.internal.model.Route;
import io.github.aphelper.internal.parse.Value;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values of one parse. */
public final class ParsedArguments implements Arguments {
    private final Route route;
    private final Map<String, Value> values;
    private final @Nullable Conversions conversions;

    ParsedArguments(Route route, Map<String, Value> values) {
        this(route, values, null);
    }

    public ParsedArguments(Route route, Map<String, Value> values, @Nullable Conversions conversions) {
        this.route = route;
        this.values = values;
        this.conversions = conversions;
    }

    public Route route() {
        return route;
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
    public <T> @Nullable T get(String name, Class<T> type) {
        return conversions().convert(name, value(name), type);
    }

    @Override
    public <T> List<T> getList(String name, Class<T> itemType) {
        return conversions().convertToList(name, value(name), itemType);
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
        return Source.valueOf(value(name).origin().name());
    }

    /** What the destination holds, also where its default is suppressed. */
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

    private Conversions conversions() {
        return conversions == null ? Conversions.standard() : conversions;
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
