package io.github.aphelper;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The values of a parsed command line.
 *
 * <p>A name is a destination such as {@code dry_run}; {@code dryRun} and {@code dry-run} find it too. An unknown name
 * is an {@link IllegalArgumentException}. A value that does not convert is a {@link UsageException} that names the flag.
 * Applications do not implement this interface, which may gain methods.
 */
public interface Arguments {
    /** Where a value came from. */
    enum Source {
        /** It was typed, or stood in an {@code @file}. */
        COMMAND_LINE,
        /** The argument's {@code env} variable. */
        ENVIRONMENT,
        /** The argument's Spring {@code property}. */
        PROPERTY,
        /** The answer to the argument's {@code prompt}. */
        PROMPT,
        /** The argument's default. */
        DEFAULT,
        /** The {@code args} of the command's {@code function}. */
        CONSTANT
    }

    /**
     * All values by destination, as argparse's namespace has them: null, Boolean, String, Long or BigInteger, Double,
     * List or Map. The types beyond argparse's give their Java values, such as Path or Duration.
     */
    Map<String, @Nullable Object> asMap();

    /** The value as it was parsed, or null. */
    @Nullable
    Object get(String name);

    /** The value converted to a type, or null. */
    <T> @Nullable T get(String name, Class<T> type);

    /** The value's items converted to a type. No value is an empty list, and a single value a list of one. */
    <T> List<T> getList(String name, Class<T> itemType);

    /** The value as text, or null. */
    default @Nullable String getString(String name) {
        return get(name, String.class);
    }

    /** The value as a boolean, which is false if there is none. */
    boolean getBoolean(String name);

    /** The value as an int. An unused {@code count} is 0; any other missing value is a usage error. */
    int getInt(String name);

    /** The value as a long, on the terms of {@link #getInt}. */
    long getLong(String name);

    /** The value as a double, on the terms of {@link #getInt}. */
    double getDouble(String name);

    /** Where the value came from. */
    Source source(String name);

    /** Whether the user gave the value, in whichever way, even if it equals the default. */
    default boolean isGiven(String name) {
        Source source = source(name);
        return source != Source.DEFAULT && source != Source.CONSTANT;
    }
}
