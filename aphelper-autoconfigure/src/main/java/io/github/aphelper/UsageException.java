package io.github.aphelper;

/** Thrown by a command to reject its arguments: the usage and the message go to standard error, and the exit code is 2. */
public class UsageException extends RuntimeException {
    /** Takes the text that follows {@code prog: error: }. */
    public UsageException(String message) {
        super(message);
    }
}
