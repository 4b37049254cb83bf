package io.github.aphelper.internal.host;

import org.jspecify.annotations.Nullable;

/** The terminal that the streams may lead to. By default there is none. */
public interface Screen {
    default boolean isTerminal(Channel channel) {
        return false;
    }

    /** Its width, or 0 if that is unknown. */
    default int columns() {
        return 0;
    }

    /** Shows a question and reads a line; null if the input has ended. */
    default @Nullable String ask(String question, boolean secret) {
        return null;
    }
}
