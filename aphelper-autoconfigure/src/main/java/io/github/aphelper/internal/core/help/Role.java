package io.github.aphelper.internal.core.help;

import java.util.Locale;

/** The role of a piece of text, such as a heading or a flag. A theme gives each role its style. */
public enum Role {
    TEXT(""),
    HEADING("bold color(166)"),
    PROG("bold"),
    COMMAND("color(32)"),
    FLAG("color(30)"),
    METAVAR("color(64)"),
    DEFAULT("italic"),
    CODE("bold"),
    ERROR("bold color(160)"),
    WARNING("bold color(130)"),
    TIP("bold color(64)");

    private final String standardStyle;
    private final String key = name().toLowerCase(Locale.ROOT);

    /** The standard colours are of middle lightness, so that they are readable on light and on dark backgrounds. */
    Role(String standardStyle) {
        this.standardStyle = standardStyle;
    }

    /** Returns the role's name in properties and in markup. */
    public String key() {
        return key;
    }

    String standardStyle() {
        return standardStyle;
    }
}
