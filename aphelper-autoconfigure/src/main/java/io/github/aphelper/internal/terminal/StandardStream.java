package io.github.aphelper.internal.terminal;

/** The standard streams, in the order of their file descriptors. */
public enum StandardStream {
    IN,
    OUT,
    ERR
}
