package io.github.aphelper.internal.core.model;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where an argument's value comes from when the command line has none, in this order.
 *
 * @param prompt the question to ask on a terminal
 * @param setsProperty whether the property comes from the key {@code sets}, so that the user's value also sets that
 *     property
 */
public record Fallback(
        @Nullable String env,
        @Nullable String property,
        @Nullable String prompt,
        boolean setsProperty) {
    public static final Fallback NONE = new Fallback(null, null, null, false);

    /** The property that the key {@code sets} names, or null. */
    public @Nullable String sets() {
        return setsProperty ? property : null;
    }

    public boolean exists() {
        return env != null || property != null || prompt != null;
    }

    /**
     * Names the variable and the property, as in {@code the environment variable TOKEN or the property api.token}.
     * Returns an empty text if there is neither.
     */
    public String sources() {
        return Stream.concat(
                        Stream.ofNullable(env).map(name -> "the environment variable " + name),
                        Stream.ofNullable(property).map(name -> "the property " + name))
                .collect(Collectors.joining(" or "));
    }
}
