package io.github.aphelper.internal.core.parse;

import io.github.aphelper.Arguments.Source;
import io.github.aphelper.internal.core.model.Argument;
import org.jspecify.annotations.Nullable;

/**
 * What a destination holds.
 *
 * @param argument the argument that put it there, or null for a constant
 */
public record Value(
        @Nullable Object content, Source origin, @Nullable Argument argument) {
    /** The start of a complaint about this value, such as {@code argument -n/--count: }. */
    public String errorPrefix(String dest) {
        return argument == null ? "value " + dest + ": " : UsageMessage.errorPrefix(argument, origin);
    }

    public boolean isSecret() {
        return argument != null && argument.isSecret();
    }

    /** The content as it may be shown. */
    public @Nullable Object shown() {
        return argument == null ? content : argument.masked(content);
    }

    /** Whether the user gave it, in whichever way. */
    public boolean isGiven() {
        return origin != Source.DEFAULT && origin != Source.CONSTANT;
    }
}
