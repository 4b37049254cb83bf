package io.github.aphelper.internal.command.result;

import io.github.aphelper.Streams;
import io.github.aphelper.internal.core.text.TextReader;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.StandardStream;
import java.io.BufferedReader;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.Reader;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StreamUtils;

/** A caller's streams for the time of one command. */
public final class CallerStreams implements Streams {
    private final Caller caller;
    private final InputStream in;
    private final Supplier<Reader> text;
    private @Nullable BufferedReader reader;

    public CallerStreams(Caller caller) {
        this(caller, () -> textOf(caller));
    }

    /** {@code text} opens standard input as text, at the first call of {@link #reader}. */
    public CallerStreams(Caller caller, Supplier<Reader> text) {
        this.caller = caller;
        this.text = text;
        // The stream stays open, because in a shell later commands read from it too.
        this.in = StreamUtils.nonClosing(caller.in());
    }

    public static TextReader textOf(Caller caller) {
        return new TextReader(
                StreamUtils.nonClosing(caller.in()),
                "standard input",
                caller.terminal().inputEncoding());
    }

    @Override
    public InputStream in() {
        return in;
    }

    @Override
    public synchronized BufferedReader reader() {
        if (reader == null) {
            reader = new BufferedReader(text.get());
        }
        return reader;
    }

    @Override
    public PrintStream out() {
        return caller.out();
    }

    @Override
    public PrintStream err() {
        return caller.err();
    }

    @Override
    public boolean isTerminal() {
        return caller.terminal().isTerminal(StandardStream.OUT);
    }
}
