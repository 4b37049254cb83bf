package io.github.aphelper.internal.terminal;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The calls of Windows's console API that {@link WindowsPlatform} needs. */
interface WindowsConsole {
    /** The console's mode bits for a stream; empty if the stream is not a console, or the API cannot be reached. */
    OptionalInt mode(StandardStream stream);

    /** Sets the console's mode bits for a stream, and returns whether the console accepted them. */
    boolean setMode(StandardStream stream, int mode);

    int columns(StandardStream stream);

    /** Returns the console's output code page, which differs from that of files and pipes, or null if it is unknown. */
    @Nullable
    Charset outputEncoding();

    /** Returns the console's input code page, or null if it is unknown. */
    @Nullable
    Charset inputEncoding();

    /** Waits for the next UTF-16 character that is typed, whatever the code page. An interrupt ends the wait. */
    char readKey() throws IOException;
}
