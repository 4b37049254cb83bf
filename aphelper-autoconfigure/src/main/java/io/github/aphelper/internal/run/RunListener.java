package io.github.aphelper.internal.run;

/**
 * A bean that is notified of each command's {@link Run}, for example to take the command's lock. It is called on the
 * command's thread, and registers its clean-up with {@link Run#onReturn} or {@link Run#onEnd}.
 */
public interface RunListener {
    /** Called when the line has named a command and {@link Run#arguments} is set. */
    default void parsed(Run run) {}

    /** Called just before a command that is available and confirmed. If this throws, the command does not run. */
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
