package io.github.aphelper;

import org.jspecify.annotations.Nullable;

/**
 * Thrown by a command to reject its arguments: the usage and the message go to standard error, and the exit code is 2.
 *
 * <pre>{@code
 * if (from.isAfter(to)) {
 *     throw new UsageException("--from must not be after --to");
 * }
 * }</pre>
 *
 * @since 0.1.0
 */
public class UsageException extends RuntimeException {
    /**
     * Creates the error.
     *
     * @param message the text that follows {@code prog: error: }
     */
    public UsageException(String message) {
        super(message);
    }

    /**
     * Creates the error with a cause, which only a stack trace shows.
     *
     * @param message the text that follows {@code prog: error: }
     * @param cause the exception that caused the error, or null
     * @since 0.1.0
     */
    public UsageException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
