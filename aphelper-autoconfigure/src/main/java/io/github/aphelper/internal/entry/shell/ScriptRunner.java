package io.github.aphelper.internal.entry.shell;

import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.outcome.LineInterpreter;
import io.github.aphelper.internal.core.text.FileErrors;
import io.github.aphelper.internal.core.text.LogicalLines;
import io.github.aphelper.internal.core.text.Pipeline;
import io.github.aphelper.internal.run.CurrentRun;
import io.github.aphelper.internal.run.Run;
import io.github.aphelper.internal.run.WayIn;
import io.github.aphelper.internal.terminal.Caller;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.OptionalInt;

/** Runs a file or a pipe line by line. By default it stops at the first failure. */
public final class ScriptRunner {
    private final ShellSession session;
    private final String name;
    private final LogicalLines lines;

    ScriptRunner(ShellSession session, String name, InputStream in) {
        this.session = session;
        this.name = name;
        this.lines = new LogicalLines(in, session.hasOperators());
    }

    /**
     * Runs the script, and returns the exit code of the first failure, 0 if none failed, or nothing if it has no
     * command. With {@code keepsGoing}, a failed command does not stop it, but Ctrl-C does.
     */
    OptionalInt run(Caller caller, boolean keepsGoing) throws IOException {
        OptionalInt result = OptionalInt.empty();
        try {
            for (String text = lines.next(); text != null; text = lines.next()) {
                Pipeline line = session.parse(text);
                if (line.isEmpty()) {
                    continue;
                }
                // Clear an interrupt that the previous command left set, or it would stop this one.
                Thread.interrupted();
                int code = session.run(line, Run.of(WayIn.SCRIPT, caller));
                result = result.orElse(0) == 0 ? OptionalInt.of(code) : result;
                if (session.hasEnded() || caller.out().hasFailed()) {
                    break;
                } else if (code != 0 && (!keepsGoing || CurrentRun.isStopping())) {
                    return report("stopped, because the command ended with exit code " + code, code, caller);
                } else if (code != 0) {
                    report("the command ended with exit code " + code, code, caller);
                }
            }
            return result;
        } catch (LogicalLines.MalformedException malformed) {
            return report(
                    String.valueOf(malformed.getMessage()),
                    result.orElse(0) == 0 ? LineInterpreter.USAGE_ERROR : result.getAsInt(),
                    caller);
        }
    }

    private OptionalInt report(String reason, int code, Caller caller) {
        session.executor().message(Role.ERROR, name + ", line " + lines.number() + ": " + reason, caller);
        return OptionalInt.of(code);
    }

    /**
     * Takes the words as a {@link SessionStart}, and then runs the script on standard input. Returns the exit code,
     * or nothing if neither has a command.
     */
    public static OptionalInt runStandardInput(LineExecutor plain, List<String> words, Run run) {
        Caller caller = run.caller();
        SessionStart start = SessionStart.of(plain, words, caller);
        LineExecutor executor = start.executor();
        List<String> first = start.first();
        // A command that read standard input would swallow the rest of the script.
        Caller commands = caller.withIn(InputStream.nullInputStream());
        run.redirect(commands);
        ShellSession session = new ShellSession(executor);
        OptionalInt code = first.isEmpty()
                ? OptionalInt.empty()
                : OptionalInt.of(session.run(first, Run.of(WayIn.SCRIPT, commands)));
        try {
            OptionalInt rest = code.orElse(0) != 0 || session.hasEnded()
                    ? code
                    : new ScriptRunner(session, "standard input", caller.in()).run(commands, false);
            return rest.isPresent() ? rest : code;
        } catch (IOException failure) {
            executor.message(Role.ERROR, "cannot read standard input: " + FileErrors.reason(failure), caller);
            return OptionalInt.of(1);
        }
    }
}
