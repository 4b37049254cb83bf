package io.github.aphelper.internal.command.result;

/** The method has done its work, but its result cannot be written. An agent that took this for a failure would do the work again. */
public final class UnwritableResultException extends RuntimeException {
    UnwritableResultException(RuntimeException cause) {
        super("the command succeeded, but its result cannot be written", cause);
    }
}
