package io.github.aphelper;

import io.github.aphelper.internal.run.CurrentRun;

/**
 * Runs clean-up that must commit even if its command was cancelled. After Ctrl-C, the starter interrupts a command and
 * rolls its transactions back. While the clean-up runs, the starter does neither.
 *
 * <pre>{@code
 * try {
 *     importAll();
 * } finally {
 *     CleanUp.run(lock::unlock);
 * }
 * }</pre>
 *
 * <p>The block runs on the calling thread, with the interrupt flag cleared for its duration. A transaction that was
 * open before the block still rolls back, so use {@code REQUIRES_NEW} inside a transactional method. Outside a command,
 * the block just runs.
 *
 * @since 0.1.0
 */
public final class CleanUp {
    /**
     * The clean-up's code.
     *
     * @param <E> the checked exception that it may throw
     */
    @FunctionalInterface
    public interface Block<E extends Exception> {
        /**
         * Cleans up.
         *
         * @throws E if that fails
         */
        void run() throws E;
    }

    private CleanUp() {}

    /**
     * Runs the block.
     *
     * @param block the clean-up
     * @param <E> the checked exception that it may throw
     * @throws E if the block throws it
     */
    public static <E extends Exception> void run(Block<E> block) throws E {
        CurrentRun.<E>cleanUp(() -> {
            block.run();
            return null;
        });
    }
}
