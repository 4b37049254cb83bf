package io.github.aphelper.internal.host;

/** The standard streams, in the order of their file descriptors. */
public enum Channel {
    IN,
    OUT,
    ERR
}
