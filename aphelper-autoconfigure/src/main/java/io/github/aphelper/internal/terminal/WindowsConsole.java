package io.github.aphelper.internal.terminal;

import java.nio.charset.Charset;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The calls of Windows's console API that {@link WindowsPlatform} needs. */
interface WindowsConsole {
    /** The console's mode bits for a stream; empty if the stream is no console, or the API cannot be reached. */
    OptionalInt mode(StandardStream stream);

    /** Returns whether the console accepted them. */
    boolean setMode(StandardStream stream, int mode);

    int columns(StandardStream stream);

    /** The encoding of the console, which is not that of files and pipes; or null. */
    @Nullable
    Charset encoding();
}
