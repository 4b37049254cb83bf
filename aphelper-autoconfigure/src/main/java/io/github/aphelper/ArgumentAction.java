package io.github.aphelper;

import org.jspecify.annotations.Nullable;

/**
 * A custom action: a definition names a bean of this type as {@code "action": "bean:name"}. With {@code "nargs": 0} the
 * option takes no value. The action runs during parsing, and the command line may still be rejected after that, so
 * avoid side effects.
 *
 * <pre>{@code
 * // With "type": "int", --add 2 --add 3 gives 5.
 * ArgumentAction sum = (current, value, flag) -> (current == null ? 0 : (Long) current) + (Long) value;
 * }</pre>
 *
 * @since 0.1.0
 */
@FunctionalInterface
public interface ArgumentAction {
    /**
     * Computes the destination's new value, each time the user gives the argument. An exception is a usage error with its message.
     *
     * @param current the destination's value so far, which at first is the default. Return a copy rather than change it
     * @param value the converted value, or a list of them if {@code nargs} asks for one
     * @param flag the flag in full, or an empty text for a positional and for a value that was not typed
     * @return the value that replaces {@code current}
     */
    @Nullable
    Object apply(@Nullable Object current, @Nullable Object value, String flag);
}
