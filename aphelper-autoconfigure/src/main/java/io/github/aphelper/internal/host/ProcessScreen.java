package io.github.aphelper.internal.host;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.python.PyNumbers;
import java.io.File;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The process's own terminal, reached through {@code stty}, which is far quicker to start than JLine. */
final class ProcessScreen implements Screen {
    private final Map<Channel, Boolean> terminals = new EnumMap<>(Channel.class);
    private final Outlet err;
    private int columns = -1;

    ProcessScreen(Outlet err) {
        this.err = err;
    }

    @Override
    public synchronized boolean isTerminal(Channel channel) {
        return terminals.computeIfAbsent(channel, Descriptors::isTerminal);
    }

    @Override
    public int columns() {
        if (columns < 0) {
            String size = stty("size");
            columns = PyNumbers.parseInt(size.substring(size.indexOf(' ') + 1)) instanceof Long width
                    ? width.intValue()
                    : 0;
        }
        return columns;
    }

    @Override
    public @Nullable String ask(String question, boolean secret) {
        if (!secret) {
            err.print(question);
            return Host.readLine(System.in, err.encoding());
        } else if (Descriptors.hasConsole()) {
            char[] answer = requireNonNull(System.console()).readPassword("%s", question);
            return answer == null ? null : new String(answer);
        }
        String settings = stty("-g");
        if (settings.isEmpty()) {
            return null;
        }
        Thread restore = new Thread(() -> stty(settings));
        Runtime.getRuntime().addShutdownHook(restore);
        try {
            stty("-echo");
            err.print(question);
            return Host.readLine(System.in, err.encoding());
        } finally {
            stty(settings);
            Runtime.getRuntime().removeShutdownHook(restore);
            err.println();
        }
    }

    /** What stty prints, or an empty text where there is no stty or no terminal. */
    private static String stty(String argument) {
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
