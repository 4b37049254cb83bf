package io.github.aphelper.internal.entry;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.run.SystemStreams;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.CallerOutput;
import io.github.aphelper.internal.terminal.NativeText;
import io.github.aphelper.internal.terminal.Platform;
import io.github.aphelper.internal.terminal.ProcessTerminal;
import io.github.aphelper.internal.terminal.StandardStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds the caller that stands for this process. */
public final class ProcessCaller {
    private static volatile @Nullable Caller reserved;

    private ProcessCaller() {}

    /**
     * Captures the current standard streams for the process's caller, so that {@code System.out} can be redirected
     * afterwards.
     */
    public static void reserveStreams() {
        reserved = create();
    }

    /** Redirects {@code System.out} to standard error whenever no command runs, such as while the context starts and closes. */
    public static void keepStandardOutputForCommands() {
        reserveStreams();
        Caller process = create();
        SystemStreams.routeProcessTo(process.withOut(process.err()));
    }

    public static Caller create() {
        if (reserved != null) {
            return reserved;
        }
        Platform platform = Platform.current();
        InputStream in = platform.input(SystemStreams.unrouted(System.in));
        CallerOutput out =
                CallerOutput.ofProcess(SystemStreams.unrouted(System.out), platform.encoding(StandardStream.OUT));
        CallerOutput err =
                CallerOutput.ofProcess(SystemStreams.unrouted(System.err), platform.encoding(StandardStream.ERR));
        return new Caller(
                in,
                out,
                err,
                new ProcessTerminal(platform, in, err),
                name -> NativeText.variable(name, System.getenv(name)),
                Path.of(""));
    }

    public static Map<String, String> environment() {
        Map<String, String> variables = new HashMap<>();
        System.getenv()
                .forEach((name, value) ->
                        variables.put(name, requireNonNullElse(NativeText.variable(name, value), value)));
        return variables;
    }
}
