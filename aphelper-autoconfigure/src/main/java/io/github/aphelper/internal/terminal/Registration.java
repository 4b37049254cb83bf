package io.github.aphelper.internal.terminal;

/** Something that was installed, such as a signal handler or a listener. Closing it removes it. */
public interface Registration extends AutoCloseable {
    @Override
    void close();
}
