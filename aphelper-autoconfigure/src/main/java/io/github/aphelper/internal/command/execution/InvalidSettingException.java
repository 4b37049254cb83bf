package io.github.aphelper.internal.command.execution;

import io.github.aphelper.internal.core.text.ControlCharacters;

/** Reports that a property has an invalid value. */
public final class InvalidSettingException extends RuntimeException {
    public InvalidSettingException(String key, String value, String fix) {
        super(ControlCharacters.escapeLine("error: the property " + key + " cannot be '" + value + "'") + "\n  fix: "
                + ControlCharacters.escapeLine(fix));
    }
}
