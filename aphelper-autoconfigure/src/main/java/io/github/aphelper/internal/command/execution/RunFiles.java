package io.github.aphelper.internal.command.execution;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.CleanUp;
import io.github.aphelper.UsageException;
import io.github.aphelper.internal.command.binding.FileStreams;
import io.github.aphelper.internal.command.binding.MethodBinding;
import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.parse.Value;
import io.github.aphelper.internal.run.Run;
import io.github.aphelper.internal.run.RunListener;
import io.github.aphelper.internal.run.Tally;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.CallerOutput;
import io.github.aphelper.internal.terminal.ProcessFiles;
import io.github.aphelper.internal.terminal.RedirectedTerminal;
import io.github.aphelper.internal.terminal.Signals;
import java.io.Flushable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.commons.logging.LogFactory;

/** Decides what becomes of a run's files: when they close, and whether an atomic one replaces the old file. */
final class RunFiles {
    private final Run run;
    private final Caller caller;
    private final Map<String, Value> values;
    private final ToIntFunction<Throwable> reporter;
    private final FileStreams streams;
    private volatile boolean failed;

    /** {@code reporter} prints a failure and returns its exit code. */
    RunFiles(Run run, ToIntFunction<Throwable> reporter) {
        this.run = run;
        this.caller = run.caller();
        this.values = requireNonNull(run.arguments()).values();
        this.reporter = reporter;
        this.streams = new FileStreams(caller, warning -> run.message(Role.WARNING, warning));
    }

    FileStreams streams() {
        return streams;
    }

    /**
     * Throws a usage error if a remote caller names a stream of this process, such as {@code /dev/stdout}, or if a
     * value names the file that the output is redirected to.
     */
    void refuseProcessFiles() {
        values.forEach((dest, value) -> names(value)
                .filter(this::isStandardOutput)
                .forEach(name -> {
                    throw new UsageException(
                            value.errorPrefix(dest) + name + " is also the file that the output is redirected to");
                }));
        if (caller.out().isRemote()) {
            values.forEach((dest, value) -> names(value).forEach(name -> {
                String refusal = value.isGiven() || value.content() instanceof Path
                        ? ProcessFiles.refusal(name, caller.directory())
                        : null;
                if (refusal != null) {
                    throw new UsageException(value.errorPrefix(dest) + refusal);
                }
            }));
        }
    }

    /**
     * Attaches the streams to the run, after waiting for earlier runs that still write its files. Call this just before
     * the method.
     */
    void open(MethodBinding binding) throws InterruptedException, RunListener.Refusal {
        for (Run earlier : run.earlierRuns()) {
            awaitFilesOf(earlier);
        }
        values.forEach((dest, value) -> {
            Argument argument = value.argument();
            if (argument != null && value.content() != null && binding.defeatsAtomic(argument)) {
                run.message(Role.WARNING, MethodBinding.atomicNeedsStream(argument));
            }
        });
        run.setAttribute(FileStreams.class, streams);
        run.redirect(caller.withIn(streams.standardInput()));
        run.onEnd(streams::close);
    }

    /** Reports what the command has thrown, and returns the exit code. An exception handler finds the files closed, unless a task may need them. */
    int fail(Throwable failure, boolean methodReturned) {
        failed = true;
        try {
            streams.flush();
        } catch (IOException | UsageException | CallerOutput.Closed second) {
            LogFactory.getLog(RunFiles.class).debug("The output of a failed command could not be written", second);
        }
        if (!run.hasTasks()) {
            streams.close();
        }
        if (methodReturned || streams.hasFailedWrite()) {
            run.tally().markFailedLate();
        }
        return reporter.applyAsInt(failure);
    }

    /**
     * Closes the files and returns the exit code. If a background task may still write to them, they are closed when
     * the run ends.
     */
    int finish(int code) {
        if (!run.hasTasks()) {
            streams.closeInputs();
        } else if (!streams.openOutputs().isEmpty()) {
            return finishBehind(code);
        } else {
            run.onEnd(this::flushStandardOutput);
        }
        return finishNow(code);
    }

    private int finishBehind(int code) {
        int flushed = failed ? code : attempt(code, streams);
        run.onEnd(() -> {
            streams.closeInputs();
            if (finishNow(flushed) != flushed) {
                run.tally().markFailedBehind();
            }
        });
        return flushed;
    }

    private int finishNow(int code) {
        Tally tally = run.tally();
        boolean stopping = run.isCancelled() || Signals.isShuttingDown();
        if (code == 0 && stopping && (streams.hasPendingOutput() || streams.failedRead() != null)) {
            // A method may ignore Ctrl-C and return, with only a part read or written.
            tally.markStopped();
        }
        boolean writerFailed = tally.hasWriterFailed() && streams.hasOutputFiles();
        boolean cutShort = writerFailed || tally.isCutShort() || caller.out().hasFailed();
        int last = failed ? code : attempt(code, () -> streams.finish(code == 0 && !cutShort));
        if (writerFailed && !failed && !stopping) {
            run.message(Role.ERROR, "a background task failed while it had the command's output file");
            tally.markFailedLate();
        }
        if (failed || cutShort) {
            streams.incomplete()
                    .forEach(file -> run.message(
                            Role.ERROR, file + " is incomplete: the command failed after it had begun to write"));
        }
        return last == 0 && writerFailed ? 1 : last;
    }

    private void flushStandardOutput() {
        try {
            streams.flushStandardOutput();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /**
     * Runs an I/O step and reports its failure. The interrupt flag is cleared meanwhile, because an interrupt would
     * close a file's channel.
     */
    private int attempt(int code, Flushable step) {
        try {
            CleanUp.run(step::flush);
            return code;
        } catch (IOException | RuntimeException | CallerOutput.Closed failure) {
            return fail(failure, true);
        }
    }

    /**
     * Waits for an earlier run that still writes a file that this run names. A script's line returns before its tasks
     * end, but a later line must not find the file half written.
     */
    private void awaitFilesOf(Run earlier) throws InterruptedException, RunListener.Refusal {
        FileStreams theirs = earlier.attribute(FileStreams.class);
        for (Path output : theirs == null ? List.<Path>of() : theirs.openOutputs()) {
            if (values.values().stream().flatMap(RunFiles::names).anyMatch(name -> isFile(name, output))
                    && !earlier.awaitEnd(run.host().taskTimeout())) {
                throw new RunListener.Refusal(
                        "the background tasks of an earlier command still have " + output + " open", 1);
            }
        }
    }

    private boolean isStandardOutput(String name) {
        try {
            return caller.terminal() instanceof RedirectedTerminal terminal
                    && terminal.isStandardOutput(caller.directory().resolve(name));
        } catch (InvalidPathException notAPath) {
            return false;
        }
    }

    private boolean isFile(String name, Path file) {
        try {
            return FileStreams.isSameFile(caller.directory().resolve(name), file);
        } catch (InvalidPathException notAPath) {
            return false;
        }
    }

    /** The items of a value that could name a file. */
    private static Stream<String> names(Value value) {
        return value.items()
                .filter(item -> item instanceof Path || item instanceof String)
                .map(Object::toString);
    }
}
