package io.github.aphelper.internal.core.parse;

import io.github.aphelper.internal.core.model.Argument;

/** Where a value came from. */
public enum Origin {
    COMMAND_LINE,
    ENVIRONMENT,
    PROPERTY,
    PROMPT,
    DEFAULT,
    CONSTANT;

    public boolean isGiven() {
        return this != DEFAULT && this != CONSTANT;
    }

    /** The words that follow an argument's name in an error, such as {@code (from the environment variable X)}. */
    String describe(Argument argument) {
        return switch (this) {
            case ENVIRONMENT ->
                " (from the environment variable " + argument.fallback().env() + ")";
            case PROPERTY -> " (from the property " + argument.fallback().property() + ")";
            default -> "";
        };
    }
}
