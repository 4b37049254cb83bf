package io.github.aphelper.internal.shell;

import io.github.aphelper.internal.host.Channel;
import io.github.aphelper.internal.host.Screen;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jspecify.annotations.Nullable;

/** The terminal as commands see it while the shell has it. */
record TerminalScreen(Terminal terminal, Screen process) implements Screen {
    @Override
    public boolean isTerminal(Channel channel) {
        return process.isTerminal(channel);
    }

    @Override
    public int columns() {
        return terminal.getWidth();
    }

    /** A reader of its own keeps the answer out of the history. */
    @Override
    public @Nullable String ask(String question, boolean secret) {
        LineReader reader = LineReaderBuilder.builder()
                .terminal(terminal)
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .build();
        try {
            return reader.readLine(question.replace("%", "%%"), secret ? Character.valueOf('\0') : null);
        } catch (EndOfFileException ended) {
            return null;
        } catch (UserInterruptException interrupt) {
            throw new UncheckedIOException(new InterruptedIOException());
        }
    }
}
