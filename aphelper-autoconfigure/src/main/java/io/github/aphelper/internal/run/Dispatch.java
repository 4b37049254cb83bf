package io.github.aphelper.internal.run;

import io.github.aphelper.internal.help.Role;
import io.github.aphelper.internal.host.Channel;
import io.github.aphelper.internal.host.Host;
import io.github.aphelper.internal.model.Program;
import io.github.aphelper.internal.settings.AphelperSettings;
import io.github.aphelper.internal.text.FileErrors;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Decides from the mode and the arguments what a start of the program does. */
public final class Dispatch {
    private final LineExecutor executor;
    private final Shell shell;

    /** The interactive shell, behind an interface so that JLine is loaded only when it opens. */
    public interface Shell {
        /** Runs the words first, if there are any, and returns the exit code once the user leaves. */
        int open(Session session, List<String> words, Host host);
    }

    public Dispatch(LineExecutor executor, Shell shell) {
        this.executor = executor;
        this.shell = shell;
    }

    public LineExecutor executor() {
        return executor;
    }

    public static boolean opensShell(Program program, AphelperSettings settings, List<String> words, Host host) {
        return switch (settings.mode()) {
            case SHELL -> true;
            case AUTO -> wantsLines(program, settings, words) && host.screen().isTerminal(Channel.IN);
            default -> false;
        };
    }

    public int start(List<String> words, Host host) {
        return opensShell(executor.program(), executor.settings(), words, host)
                ? shell.open(new Session(executor), words, host)
                : withoutTerminal(words, host);
    }

    public int withoutTerminal(List<String> words, Host host) {
        if (!wantsLines(executor.program(), executor.settings(), words)) {
            return host.asSystem(() -> executor.execute(words, host));
        }
        // A command that read standard input here would swallow the rest of the script.
        Host commands = host.withIn(InputStream.nullInputStream());
        return commands.asSystem(() -> {
            try {
                return new Script(new Session(executor), "standard input", host.in())
                        .run(commands)
                        .orElseGet(() -> {
                            host.out()
                                    .print(executor.interpreter(host)
                                            .help(executor.program().route()));
                            return 0;
                        });
            } catch (IOException failure) {
                executor.remark(Role.ERROR, "cannot read standard input: " + FileErrors.reason(failure), host);
                return 1;
            }
        });
    }

    private static boolean wantsLines(Program program, AphelperSettings settings, List<String> words) {
        return words.isEmpty()
                && program.root().function() == null
                && settings.mode() != AphelperSettings.Mode.ONE_SHOT;
    }
}
