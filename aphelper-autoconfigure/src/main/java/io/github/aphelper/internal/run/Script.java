package io.github.aphelper.internal.run;

import io.github.aphelper.internal.help.Role;
import io.github.aphelper.internal.host.Host;
import io.github.aphelper.internal.outcome.Interpreter;
import io.github.aphelper.internal.text.LineInput;
import io.github.aphelper.internal.text.ShellLine;
import java.io.IOException;
import java.io.InputStream;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Runs a file or a pipe line by line, and stops at the first failure. */
final class Script {
    private static final int MAX_LINE = 1024 * 1024;

    private final Session session;
    private final String name;
    private final LineInput input;
    private int firstLine;

    Script(Session session, String name, InputStream in) {
        this.session = session;
        this.name = name;
        this.input = new LineInput(in, MAX_LINE);
    }

    /** The exit code; empty if the script held no command at all. */
    OptionalInt run(Host host) throws IOException {
        OptionalInt result = OptionalInt.empty();
        try {
            for (ShellLine line = next(); line != null; line = session.hasEnded() ? null : next()) {
                if (line.isUnfinished()) {
                    return stop(
                            "the script ends " + (line.openQuote() == 0 ? "with a backslash" : "inside a quote"),
                            Interpreter.USAGE_ERROR,
                            host);
                } else if (!line.words().isEmpty()) {
                    int code = Thread.currentThread().isInterrupted()
                            ? Failures.INTERRUPTED
                            : session.run(line.texts(), host);
                    result = OptionalInt.of(code);
                    if (code != 0) {
                        return session.hasEnded() || host.out().hasFailed()
                                ? result
                                : stop("stopped, because the command ended with exit code " + code, code, host);
                    }
                }
            }
            return result;
        } catch (LineInput.LineTooLongException tooLong) {
            return stop("the line is longer than 1 MiB", Interpreter.USAGE_ERROR, host);
        } catch (LineInput.EncodingException garbled) {
            firstLine = input.number();
            return stop(String.valueOf(garbled.getMessage()), Interpreter.USAGE_ERROR, host);
        }
    }

    /** The next line together with those that continue it. */
    private @Nullable ShellLine next() throws IOException {
        firstLine = input.number() + 1;
        String text = input.next();
        if (text == null) {
            return null;
        }
        StringBuilder whole = new StringBuilder(text);
        ShellLine last = ShellLine.split(text);
        while (last.isUnfinished() && (text = input.next()) != null) {
            if (whole.append('\n').append(text).length() > MAX_LINE) {
                throw new LineInput.LineTooLongException();
            }
            // Only the new line is split here, behind what it continues, so that a long quote stays linear.
            last = ShellLine.split((last.openQuote() == 0 ? "x" : String.valueOf(last.openQuote())) + text);
        }
        return firstLine == input.number() ? last : ShellLine.split(whole.toString());
    }

    private OptionalInt stop(String reason, int code, Host host) {
        session.executor().remark(Role.ERROR, name + ", line " + firstLine + ": " + reason, host);
        return OptionalInt.of(code);
    }
}
