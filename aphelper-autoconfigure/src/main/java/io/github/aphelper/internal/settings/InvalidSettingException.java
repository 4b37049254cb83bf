package io.github.aphelper.internal.settings;

import io.github.aphelper.internal.text.Harmless;

/** A property has a value that it cannot have. */
public final class InvalidSettingException extends RuntimeException {
    InvalidSettingException(String key, String value, String fix) {
        super(Harmless.line("error: the property " + key + " cannot be '" + value + "'") + "\n  fix: "
                + Harmless.line(fix));
    }
}
