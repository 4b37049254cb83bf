package io.github.aphelper.internal.entry.attach;

import java.io.IOException;

/** A socket cannot be used, or a call was refused. Nothing has run, and the message is a line for the user. */
public final class AttachException extends IOException {
    private final Kind kind;

    /** The kinds of failure that callers handle differently. */
    public enum Kind {
        NOBODY_LISTENS,
        /** Another process listens on the socket. */
        TAKEN,
        OTHER
    }

    public AttachException(String message) {
        this(Kind.OTHER, message);
    }

    AttachException(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }
}
