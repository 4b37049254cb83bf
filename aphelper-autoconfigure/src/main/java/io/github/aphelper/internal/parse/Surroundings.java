package io.github.aphelper.internal.parse;

import io.github.aphelper.internal.model.BeanName;
import org.jspecify.annotations.Nullable;

/** What a parse may ask of the world outside the command line. By default there is nothing there. */
public interface Surroundings {
    default @Nullable String environmentVariable(String name) {
        return null;
    }

    default @Nullable String property(String key) {
        return null;
    }

    /** Whether an {@code @file} may be a pipe, which can be read only once. A trial parse must leave it alone. */
    default boolean mayDrainPipes() {
        return false;
    }

    /** Whether the line is only an example: its paths need not exist, and a value that has a fallback counts as supplied. */
    default boolean isRehearsal() {
        return false;
    }

    default boolean canAsk() {
        return false;
    }

    /** The user's answer, or null if the input ended. */
    default @Nullable String ask(String question, boolean secret) {
        return null;
    }

    /** Converts a word with a custom type. Any exception rejects the word. */
    default @Nullable Object convert(BeanName type, String word) {
        return word;
    }

    /** The destination's next value under a custom action. Any exception is a usage error. */
    default @Nullable Object act(BeanName action, @Nullable Object current, @Nullable Object value, String flag) {
        return value;
    }
}
