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

    /** Its argument and where it came from, such as {@code -n/--count (from the property n)}; null if that has no name. */
    @Nullable
    String subject() {
        if (argument == null || argument.errorName() == null) {
            return null;
        }
        return argument.errorName() + (untypedSource() == null ? "" : " (from " + untypedSource() + ")");
    }

    /** Where a value came from that the user gave without typing it, such as {@code the property n}; null for any other value. */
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

    /** The content as it may be shown. */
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
