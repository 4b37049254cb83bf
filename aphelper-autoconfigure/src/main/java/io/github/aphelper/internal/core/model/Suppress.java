package io.github.aphelper.internal.core.model;

/** Stands for {@code argparse.SUPPRESS}, which leaves out a default, a help line or the usage. */
public enum Suppress {
    SUPPRESS;

    /** How a definition spells it. */
    public static final String TEXT = "==SUPPRESS==";

    @Override
    public String toString() {
        return TEXT;
    }
}
