package io.github.aphelper.internal.command.result;

import io.github.aphelper.Streams;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.StandardStream;
import java.io.BufferedReader;
import java.io.FilterInputStream;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/** A caller's streams for the time of one command. */
public final class CallerStreams implements Streams {
    private final Caller caller;
    private final InputStream in;
    private @Nullable BufferedReader reader;

    public CallerStreams(Caller caller) {
        this.caller = caller;
        this.in = new FilterInputStream(caller.in()) {
            /** In a shell, the commands after this one read from it too. */
            @Override
            public void close() {}
        };
    }

    @Override
    public InputStream in() {
        return in;
    }

    @Override
    public synchronized BufferedReader reader() {
        if (reader == null) {
            reader = new BufferedReader(
                    new InputStreamReader(in, caller.terminal().inputEncoding()));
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
