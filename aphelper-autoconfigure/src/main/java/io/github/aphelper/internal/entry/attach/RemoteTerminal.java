package io.github.aphelper.internal.entry.attach;

import io.github.aphelper.internal.terminal.CallerOutput;
import io.github.aphelper.internal.terminal.CallerTerminal;
import io.github.aphelper.internal.terminal.FileId;
import io.github.aphelper.internal.terminal.KeyReader;
import io.github.aphelper.internal.terminal.StandardStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A client's terminal, as a command sees it. */
record RemoteTerminal(Request request, Outbox outbox, RemoteInput in, CallerOutput err) implements CallerTerminal {
    @Override
    public boolean isTerminal(StandardStream stream) {
        return request.terminals().contains(stream);
    }

    @Override
    public Charset inputEncoding() {
        return request.encoding(StandardStream.IN);
    }

    @Override
    public int columns() {
        return request.columns();
    }

    @Override
    public @Nullable String ask(String question, boolean secret) {
        outbox.send(Frame.of(Frame.Type.PASS_KEYS));
        try {
            err.print(question);
            return new KeyReader(in, inputEncoding(), secret ? hidden -> {} : err::print).readLine();
        } catch (IOException lost) {
            throw new UncheckedIOException(lost);
        } finally {
            outbox.send(Frame.of(Frame.Type.RESTORE_TERMINAL));
            err.println();
        }
    }

    @Override
    public boolean isStandardInput(Path file) {
        return !request.inputFile().isEmpty() && request.inputFile().equals(FileId.of(file));
    }
}
