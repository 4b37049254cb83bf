package io.github.aphelper.internal.command.execution;

import io.github.aphelper.internal.core.text.ControlCharacters;

/** A property has a value that it cannot have. */
public final class InvalidSettingException extends RuntimeException {
    public InvalidSettingException(String key, String value, String fix) {
        super(ControlCharacters.escapeLine("error: the property " + key + " cannot be '" + value + "'") + "\n  fix: "
                + ControlCharacters.escapeLine(fix));
    }
}
