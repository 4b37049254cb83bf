package io.github.aphelper.internal.terminal;

import org.jspecify.annotations.Nullable;

/** The terminal that the streams may lead to. By default there is none. */
public interface CallerTerminal {
    default boolean isTerminal(StandardStream stream) {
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

    /** Whether a failed write to the stream means that its reader has left, and not that a disk is full. */
    default boolean isPipe(StandardStream stream) {
        return true;
    }
}
