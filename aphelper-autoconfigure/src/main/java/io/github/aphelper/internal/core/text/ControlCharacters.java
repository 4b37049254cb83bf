package io.github.aphelper.internal.core.text;

import io.github.aphelper.internal.core.python.PyText;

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

    private static String escape(String text, boolean keepLayout) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean reordersText = (c >= 0x202a && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
            if ((Character.isISOControl(c) || reordersText) && !(keepLayout && (c == '\n' || c == '\t'))) {
                out.append(PyText.escape(c));
            } else {
                out.append(c);
            }
        }
        return out.toString();
    }
}
