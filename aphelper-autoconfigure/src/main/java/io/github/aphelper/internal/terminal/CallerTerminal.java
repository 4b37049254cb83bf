package io.github.aphelper.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The terminal that the streams may lead to. By default there is none. */
public interface CallerTerminal {
    default boolean isTerminal(StandardStream stream) {
        return false;
    }

    default boolean understandsEscapes(StandardStream stream) {
        return isTerminal(stream);
    }

    default Charset inputEncoding() {
        return UTF_8;
    }

    /** Whether there is a person who would see a question and can answer it. */
    default boolean canAsk() {
        return isTerminal(StandardStream.IN) && isTerminal(StandardStream.ERR);
    }

    /** Returns the terminal's width, or 0 if that is unknown. */
    default int columns() {
        return 0;
    }

    /** Shows a question and reads a line; null if the input has ended. */
    default @Nullable String ask(String question, boolean secret) {
        return null;
    }

    /**
     * Asks for yes or no with a dialog of the caller's, such as an agent's form. Returns null if there is no such
     * dialog.
     */
    default @Nullable Boolean confirm(String question) {
        return null;
    }

    /** Whether the answers come from a test, which then also stands in for an editor. */
    default boolean isScripted() {
        return false;
    }

    /** Whether the shell has redirected the caller's standard output to this file. */
    default boolean isStandardOutput(Path file) {
        return false;
    }

    /** Whether the caller's standard input is redirected from this file. */
    default boolean isStandardInput(Path file) throws IOException {
        return false;
    }

    /** Whether a failed write to the stream means that its reader has closed the pipe, and not that a disk is full. */
    default boolean isPipe(StandardStream stream) {
        return true;
    }
}
