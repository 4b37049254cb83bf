package io.github.aphelper;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The values of a parsed command line, from the root down to the command. A command's method gets them by declaring a
 * parameter of this type.
 *
 * <pre>{@code
 * public void copy(Arguments arguments) {
 *     List<Path> files = arguments.getList("files", Path.class);
 *     int retries = arguments.isGiven("retries") ? arguments.getInt("retries") : files.size();
 * }
 * }</pre>
 *
 * <p>Each value has a name, its destination: {@code --dry-run} has {@code dry_run}, which {@code dryRun} and
 * {@code dry-run} find too. Every method that takes a name throws {@link IllegalArgumentException} for an unknown one.
 * A value that does not convert is a {@link UsageException} that names the flag. Applications do not implement this
 * interface, which may gain methods.
 *
 * @since 0.1.0
 */
public interface Arguments {
    /** Where a value came from. */
    enum Source {
        /** It was typed, or read from an {@code @file}. */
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
        CONSTANT,
        /** The file of a {@code config_file} option. */
        CONFIG_FILE
    }

    /**
     * Returns all values as they were parsed. Each is null, Boolean, String, Long or BigInteger, Double, List, Map, or
     * what the argument's {@code type} gives, such as Path or Duration. Secrets are not masked here, as they are in
     * {@code toString()}.
     *
     * @return an unmodifiable map by destination, without the arguments left at a default of {@code ==SUPPRESS==}
     */
    Map<String, @Nullable Object> asMap();

    /**
     * Returns one value without converting it. {@link #asMap} lists the possible types.
     *
     * @param name the destination
     * @return the value as it was parsed, or null if there is none
     */
    @Nullable
    Object get(String name);

    /**
     * Returns one value, converted to the given type.
     *
     * @param <T> the type wanted
     * @param name the destination
     * @param type its class, such as an enum or {@code Path.class}
     * @return the value, or null if there is none
     * @throws UsageException if the value does not convert, or is missing and the type is a primitive number
     */
    <T> @Nullable T get(String name, Class<T> type);

    /**
     * Returns the items of a value, each converted to the given type. Text is never split at commas.
     *
     * @param <T> the type wanted for the items
     * @param name the destination
     * @param itemType its class
     * @return the items: an empty list for no value, and a list of one for a single value
     * @throws UsageException if an item does not convert
     */
    <T> List<T> getList(String name, Class<T> itemType);

    /** Returns the value as text, or null if there is none. */
    default @Nullable String getString(String name) {
        return get(name, String.class);
    }

    /** Returns the value as a boolean, or false if there is none. */
    boolean getBoolean(String name);

    /**
     * Returns the value as an int.
     *
     * @param name the destination
     * @return the number, which is 0 for an unused {@code count}
     * @throws UsageException if the value does not fit an int exactly, or if it is missing and the argument is not a
     *     {@code count}
     */
    int getInt(String name);

    /** The value as a long, with the same rules as {@link #getInt}. */
    long getLong(String name);

    /** The value as a double, with the same rules as {@link #getInt}. */
    double getDouble(String name);

    /** Where the value came from. */
    Source source(String name);

    /**
     * Whether the user gave the value, even if it equals the default.
     *
     * @param name the destination
     * @return true if it was typed, or came from a variable, a config file, a property or a prompt
     */
    default boolean isGiven(String name) {
        Source source = source(name);
        return source != Source.DEFAULT && source != Source.CONSTANT;
    }
}
