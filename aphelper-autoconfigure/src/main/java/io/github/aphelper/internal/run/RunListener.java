package io.github.aphelper.internal.run;

/**
 * A bean that joins each command's {@link Run}, such as the one that takes its lock. It is called on the command's thread, and
 * registers its clean-up with {@link Run#onReturn} or {@link Run#onEnd}.
 */
public interface RunListener {
    /** The line has named a command, and {@link Run#arguments} is set. */
    default void parsed(Run run) {}

    /** The command is available and confirmed, and is about to be called. An exception keeps it from being called. */
    default void starting(Run run) throws Exception {}

    /** Ends the run with a message and an exit code. The application's exception handlers do not see it. */
    final class Refusal extends Exception {
        private final int exitCode;

        public Refusal(String message, int exitCode) {
            super(message, null, false, false);
            this.exitCode = exitCode;
        }

        public int exitCode() {
            return exitCode;
        }
    }
}
