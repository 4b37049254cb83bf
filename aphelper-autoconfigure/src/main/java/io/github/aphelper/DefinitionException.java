package io.github.aphelper;

/**
 * A definition cannot be read, or does not fit the application's beans. The message lists every fault with its file,
 * line and column, and the likely fix.
 */
public final class DefinitionException extends RuntimeException {
    /** Takes the finished report. */
    public DefinitionException(String report) {
        super(report);
    }
}
