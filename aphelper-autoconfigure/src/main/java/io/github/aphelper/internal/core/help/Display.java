package io.github.aphelper.internal.core.help;

import io.github.aphelper.internal.core.model.HelpOptions;
import io.github.aphelper.internal.core.text.ControlCharacters;
import org.jspecify.annotations.Nullable;

/**
 * Renders styled text for one stream. On a terminal, tips are shown and control characters are escaped. Without a theme
 * there is no colour.
 */
public record Display(
        Layout layout, boolean terminal, @Nullable Theme theme) {
    /** Returns the display for a pipe, whose output matches argparse's byte for byte. */
    public static Display plain(int columns) {
        return new Display(Layout.plain(columns), false, null);
    }

    public String show(StyledText text) {
        if (theme != null) {
            return theme.ansi(text, this::escape);
        }
        return escape(text.toString());
    }

    public String show(StyledText text, HelpOptions helpOptions) {
        return helpOptions.color() ? show(text) : escape(text.toString());
    }

    private String escape(String text) {
        return terminal ? ControlCharacters.escape(text) : text;
    }
}
