package io.github.aphelper.internal.core.parse;

import io.github.aphelper.internal.core.model.BeanName;
import io.github.aphelper.internal.core.model.ConfigValue;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Gives a parse access to what is outside the command line, such as variables, properties and the user. The default
 * methods provide none of these.
 */
public interface ParseContext {
    default @Nullable String environmentVariable(String name) {
        return null;
    }

    default @Nullable String property(String key) {
        return null;
    }

    /**
     * Returns the root's options that a shell or a tool server was started with, by destination. They apply unless a
     * line gives them again.
     */
    default Map<String, Value> heldOptions() {
        return Map.of();
    }

    /**
     * Returns the value of a property that an option's {@code sets} names. Such a property can be read before the
     * application context exists.
     */
    default @Nullable String ownProperty(String key) {
        return property(key);
    }

    /** The entries of a property that is a map. */
    default Map<String, String> propertyMap(String key) {
        return Map.of();
    }

    /** The items of a property that is a list, as {@code tags[0]} and {@code tags[1]} are; empty for any other. */
    default List<String> propertyList(String key) {
        return List.of();
    }

    /**
     * Reads a config file, or returns null if this context reads no such files. {@code checkHead} may reject a large
     * file early.
     */
    default ConfigValue.@Nullable Section readConfig(Path file, Consumer<ConfigValue.Section> checkHead)
            throws ConfigValue.Unreadable {
        return null;
    }

    /** Returns the directory that relative paths are resolved against. The empty path leaves them as they are. */
    default Path directory() {
        return Path.of("");
    }

    /**
     * Whether an {@code @file} may be a pipe. A pipe can be read only once, so a parse that runs no command must not
     * read it.
     */
    default boolean mayReadPipes() {
        return false;
    }

    /**
     * Whether the line is only an example: its paths need not exist, and a value that has a fallback counts as
     * supplied.
     */
    default boolean isExample() {
        return false;
    }

    default boolean canAsk() {
        return false;
    }

    /** The user's answer, or null if the input ended. */
    default @Nullable String ask(String question, boolean secret) {
        return null;
    }

    /** Tells the user why an answer does not fit. */
    default void complain(String message) {}

    /** Converts a word with a custom type. Any exception rejects the word. */
    default @Nullable Object convert(BeanName type, String word) {
        return word;
    }

    /** The destination's next value under a custom action. Any exception is a usage error. */
    default @Nullable Object act(BeanName action, @Nullable Object current, @Nullable Object value, String flag) {
        return value;
    }
}
