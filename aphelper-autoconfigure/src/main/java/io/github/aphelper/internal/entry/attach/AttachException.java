package io.github.aphelper.internal.entry.attach;

import java.io.IOException;

/** A socket cannot be used, or a call was refused. Nothing has run, and the message is a line for the user. */
public final class AttachException extends IOException {
    public AttachException(String message) {
        super(message);
    }
}
