package io.github.aphelper;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.ExitCodeGenerator;

/**
 * Ends a command with a message for its user, an exit code, and perhaps a tip. It is printed like any error, with the command's
 * secrets masked.
 *
 * <pre>{@code
 * throw new CommandException("there is no connector " + name, 4, "see which there are with: connect list");
 * }</pre>
 *
 * @since 0.1.0
 */
public class CommandException extends RuntimeException implements ExitCodeGenerator {
    /** The code that the command ends with. */
    private final int exitCode;

    /** What the user can do about it, or null. */
    private final @Nullable String tip;

    /**
     * Creates an error with the exit code 1.
     *
     * @param message the text that follows {@code prog: error: }
     */
    public CommandException(String message) {
        this(message, 1);
    }

    /**
     * Creates an error without a tip.
     *
     * @param message the text that follows {@code prog: error: }
     * @param exitCode from 1 to 255
     */
    public CommandException(String message, int exitCode) {
        this(message, exitCode, null);
    }

    /**
     * Creates an error.
     *
     * @param message the text that follows {@code prog: error: }
     * @param exitCode from 1 to 255
     * @param tip the text of a second line that starts with {@code tip: }, or null
     */
    public CommandException(String message, int exitCode, @Nullable String tip) {
        this(message, exitCode, tip, null);
    }

    /**
     * Creates an error with a cause, whose message is printed after this one's.
     *
     * @param message the text that follows {@code prog: error: }
     * @param exitCode from 1 to 255
     * @param tip the text of a second line that starts with {@code tip: }, or null
     * @param cause the exception that caused the error, or null
     */
    public CommandException(String message, int exitCode, @Nullable String tip, @Nullable Throwable cause) {
        super(message, cause);
        if (exitCode < 1 || exitCode > 255) {
            throw new IllegalArgumentException(
                    "the exit code of the error '" + message + "' must be from 1 to 255, and is " + exitCode);
        }
        this.exitCode = exitCode;
        this.tip = tip;
    }

    @Override
    public int getExitCode() {
        return exitCode;
    }

    /** The tip, or null. */
    public @Nullable String getTip() {
        return tip;
    }
}
