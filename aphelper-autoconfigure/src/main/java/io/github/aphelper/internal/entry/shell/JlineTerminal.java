package io.github.aphelper.internal.entry.shell;

import io.github.aphelper.internal.run.CurrentRun;
import io.github.aphelper.internal.run.Run;
import io.github.aphelper.internal.run.WayIn;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.CallerTerminal;
import io.github.aphelper.internal.terminal.StandardStream;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.stream.Stream;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jspecify.annotations.Nullable;

/**
 * The terminal that commands see inside the shell. It asks questions through JLine, which is in control of the
 * terminal.
 */
record JlineTerminal(Terminal terminal, KeyPump pump, Caller process) implements CallerTerminal {
    private static final Size STANDARD_SIZE = new Size(80, 24);

    @Override
    public boolean isTerminal(StandardStream stream) {
        return process.terminal().isTerminal(stream);
    }

    @Override
    public boolean understandsEscapes(StandardStream stream) {
        return process.terminal().understandsEscapes(stream);
    }

    /**
     * Returns whether either output stream is a terminal. If standard error is redirected, the shell prompts on
     * standard output.
     */
    @Override
    public boolean canAsk() {
        return isTerminal(StandardStream.ERR) || isTerminal(StandardStream.OUT);
    }

    @Override
    public Charset inputEncoding() {
        return process.terminal().inputEncoding();
    }

    @Override
    public int columns() {
        return terminal.getWidth();
    }

    /** Asks through a separate line reader, so that the answer stays out of the history. */
    @Override
    @SuppressWarnings("try")
    public @Nullable String ask(String question, boolean secret) {
        LineReader reader = LineReaderBuilder.builder()
                .terminal(terminal)
                .parser((line, cursor, context) -> new DefaultParser().parse("", 0, context))
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .option(LineReader.Option.BRACKETED_PASTE, false)
                .build();
        pump.endInputOnCtrlZ(reader);
        try (KeyPump.Scope running = pump.resume()) {
            return read(reader, question, secret);
        } catch (EndOfFileException ended) {
            return null;
        } catch (UserInterruptException interrupt) {
            // If a script is asking, Ctrl-C cancels the whole line that was typed at the prompt.
            Stream.ofNullable(CurrentRun.get())
                    .flatMap(Run::withEnclosing)
                    .filter(run -> run.wayIn() == WayIn.PROMPT)
                    .forEach(run -> run.cancel("interrupted"));
            throw new UncheckedIOException(new InterruptedIOException());
        }
    }

    /**
     * Reads one line. A terminal without a size, as under {@code docker exec}, is set to 80 by 24, or JLine would draw
     * nothing.
     */
    @SuppressWarnings("try")
    String read(LineReader reader, String prompt, boolean secret) {
        if (terminal.getWidth() <= 0 || terminal.getHeight() <= 0) {
            terminal.setSize(STANDARD_SIZE);
        }
        try (OutputAbovePrompt background = new OutputAbovePrompt(reader, process)) {
            return reader.readLine(prompt.replace("%", "%%"), secret ? Character.valueOf('\0') : null);
        }
    }

    @Override
    public boolean isPipe(StandardStream stream) {
        return process.terminal().isPipe(stream);
    }
}
