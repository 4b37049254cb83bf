package io.github.aphelper.internal.help;

import io.github.aphelper.internal.model.Look;
import io.github.aphelper.internal.text.Harmless;
import org.jspecify.annotations.Nullable;

/**
 * How text goes to one stream.
 *
 * @param terminal whether a person is reading, who gets tips and is spared control characters
 * @param theme null for no colour
 */
public record Display(
        Layout layout, boolean terminal, @Nullable Theme theme) {
    /** A pipe, which gets argparse's bytes. */
    public static Display plain(int columns) {
        return new Display(Layout.plain(columns), false, null);
    }

    public String show(Styled text) {
        if (theme != null) {
            return theme.ansi(text, this::escape);
        }
        return escape(text.toString());
    }

    public String show(Styled text, Look look) {
        return look.color() ? show(text) : escape(text.toString());
    }

    private String escape(String text) {
        return terminal ? Harmless.text(text) : text;
    }
}
