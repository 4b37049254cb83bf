package io.github.aphelper.internal.entry.shell;

import io.github.aphelper.internal.terminal.CallerTerminal;
import io.github.aphelper.internal.terminal.Signals;
import io.github.aphelper.internal.terminal.StandardStream;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jspecify.annotations.Nullable;

/** The terminal as commands see it while the shell has it. */
record JlineTerminal(Terminal terminal, CallerTerminal process) implements CallerTerminal {
    @Override
    public boolean isTerminal(StandardStream stream) {
        return process.isTerminal(stream);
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
            Signals.interrupt(Thread.currentThread());
            throw new UncheckedIOException(new InterruptedIOException());
        }
    }

    @Override
    public boolean isPipe(StandardStream stream) {
        return process.isPipe(stream);
    }
}
