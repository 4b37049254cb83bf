package io.github.aphelper.internal.shell;

import io.github.aphelper.internal.help.Role;
import io.github.aphelper.internal.host.Host;
import io.github.aphelper.internal.outcome.Interpreter;
import io.github.aphelper.internal.run.Session;
import io.github.aphelper.internal.text.LogicalLines;
import io.github.aphelper.internal.text.ShellLine;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.jline.utils.AttributedString;
import org.springframework.beans.factory.BeanFactory;

/** The shell where standard input is no terminal, as in an IDE's console: a prompt and whole lines, without editing. */
final class PlainShell {
    private PlainShell() {}

    static int open(Session session, List<String> first, Host host, BeanFactory beans) {
        Prompt prompt = new Prompt(session, beans, host);
        ShellHistory history = new ShellHistory(session, host);
        session.add("history", history.builtin());
        session.add("clear", new Session.Builtin("do nothing, as there is no screen to clear", (words, to) -> 0));
        LogicalLines lines = new LogicalLines(host.in());
        return host.asSystem(() -> {
            int code = first.isEmpty() ? 0 : session.run(first, host);
            try {
                while (!session.hasEnded() && !host.out().hasFailed()) {
                    host.err().print(prompt.text(AttributedString::toString));
                    String line = lines.next();
                    if (line == null) {
                        host.err().println();
                        return 0;
                    }
                    history.add(Instant.now(), line);
                    List<String> words = ShellLine.split(line).texts();
                    code = words.isEmpty() ? 0 : session.run(words, host);
                }
                return code;
            } catch (IOException unreadable) {
                session.executor()
                        .remark(
                                Role.ERROR,
                                "standard input, line " + lines.number() + ": " + unreadable.getMessage(),
                                host);
                return Interpreter.USAGE_ERROR;
            }
        });
    }
}
