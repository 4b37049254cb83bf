package io.github.aphelper.internal.core.model;

import java.util.Locale;

/** What an application starts by itself, and a command of a service starts only if its {@code starts} key asks. */
public enum BackgroundWork {
    LISTENERS,
    SCHEDULES,
    WEB,
    RUNNERS;

    public String spelling() {
        return name().toLowerCase(Locale.ROOT);
    }
}
