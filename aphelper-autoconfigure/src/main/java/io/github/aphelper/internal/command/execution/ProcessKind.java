package io.github.aphelper.internal.command.execution;

import io.github.aphelper.Outcome;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.AttachMode;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.outcome.LineInterpreter;
import io.github.aphelper.internal.core.outcome.ParsedArguments;
import io.github.aphelper.internal.core.parse.LineSecrets;
import io.github.aphelper.internal.core.text.ShellLine;
import io.github.aphelper.internal.terminal.Caller;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The kind of this process, which decides whether a command with the key {@code attach} may run in it. */
public enum ProcessKind {
    /** The live application. */
    SERVER,
    /** A process that was started for a command, a script or a shell. */
    OWN,
    RESIDENT,
    /** A process that offers the commands to an agent over MCP. */
    TOOL_SERVER,
    /** A process that runs any command: a test, or a shell that accepts attached calls and so is the live application itself. */
    OTHER;

    /** The bean that knows how the process was started. */
    public interface Source {
        ProcessKind processKind();
    }

    /** Turns the invocation of a command that may not run here into a usage error. {@code words} is null if no line was typed. */
    public static Outcome check(Outcome outcome, Source process, @Nullable List<String> words, Responder responder) {
        if (!(outcome instanceof Outcome.Invocation invocation)) {
            return outcome;
        }
        Route route = ((ParsedArguments) invocation.arguments()).route();
        LineInterpreter interpreter = responder.interpreter();
        String refusal = route.command().runOptions().attach() == AttachMode.ALLOWED
                ? null
                : process.processKind().refusal(interpreter.program(), route, words, responder.caller());
        return refusal == null
                ? outcome
                : new Outcome.Exit(LineInterpreter.USAGE_ERROR, "", interpreter.usageError(route, refusal));
    }

    private @Nullable String refusal(Program program, Route route, @Nullable List<String> words, Caller caller) {
        ProcessKind kind = caller.out().isRemote() && (this == OWN || this == OTHER) ? SERVER : this;
        AttachMode mode = route.command().runOptions().attach();
        if (mode == AttachMode.REQUIRED && kind != SERVER && kind != OTHER) {
            return "this command works only in the running application; use: " + program.name() + " "
                    + HiddenFlag.ATTACH.flag() + line(program, route, words);
        } else if (mode == AttachMode.NEVER && (kind == SERVER || kind == RESIDENT)) {
            return "this command needs a process of its own; use: " + program.name() + line(program, route, words);
        }
        return null;
    }

    private static String line(Program program, Route route, @Nullable List<String> words) {
        return (words == null ? route.names() : new LineSecrets(program, words).masked())
                .stream()
                        .map(word -> " " + (word.endsWith(Argument.MASK) ? word : ShellLine.forPosixShell(word)))
                        .collect(Collectors.joining());
    }
}
