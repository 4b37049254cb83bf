package io.github.aphelper.internal.core.model;

import java.util.Locale;

/** The key {@code attach}: whether a command runs in the live application, in a process of its own, or in either. */
public enum AttachMode {
    ALLOWED,
    REQUIRED,
    NEVER;

    public String spelling() {
        return name().toLowerCase(Locale.ROOT);
    }
}
