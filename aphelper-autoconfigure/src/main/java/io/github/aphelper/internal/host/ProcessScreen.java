package io.github.aphelper.internal.host;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.python.PyNumbers;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The process's own terminal. */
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
            String size = Stty.run("size");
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
        }
        Runnable settings = Stty.remember();
        if (settings == null) {
            char[] answer =
                    Descriptors.hasConsole() ? requireNonNull(System.console()).readPassword("%s", question) : null;
            return answer == null ? null : new String(answer);
        }
        Runnable restore = () -> {
            settings.run();
            err.println();
        };
        Thread hook = new Thread(restore);
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            Stty.run("-echo");
            err.print(question);
            return Host.readLine(System.in, err.encoding());
        } finally {
            restore.run();
            Runtime.getRuntime().removeShutdownHook(hook);
        }
    }
}
