package io.github.aphelper.internal.core.model;

import java.util.Locale;

/**
 * The kinds of work that an application starts by itself. A service's command starts them only if its {@code starts}
 * key lists them.
 */
public enum BackgroundWork {
    LISTENERS,
    SCHEDULES,
    WEB,
    RUNNERS;

    public String spelling() {
        return name().toLowerCase(Locale.ROOT);
    }
}
