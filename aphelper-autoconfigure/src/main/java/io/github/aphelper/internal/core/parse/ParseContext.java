package io.github.aphelper.internal.core.parse;

import io.github.aphelper.internal.core.model.BeanName;
import io.github.aphelper.internal.core.model.ConfigValue;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a parse may ask of the world outside the command line. By default there is nothing there. */
public interface ParseContext {
    default @Nullable String environmentVariable(String name) {
        return null;
    }

    default @Nullable String property(String key) {
        return null;
    }

    /** By destination, the root's options that a shell or a tool server was started with. They hold where a line does not give them. */
    default Map<String, Value> heldOptions() {
        return Map.of();
    }

    /** The property of an option's {@code sets}. It can be known before there is a context. */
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

    /** What a file of option values holds; null where such files are not read. {@code checkHead} may refuse a large file early. */
    default ConfigValue.@Nullable Section readConfig(Path file, Consumer<ConfigValue.Section> checkHead)
            throws ConfigValue.Unreadable {
        return null;
    }

    /** What relative paths start from. The empty path leaves them as they are. */
    default Path directory() {
        return Path.of("");
    }

    /** Whether an {@code @file} may be a pipe. A pipe can be read only once, so a parse that runs nothing must not. */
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
