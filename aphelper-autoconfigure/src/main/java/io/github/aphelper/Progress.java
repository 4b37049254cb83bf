package io.github.aphelper;

/**
 * A progress bar or spinner, which a command's method gets by declaring a parameter of this type. The bar is drawn on
 * standard error if that is a terminal, and disappears when the command ends. Without a terminal, it prints nothing
 * unless {@code aphelper.progress} is {@code lines}. The command may print while the bar is shown, and any thread may
 * call these methods. Applications do not implement this interface.
 *
 * <pre>{@code
 * public void upload(List<Path> files, Progress progress) {
 *     progress.start("uploading", files.size());
 *     for (Path file : files) {
 *         send(file);
 *         progress.advance(1);
 *     }
 * }
 * }</pre>
 *
 * @since 0.1.0
 */
public interface Progress {
    /**
     * Shows a bar at zero, in place of whatever was shown.
     *
     * @param label the text beside the bar
     * @param total the amount of work that fills the bar, in any unit
     */
    void start(String label, long total);

    /**
     * Shows a spinner, for work of unknown size, in place of whatever was shown.
     *
     * @param label the text beside the spinner
     */
    void start(String label);

    /**
     * Advances the bar, or adds to the count beside the spinner.
     *
     * @param amount the work done since the last call, in the unit of the total
     */
    void advance(long amount);

    /**
     * Takes the bar off the screen until {@link #resume}. Call this before {@code System.console()} or a child process
     * asks a question, which the bar would erase. You need not call this before using a {@link Prompter}.
     */
    default void suspend() {}

    /** Shows the bar again after {@link #suspend}. */
    default void resume() {}

    /** Removes the bar or spinner. */
    void finish();
}
