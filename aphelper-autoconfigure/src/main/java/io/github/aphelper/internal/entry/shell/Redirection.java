package io.github.aphelper.internal.entry.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.github.aphelper.CommandFilter;
import io.github.aphelper.UsageException;
import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.outcome.LineInterpreter;
import io.github.aphelper.internal.core.text.FileErrors;
import io.github.aphelper.internal.core.text.Pipeline;
import io.github.aphelper.internal.run.CurrentRun;
import io.github.aphelper.internal.run.Ending;
import io.github.aphelper.internal.run.Run;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.CallerOutput;
import io.github.aphelper.internal.terminal.DaemonThreads;
import io.github.aphelper.internal.terminal.RedirectedTerminal;
import io.github.aphelper.internal.terminal.Registration;
import io.github.aphelper.internal.terminal.StandardStream;
import io.github.aphelper.internal.terminal.SystemShell;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/**
 * Runs a line that has a pipe or a redirection. The file is opened, or the program started, with the command's first output, or else
 * after the command has succeeded. So a usage error truncates nothing.
 */
final class Redirection extends OutputStream {
    private final Pipeline line;
    private final Run run;
    private final Caller caller;
    private final List<Thread> pumps = new ArrayList<>();
    private @Nullable OutputStream target;
    private volatile @Nullable Process program;
    private volatile @Nullable Path pending;
    private @Nullable IOException failure;
    private boolean closed;

    private Redirection(Pipeline line, Run run) {
        this.line = line;
        this.run = run;
        this.caller = run.caller();
    }

    /**
     * Runs the line with its redirections, and returns its exit code. Call this inside the line's run. {@code command}
     * receives a nested run with the redirected streams, and must perform it.
     */
    static int perform(Pipeline line, Run run, ToIntFunction<Run> command) {
        boolean inServer = run.caller().out().isRemote()
                || run.withEnclosing()
                        .anyMatch(each -> each.publicWayIn() != CommandFilter.WayIn.SHELL
                                && each.publicWayIn() != CommandFilter.WayIn.ONE_SHOT);
        String fault = line.fault() != null
                ? line.fault()
                : inServer
                        ? "a pipe or a redirection would act on the server; give it to your own shell, or quote the word"
                        : null;
        if (fault != null) {
            run.message(Role.ERROR, fault);
            return LineInterpreter.USAGE_ERROR;
        }
        try {
            return new Redirection(line, run).perform(command);
        } catch (IOException | InvalidPathException unusable) {
            run.message(
                    Role.ERROR,
                    (unusable instanceof FileSystemException file ? file.getFile() + ": " : "")
                            + FileErrors.reason(unusable));
            return 1;
        }
    }

    @SuppressWarnings("try")
    private int perform(ToIntFunction<Run> command) throws IOException {
        Path input = fileOf(line.input());
        Path output = fileOf(line.output());
        RedirectedTerminal terminal = new RedirectedTerminal(
                caller.terminal(),
                input,
                output != null
                        ? RedirectedTerminal.Output.FILE
                        : line.program() != null ? RedirectedTerminal.Output.PIPE : RedirectedTerminal.Output.UNCHANGED,
                output,
                () -> {});
        if (Stream.concat(Stream.ofNullable(input), filesOfWords()).anyMatch(terminal::isStandardOutput)) {
            run.message(Role.ERROR, line.output() + " is both the input and the output");
            return LineInterpreter.USAGE_ERROR;
        } else if (output != null) {
            requireWritable(output);
        }
        try (InputStream in = input == null ? null : Files.newInputStream(input);
                Registration stopping =
                        run.whenCancelled(() -> Optional.ofNullable(program).ifPresent(SystemShell::destroy))) {
            boolean redirected = output != null || line.program() != null;
            Run inner = run.enclose(
                    run.wayIn(),
                    new Caller(
                            in == null ? caller.in() : in,
                            redirected ? CallerOutput.ofProcess(new PrintStream(this), UTF_8) : caller.out(),
                            caller.err(),
                            terminal,
                            caller.environment(),
                            caller.directory()));
            inner.waitForTasks();
            int code = command.applyAsInt(inner);
            if (inner.hasTasks() && redirected && !run.isCancelled()) {
                run.message(
                        Role.ERROR,
                        "the output is incomplete: background tasks did not finish within spring.lifecycle.timeout-per-shutdown-phase");
                code = code == 0 ? 1 : code;
            }
            return redirected ? finish(code, inner.tally().failure() instanceof UsageException) : code;
        }
    }

    /**
     * Returns the scripts and {@code @file}s that the line names. They are read before the command checks its own
     * values against the output file.
     */
    private Stream<Path> filesOfWords() {
        List<String> words = line.words();
        return words.stream()
                .skip(1)
                .filter(word -> words.get(0).equals("script") || word.startsWith("@"))
                .map(word -> new File(word.replaceFirst("^@", "")))
                .filter(File::isFile)
                .map(File::toPath);
    }

    private @Nullable Path fileOf(@Nullable String name) throws IOException {
        Path file = name == null ? null : caller.directory().resolve(name);
        if (file != null && Files.isDirectory(file)) {
            throw new FileSystemException(name, null, "Is a directory");
        }
        return file;
    }

    /** Throws if the file cannot be written, because the command must not do its work if its output has nowhere to go. */
    private static void requireWritable(Path file) throws IOException {
        Path checked =
                Files.exists(file) ? file : requireNonNull(file.toAbsolutePath().getParent());
        if (!Files.isWritable(checked)) {
            throw Files.exists(checked)
                    ? new AccessDeniedException(file.toString())
                    : new NoSuchFileException(file.toString());
        }
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int from, int length) throws IOException {
        if (length > 0) {
            OutputStream out = open();
            out.write(bytes, from, length);
            out.flush();
        }
    }

    private synchronized OutputStream open() throws IOException {
        if (closed) {
            throw new IOException("the line has ended");
        } else if (target == null) {
            try {
                // These streams do not use a channel, because an interrupt would close it.
                target = line.program() != null
                        ? start(line.program())
                        : openFile(requireNonNull(fileOf(line.output())));
            } catch (IOException refused) {
                failure = refused;
                throw refused;
            }
        }
        return target;
    }

    /**
     * Opens the output file. If it has content, the output goes to a temporary file until the end, because a usage
     * error may still come after the first rows.
     */
    private OutputStream openFile(Path file) throws IOException {
        if (line.appends() || !Files.isRegularFile(file) || Files.size(file) == 0) {
            return new FileOutputStream(file.toFile(), line.appends());
        }
        Path folder = requireNonNull(file.toAbsolutePath().getParent());
        Path temporary = Files.isWritable(folder)
                ? Files.createTempFile(folder, ".aphelper-", ".tmp")
                : Files.createTempFile("aphelper-", ".tmp");
        pending = temporary;
        return new FileOutputStream(temporary.toFile());
    }

    private void overwrite(Path temporary, boolean usageError) throws IOException {
        if (!usageError) {
            try (InputStream in = new FileInputStream(temporary.toFile());
                    OutputStream out = new FileOutputStream(
                            requireNonNull(fileOf(line.output())).toFile())) {
                in.transferTo(out);
            } catch (IOException refused) {
                throw new IOException(
                        "cannot write " + line.output() + ": " + refused.getMessage() + "; the output is kept in "
                                + temporary,
                        refused);
            }
        }
        Files.delete(temporary);
    }

    /**
     * Starts the pipe's program and returns its input. The program inherits the terminal, if there is one, so that a
     * pager works.
     */
    private OutputStream start(String text) throws IOException {
        ProcessBuilder builder = SystemShell.command(text, caller);
        if (caller.terminal().isTerminal(StandardStream.OUT)) {
            builder.redirectOutput(ProcessBuilder.Redirect.INHERIT);
        }
        if (caller.terminal().isTerminal(StandardStream.ERR)) {
            builder.redirectError(ProcessBuilder.Redirect.INHERIT);
        }
        Process process = builder.start();
        program = process;
        CurrentRun.runForProcess(() -> {
            pumps.add(DaemonThreads.start("aphelper-pipe", () -> pump(process.getInputStream(), caller.out())));
            pumps.add(DaemonThreads.start("aphelper-pipe", () -> pump(process.getErrorStream(), caller.err())));
        });
        return process.getOutputStream();
    }

    private static void pump(InputStream from, CallerOutput to) {
        byte[] bytes = new byte[8192];
        try (from) {
            for (int count = from.read(bytes); count >= 0 && !to.hasFailed(); count = from.read(bytes)) {
                to.write(bytes, 0, count);
            }
        } catch (IOException ended) {
            LogFactory.getLog(Redirection.class).trace("The pipe's program has ended", ended);
        }
    }

    /**
     * Closes the target, waits for the pipe's program, and returns the line's exit code. A reader that exits early, as
     * {@code head} does, does not make the line fail.
     */
    private int finish(int code, boolean usageError) throws IOException {
        closeTarget(code == 0);
        if (pending != null) {
            overwrite(pending, usageError);
        }
        Process started = program;
        if (started == null) {
            return code;
        }
        try {
            int own = started.waitFor();
            for (Thread pump : pumps) {
                pump.join();
            }
            if (!run.isCancelled()) {
                return code == 0 || code == Ending.BROKEN_PIPE ? own : code;
            }
        } catch (InterruptedException cancelled) {
            SystemShell.destroy(started);
        }
        run.tally().markStopped();
        return 1;
    }

    private synchronized void closeTarget(boolean succeeded) throws IOException {
        if (failure != null) {
            throw new IOException(failure.getMessage(), failure);
        }
        OutputStream out = succeeded ? open() : target;
        closed = true;
        try {
            if (out != null) {
                out.close();
            }
        } catch (IOException refused) {
            if (program == null) {
                throw refused;
            }
        }
    }
}
