package io.github.aphelper.internal.entry.boot;

import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.command.execution.Settings;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.entry.shell.InteractiveShell;
import io.github.aphelper.internal.entry.shell.ScriptRunner;
import io.github.aphelper.internal.entry.shell.ShellSession;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.StandardStream;
import io.github.aphelper.internal.terminal.SystemStreams;
import java.io.InputStream;
import java.util.List;
import org.springframework.context.ConfigurableApplicationContext;

/** Decides from the mode and the arguments whether a start runs one line, a script or the shell. */
public final class ModeDispatcher {
    private ModeDispatcher() {}

    static boolean opensShell(Program program, Settings settings, List<String> words, Caller caller) {
        return settings.mode() == AphelperProperties.Mode.SHELL
                || (readsLines(program, settings, words) && caller.terminal().isTerminal(StandardStream.IN));
    }

    static int run(LineExecutor executor, List<String> words, Caller caller, ConfigurableApplicationContext context) {
        if (opensShell(executor.program(), executor.settings(), words, caller)) {
            return SystemStreams.runProcessFor(
                    caller, () -> InteractiveShell.open(new ShellSession(executor), words, caller, context));
        }
        boolean script = readsLines(executor.program(), executor.settings(), words);
        return SystemStreams.runProcessFor(
                script ? caller.withIn(InputStream.nullInputStream()) : caller,
                () -> runWithoutShell(executor, words, caller));
    }

    public static int runWithoutShell(LineExecutor executor, List<String> words, Caller caller) {
        return readsLines(executor.program(), executor.settings(), words)
                ? ScriptRunner.runStandardInput(executor, caller)
                : executor.execute(words, caller);
    }

    private static boolean readsLines(Program program, Settings settings, List<String> words) {
        return words.isEmpty()
                && program.root().function() == null
                && settings.mode() != AphelperProperties.Mode.ONE_SHOT;
    }
}
