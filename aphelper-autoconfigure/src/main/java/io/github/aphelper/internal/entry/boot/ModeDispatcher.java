package io.github.aphelper.internal.entry.boot;

import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.command.execution.HiddenFlag;
import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.command.execution.Settings;
import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.entry.shell.InteractiveShell;
import io.github.aphelper.internal.entry.shell.ScriptRunner;
import io.github.aphelper.internal.entry.shell.ShellSession;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.ChildProcesses;
import io.github.aphelper.internal.terminal.Platform;
import io.github.aphelper.internal.terminal.Signals;
import io.github.aphelper.internal.terminal.StandardStream;
import io.github.aphelper.internal.terminal.SystemStreams;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import org.springframework.context.ConfigurableApplicationContext;

/** Decides from the mode and the arguments whether a start runs one line, a script or the shell. */
public final class ModeDispatcher {
    private ModeDispatcher() {}

    static boolean opensShell(Program program, Settings settings, List<String> words, Caller caller) {
        return opensShell(program, settings, words, () -> caller.terminal().isTerminal(StandardStream.IN));
    }

    static boolean opensShell(Program program, Settings settings, List<String> words, BooleanSupplier inputIsTerminal) {
        HiddenFlag flag = HiddenFlag.named(words, program, settings);
        if (settings.mode() == AphelperProperties.Mode.SHELL) {
            return flag == null || flag == HiddenFlag.SHELL;
        }
        return (flag == HiddenFlag.SHELL || readsLines(program, settings, words)) && inputIsTerminal.getAsBoolean();
    }

    @SuppressWarnings("try")
    static int run(LineExecutor executor, List<String> words, Caller caller, ConfigurableApplicationContext context) {
        boolean asksForShell = HiddenFlag.named(words, executor.program(), executor.settings()) == HiddenFlag.SHELL;
        if (opensShell(executor.program(), executor.settings(), words, caller)) {
            List<String> first = words.subList(asksForShell ? 1 : 0, words.size());
            return SystemStreams.runProcessFor(
                    caller, () -> InteractiveShell.open(new ShellSession(executor), first, caller, context));
        } else if (words.isEmpty()
                && executor.settings().mode() == AphelperProperties.Mode.AUTO
                && context.containsBean("webServerStartStop")
                && !caller.terminal().isTerminal(StandardStream.IN)) {
            executor.message(
                    Role.WARNING,
                    "this web application ends after its commands; set aphelper.mode=service to have it serve",
                    caller);
        }
        boolean script = asksForShell || readsLines(executor.program(), executor.settings(), words);
        try (Signals.Handling ctrlC = leaveCtrlCToChildren(caller)) {
            return SystemStreams.runProcessFor(
                    script ? caller.withIn(InputStream.nullInputStream()) : caller,
                    () -> runWithoutShell(executor, words, caller));
        }
    }

    /** Otherwise the process would end, and the system shell and the child would both read keys. */
    private static Signals.Handling leaveCtrlCToChildren(Caller caller) {
        if (!caller.terminal().isTerminal(StandardStream.OUT)
                && !caller.terminal().isTerminal(StandardStream.IN)) {
            return () -> {};
        }
        ChildProcesses children = new ChildProcesses(Platform.current());
        Lock deciding = new ReentrantLock();
        Signals.Handling handling = Signals.handle("INT", usual -> {
            deciding.lock();
            try {
                if (!children.keepTerminal()) {
                    usual.run();
                }
            } finally {
                deciding.unlock();
            }
        });
        // A command whose child died of Ctrl-C may return first, and must not pass for a success.
        return () -> {
            deciding.lock();
            try {
                handling.close();
            } finally {
                deciding.unlock();
            }
        };
    }

    /** Where the shell would open, standard input is run as a script. */
    public static int runWithoutShell(LineExecutor executor, List<String> words, Caller caller) {
        if (readsLines(executor.program(), executor.settings(), words)) {
            return ScriptRunner.runStandardInput(executor, List.of(), caller).orElseGet(() -> {
                caller.out()
                        .print(executor.interpreter(caller)
                                .help(executor.program().route()));
                return 0;
            });
        } else if (HiddenFlag.named(words, executor.program(), executor.settings()) == HiddenFlag.SHELL) {
            return runScript(executor, words, HiddenFlag.SHELL, caller);
        }
        return executor.execute(words, caller);
    }

    /** Takes a line that starts with {@code --aphelper-shell}, and the flag that the user typed. */
    static int runScript(LineExecutor executor, List<String> words, HiddenFlag typed, Caller caller) {
        return ScriptRunner.runStandardInput(executor, words.subList(1, words.size()), caller)
                .orElseGet(() -> {
                    executor.message(
                            Role.ERROR, typed.flag() + ": standard input is no terminal, and holds no command", caller);
                    return 1;
                });
    }

    private static boolean readsLines(Program program, Settings settings, List<String> words) {
        return words.isEmpty()
                && program.root().function() == null
                && program.root().defaultChild() == null
                && settings.mode() != AphelperProperties.Mode.ONE_SHOT;
    }
}
