package io.github.aphelper.internal.entry.shell;

import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.outcome.LineInterpreter;
import io.github.aphelper.internal.core.text.LogicalLines;
import io.github.aphelper.internal.core.text.Pipeline;
import io.github.aphelper.internal.run.Run;
import io.github.aphelper.internal.run.WayIn;
import io.github.aphelper.internal.terminal.Caller;
import java.io.IOException;
import java.util.List;
import org.jline.utils.AttributedString;
import org.springframework.beans.factory.BeanFactory;

/**
 * The shell for a standard input that is not a terminal, such as an IDE's console. It shows a prompt, but has no line
 * editing.
 */
final class PlainShell {
    private PlainShell() {}

    static int open(ShellSession session, List<String> first, Run shell, BeanFactory beans) {
        Caller caller = shell.caller();
        Prompt prompt = new Prompt(session, beans, caller);
        ShellHistory history = new ShellHistory(session, caller);
        session.add("history", history.builtin());
        session.add("clear", new ShellSession.Builtin("do nothing, as there is no screen to clear", (words, to) -> 0));
        LogicalLines lines = new LogicalLines(caller.in(), session.hasOperators());

        int code = first.isEmpty() ? 0 : session.run(first, shell.enclose(WayIn.PROMPT, caller));
        try {
            while (!session.hasEnded() && !shell.isCancelled() && !caller.out().hasFailed()) {
                caller.err().print(prompt.text(AttributedString::toString));
                String line;
                try {
                    line = lines.next();
                } catch (LogicalLines.MalformedException malformed) {
                    report(malformed, lines, session, caller);
                    if (!lines.skipRefused()) {
                        return LineInterpreter.USAGE_ERROR;
                    }
                    continue;
                }
                if (line == null) {
                    caller.err().println();
                    return 0;
                }
                Pipeline parsed = session.parse(history.admit(line) ? line : "");
                code = parsed.isEmpty() ? 0 : session.run(parsed, shell.enclose(WayIn.PROMPT, caller));
            }
            return code;
        } catch (IOException unreadable) {
            report(unreadable, lines, session, caller);
            return LineInterpreter.USAGE_ERROR;
        }
    }

    private static void report(IOException failure, LogicalLines lines, ShellSession session, Caller caller) {
        session.executor()
                .message(Role.ERROR, "standard input, line " + lines.number() + ": " + failure.getMessage(), caller);
    }
}
