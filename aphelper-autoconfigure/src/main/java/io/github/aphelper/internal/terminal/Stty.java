package io.github.aphelper.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reaches the terminal through {@code stty}, which is far quicker to start than JLine. */
public final class Stty {
    private Stty() {}

    /** What puts the terminal's settings back as they are now; null where there is no stty or no terminal. */
    public static @Nullable Runnable remember() {
        String settings = run("-g");
        return settings.isEmpty() ? null : () -> run(settings);
    }

    /** What stty prints, or an empty text if it cannot be run. */
    static String run(String argument) {
        try {
            Process stty = new ProcessBuilder("stty", argument)
                    .redirectInput(new File("/dev/tty"))
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return new String(stty.getInputStream().readAllBytes(), UTF_8).strip();
        } catch (IOException unavailable) {
            return "";
        }
    }
}
