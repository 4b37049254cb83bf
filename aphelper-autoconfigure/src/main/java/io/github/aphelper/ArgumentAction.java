package io.github.aphelper;

import org.jspecify.annotations.Nullable;

/** A custom action: a definition names a bean of this type as {@code "action": "bean:name"}. */
@FunctionalInterface
public interface ArgumentAction {
    /**
     * Gives the destination's next value, each time the argument is met. An exception is a usage error with its message.
     *
     * @param current the destination's value so far, which at first is the default
     * @param value the converted value, or a list of them if {@code nargs} asks for one
     * @param flag the flag in full, or an empty text for a positional and for a value that was not typed
     */
    @Nullable
    Object apply(@Nullable Object current, @Nullable Object value, String flag);
}
