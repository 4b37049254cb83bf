package io.github.aphelper.internal.output;

import io.github.aphelper.Streams;
import io.github.aphelper.internal.host.Channel;
import io.github.aphelper.internal.host.Host;
import java.io.BufferedReader;
import java.io.FilterInputStream;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/** A host's streams for the time of one command. */
public final class HostStreams implements Streams {
    private final Host host;
    private final InputStream in;
    private @Nullable BufferedReader reader;

    public HostStreams(Host host) {
        this.host = host;
        this.in = new FilterInputStream(host.in()) {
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
            reader = new BufferedReader(new InputStreamReader(in, host.out().encoding()));
        }
        return reader;
    }

    @Override
    public PrintStream out() {
        return host.out();
    }

    @Override
    public PrintStream err() {
        return host.err();
    }

    @Override
    public boolean isTerminal() {
        return host.screen().isTerminal(Channel.OUT);
    }
}
