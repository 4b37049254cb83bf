package io.github.aphelper.internal.entry.boot;

import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.CallerOutput;
import io.github.aphelper.internal.terminal.NativeText;
import io.github.aphelper.internal.terminal.Platform;
import io.github.aphelper.internal.terminal.ProcessTerminal;
import io.github.aphelper.internal.terminal.StandardStream;
import io.github.aphelper.internal.terminal.SystemStreams;
import java.io.InputStream;
import java.nio.file.Path;

/** Builds the caller that stands for this process. */
final class ProcessCaller {
    private ProcessCaller() {}

    static Caller create() {
        Platform platform = Platform.current();
        InputStream in = platform.isInputClosed() ? InputStream.nullInputStream() : SystemStreams.unrouted(System.in);
        CallerOutput out = new CallerOutput(SystemStreams.unrouted(System.out), platform.encoding(StandardStream.OUT));
        CallerOutput err = new CallerOutput(SystemStreams.unrouted(System.err), platform.encoding(StandardStream.ERR));
        return new Caller(
                in,
                out,
                err,
                new ProcessTerminal(platform, in, err),
                name -> NativeText.variable(name, System.getenv(name)),
                Path.of(""));
    }
}
