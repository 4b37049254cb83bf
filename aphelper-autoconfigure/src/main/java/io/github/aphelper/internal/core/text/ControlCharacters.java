package io.github.aphelper.internal.core.text;

import io.github.aphelper.internal.core.python.PyText;
import java.util.Locale;

/** Keeps text from being read as commands by a terminal. */
public final class ControlCharacters {
    private ControlCharacters() {}

    /** The text with each control character but line feed and tab written as an escape such as {@code \x1b}. */
    public static String escape(String text) {
        return escape(text, true);
    }

    /** Like {@link #escape(String)}, for text that must stay on one line, such as a table cell. */
    public static String escapeLine(String text) {
        return escape(text, false);
    }

    /**
     * Escapes the control characters that JSON and YAML writers leave in a quoted text. Both formats read the escapes
     * back.
     */
    public static String escapeInData(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isControl(c) && c != '\n') {
                out.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
            } else {
                out.append(c);
            }
        }
        return out.toString();
    }

    private static boolean isControl(char c) {
        boolean reordersText = (c >= 0x202a && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
        return Character.isISOControl(c) || reordersText;
    }

    private static String escape(String text, boolean keepLayout) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isControl(c) && !(keepLayout && (c == '\n' || c == '\t'))) {
                out.append(PyText.escape(c));
            } else {
                out.append(c);
            }
        }
        return out.toString();
    }
}
