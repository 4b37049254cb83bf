package io.github.aphelper.internal.core.model;

/** {@code argparse.SUPPRESS}: no default, no help line, no usage. */
public enum Suppress {
    SUPPRESS;

    /** How a definition spells it. */
    public static final String TEXT = "==SUPPRESS==";

    @Override
    public String toString() {
        return TEXT;
    }
}
