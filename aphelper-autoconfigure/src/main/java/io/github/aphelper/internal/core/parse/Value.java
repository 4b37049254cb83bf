package io.github.aphelper.internal.core.parse;

import io.github.aphelper.Arguments.Source;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Place;
import java.util.Collection;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a destination holds.
 *
 * @param argument the argument that put it there, or null for a constant
 * @param place where it stands in a config file
 */
public record Value(
        @Nullable Object content,
        Source origin,
        @Nullable Argument argument,
        @Nullable Place place) {
    public Value(@Nullable Object content, Source origin, @Nullable Argument argument) {
        this(content, origin, argument, null);
    }

    /**
     * Names the value's argument and source, as in {@code -n/--count (from the property n)}. Returns null if there is
     * no argument with a name.
     */
    @Nullable
    String subject() {
        if (argument == null || argument.errorName() == null) {
            return null;
        }
        return argument.errorName() + (untypedSource() == null ? "" : " (from " + untypedSource() + ")");
    }

    /**
     * Names the variable, property or config file that the value came from, such as {@code the property n}. Returns
     * null for any other source.
     */
    public @Nullable String untypedSource() {
        return argument == null
                ? null
                : switch (origin) {
                    case ENVIRONMENT ->
                        "the environment variable " + argument.fallback().env();
                    case PROPERTY -> "the property " + argument.fallback().property();
                    case CONFIG_FILE -> String.valueOf(place);
                    default -> null;
                };
    }

    /** The start of a complaint about this value, such as {@code argument -n/--count: }. */
    public String errorPrefix(String dest) {
        return argument == null ? "value " + dest + ": " : subject() == null ? "" : "argument " + subject() + ": ";
    }

    public boolean isSecret() {
        return argument != null && argument.isSecret();
    }

    /** Returns the content for display, which is the mask for a secret. */
    public @Nullable Object shown() {
        return argument == null ? content : argument.masked(argument.valueSpec().inWords(content));
    }

    /** The content, or each item of it if it is a list or a map. */
    public Stream<Object> items() {
        return itemsOf(content);
    }

    private static Stream<Object> itemsOf(@Nullable Object content) {
        Collection<?> parts =
                content instanceof Map<?, ?> map ? map.values() : content instanceof Collection<?> all ? all : null;
        return parts == null ? Stream.ofNullable(content) : parts.stream().flatMap(Value::itemsOf);
    }

    /** Whether the user gave it, in whichever way. */
    public boolean isGiven() {
        return origin != Source.DEFAULT && origin != Source.CONSTANT;
    }
}
