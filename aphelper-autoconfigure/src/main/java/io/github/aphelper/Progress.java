package io.github.aphelper;

/**
 * A command method's handle on a progress bar or spinner. It is drawn on standard error if that is a terminal, is silent
 * otherwise, and disappears when the command ends. Any thread may call it. Applications do not implement this interface.
 */
public interface Progress {
    /** Shows a bar at zero, in place of whatever was shown. */
    void start(String label, long total);

    /** Shows a spinner, for work of unknown size. */
    void start(String label);

    /** Moves the bar on, or adds to the count beside the spinner. */
    void advance(long amount);

    /** Takes the bar or spinner away. */
    void finish();
}
