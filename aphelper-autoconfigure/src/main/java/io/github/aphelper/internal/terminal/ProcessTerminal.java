package io.github.aphelper.internal.terminal;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.core.python.PyNumbers;
import java.io.InputStream;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The process's own terminal. */
public final class ProcessTerminal implements CallerTerminal {
    private final Map<StandardStream, Boolean> terminals = new EnumMap<>(StandardStream.class);
    private final InputStream in;
    private final CallerOutput err;
    private int columns = -1;

    public ProcessTerminal(InputStream in, CallerOutput err) {
        this.in = in;
        this.err = err;
    }

    @Override
    public synchronized boolean isTerminal(StandardStream stream) {
        return terminals.computeIfAbsent(stream, FileDescriptors::isTerminal);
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
            return Caller.readLine(in, err.encoding());
        }
        Runnable settings = Stty.remember();
        if (settings == null) {
            char[] answer = FileDescriptors.hasConsole()
                    ? requireNonNull(System.console()).readPassword("%s", question)
                    : null;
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
            return Caller.readLine(in, err.encoding());
        } finally {
            restore.run();
            Runtime.getRuntime().removeShutdownHook(hook);
        }
    }

    @Override
    public boolean isPipe(StandardStream stream) {
        return FileDescriptors.isPipe(stream);
    }
}
