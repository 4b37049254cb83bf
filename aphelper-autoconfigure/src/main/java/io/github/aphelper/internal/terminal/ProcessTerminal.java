package io.github.aphelper.internal.terminal;

import java.io.Console;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The process's own terminal. */
public final class ProcessTerminal implements CallerTerminal {
    private final Map<StandardStream, Boolean> terminals = new EnumMap<>(StandardStream.class);
    private final Platform platform;
    private final InputStream in;
    private final CallerOutput err;
    private int columns = -1;

    public ProcessTerminal(Platform platform, InputStream in, CallerOutput err) {
        this.platform = platform;
        this.in = in;
        this.err = err;
    }

    @Override
    public synchronized boolean isTerminal(StandardStream stream) {
        return terminals.computeIfAbsent(stream, platform::isTerminal);
    }

    @Override
    public boolean understandsEscapes(StandardStream stream) {
        return isTerminal(stream) && platform.understandsEscapes(stream);
    }

    @Override
    public int columns() {
        if (columns < 0) {
            columns = platform.size(isTerminal(StandardStream.OUT) ? StandardStream.OUT : StandardStream.ERR)
                    .columns();
        }
        return columns;
    }

    @Override
    public Charset inputEncoding() {
        return platform.encoding(StandardStream.IN);
    }

    @Override
    public @Nullable String ask(String question, boolean secret) {
        Runnable settings = platform.rememberTerminal();
        if (settings == null) {
            return askWithoutSettings(question, secret);
        }
        SingleKeys keys = new SingleKeys(platform, settings, () -> {});
        Runnable restore = () -> {
            keys.close();
            err.println();
        };
        Thread hook = new Thread(restore);
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            keys.turnOn();
            err.print(question);
            return platform.keyReader(in, secret ? hidden -> {} : err::print).readLine();
        } catch (IOException unreadable) {
            return null;
        } finally {
            restore.run();
            if (!Signals.isShuttingDown()) {
                Runtime.getRuntime().removeShutdownHook(hook);
            }
        }
    }

    /** Asks on a system where the terminal's settings cannot be changed, because it has no stty. */
    @SuppressWarnings("SystemConsoleNull")
    private @Nullable String askWithoutSettings(String question, boolean secret) {
        if (!secret) {
            err.print(question);
            return Caller.readLine(in, inputEncoding());
        }
        Console console = System.console();
        char[] answer = console == null ? null : console.readPassword("%s", question);
        return answer == null ? null : new String(answer);
    }

    @Override
    public boolean isPipe(StandardStream stream) {
        return platform.isPipe(stream);
    }

    @Override
    public boolean isStandardInput(Path file) throws IOException {
        return platform.isStandardInput(file);
    }
}
