package io.github.aphelper.internal.command.execution;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.run.Ending;
import io.github.aphelper.internal.run.Run;
import io.github.aphelper.internal.run.WayIn;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.CallerOutput;
import io.github.aphelper.internal.terminal.RedirectedTerminal;
import io.github.aphelper.internal.terminal.Registration;
import io.github.aphelper.internal.terminal.StandardStream;
import io.github.aphelper.internal.terminal.SystemShell;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Optional;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/**
 * Sends a command's output to {@code $PAGER}. The pager starts with the first output, so a command can still prompt and
 * show progress before that. While the pager has the screen, error output is buffered.
 */
final class Pager {
    private static final int MAX_HELD_ERRORS = 1 << 20;

    private final Caller terminal;
    private final String command;
    private final ByteArrayOutputStream heldErrors = new ByteArrayOutputStream();
    private volatile @Nullable Process process;
    private volatile boolean ended;

    private Pager(Caller terminal, String command) {
        this.terminal = terminal;
        this.command = command;
    }

    /**
     * Redirects the run to a pager, if its command has {@code pager: true} and writes to a local terminal. Returns
     * whether it did.
     */
    static boolean install(Run run) {
        Caller caller = run.caller();
        if (!requireNonNull(run.arguments())
                        .route()
                        .command()
                        .runOptions()
                        .presentation()
                        .pager()
                || !(run.wayIn() == WayIn.ONE_SHOT || run.wayIn() == WayIn.PROMPT)
                || caller.out().isRemote()
                || !caller.supportsAnsi(StandardStream.OUT)) {
            return false;
        }
        String chosen = caller.environment().apply("PAGER");
        String command = requireNonNullElse(chosen, "less");
        if (command.isBlank() || !SystemShell.finds(command, caller)) {
            if (chosen != null && !chosen.isBlank()) {
                run.message(Role.WARNING, "PAGER names no program that can be found: " + chosen);
            }
            return false;
        }
        Pager pager = new Pager(caller, command);
        Registration cancelling =
                run.whenCancelled(() -> Optional.ofNullable(pager.process).ifPresent(SystemShell::destroy));
        run.onReturn(ending -> {
            pager.finish(run);
            cancelling.close();
        });
        run.redirect(new Caller(
                caller.in(),
                output(pager::writeOutput, caller.out()),
                output(pager::writeError, caller.err()),
                new RedirectedTerminal(
                        caller.terminal(),
                        null,
                        RedirectedTerminal.Output.PAGER,
                        null,
                        () -> pager.finishIfStarted(run)),
                caller.environment(),
                caller.directory()));
        return true;
    }

    private interface Target {
        void write(byte[] bytes, int from, int length) throws IOException;
    }

    private static CallerOutput output(Target target, CallerOutput like) {
        OutputStream stream = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                target.write(new byte[] {(byte) b}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                target.write(bytes, from, length);
            }
        };
        return CallerOutput.ofProcess(new PrintStream(stream), like.encoding());
    }

    /** Writes to the pager, or to the terminal once the pager has ended, since a background task may still print. */
    private void writeOutput(byte[] bytes, int from, int length) throws IOException {
        if (ended) {
            terminal.out().write(bytes, from, length);
        } else if (length > 0) {
            OutputStream in = started().getOutputStream();
            in.write(bytes, from, length);
            in.flush();
        }
    }

    private Process started() throws IOException {
        Process running = process;
        if (running == null) {
            ProcessBuilder builder =
                    SystemShell.command(command, terminal).inheritIO().redirectInput(ProcessBuilder.Redirect.PIPE);
            // These are git's options: less shows colours, leaves its text on the screen, and exits at once if the text
            // fits.
            builder.environment().putIfAbsent("LESS", "FRX");
            running = builder.start();
            process = running;
        }
        return running;
    }

    private synchronized void writeError(byte[] bytes, int from, int length) {
        heldErrors.write(bytes, from, length);
        if (process == null || ended || heldErrors.size() > MAX_HELD_ERRORS) {
            releaseErrors();
        }
    }

    private synchronized void releaseErrors() {
        terminal.err().writeBytes(heldErrors.toByteArray());
        heldErrors.reset();
    }

    /** Waits until the user has quit the pager, if it has started, because a question needs the terminal. */
    private void finishIfStarted(Run run) {
        if (process != null) {
            finish(run);
        }
    }

    private void finish(Run run) {
        Process running = process;
        if (running != null && !ended) {
            try {
                running.getOutputStream().close();
            } catch (IOException leftEarly) {
                LogFactory.getLog(Pager.class).trace("The pager has ended", leftEarly);
            }
            int code = running.onExit().join().exitValue();
            if (code != 0 && code < Ending.INTERRUPTED && !run.isCancelled()) {
                run.message(
                        Role.WARNING,
                        "the pager has failed with exit code " + code + "; to print without it, set PAGER to cat");
            }
        }
        ended = true;
        releaseErrors();
    }
}
