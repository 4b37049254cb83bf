package io.github.aphelper.internal.run;

import io.github.aphelper.internal.help.Role;
import io.github.aphelper.internal.host.Host;
import io.github.aphelper.internal.outcome.Interpreter;
import io.github.aphelper.internal.text.LogicalLines;
import io.github.aphelper.internal.text.ShellLine;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.OptionalInt;

/** Runs a file or a pipe line by line, and stops at the first failure. */
final class Script {
    private final Session session;
    private final String name;
    private final LogicalLines lines;

    Script(Session session, String name, InputStream in) {
        this.session = session;
        this.name = name;
        this.lines = new LogicalLines(in);
    }

    /** The exit code; empty if the script held no command at all. */
    OptionalInt run(Host host) throws IOException {
        OptionalInt result = OptionalInt.empty();
        try {
            for (String line = lines.next(); line != null; line = lines.next()) {
                List<String> words = ShellLine.split(line).texts();
                if (words.isEmpty()) {
                    continue;
                }
                int code = Thread.currentThread().isInterrupted() ? Failures.INTERRUPTED : session.run(words, host);
                result = OptionalInt.of(code);
                if (session.hasEnded() || host.out().hasFailed()) {
                    break;
                } else if (code != 0) {
                    return stop("stopped, because the command ended with exit code " + code, code, host);
                }
            }
            return result;
        } catch (LogicalLines.MalformedException malformed) {
            return stop(String.valueOf(malformed.getMessage()), Interpreter.USAGE_ERROR, host);
        }
    }

    private OptionalInt stop(String reason, int code, Host host) {
        session.executor().remark(Role.ERROR, name + ", line " + lines.number() + ": " + reason, host);
        return OptionalInt.of(code);
    }
}
