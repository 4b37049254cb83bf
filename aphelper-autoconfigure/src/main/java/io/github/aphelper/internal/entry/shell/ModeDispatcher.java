package io.github.aphelper.internal.entry.shell;

import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.command.execution.HiddenFlag;
import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.command.execution.Settings;
import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.entry.StopOnSignal;
import io.github.aphelper.internal.entry.plan.LaunchPlan;
import io.github.aphelper.internal.run.Ending;
import io.github.aphelper.internal.run.Run;
import io.github.aphelper.internal.run.WayIn;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.StandardStream;
import java.util.List;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.ClassUtils;

/** Runs the words of a {@link LaunchPlan}: as one command line, as a script from standard input, or at a prompt. */
public final class ModeDispatcher {
    private ModeDispatcher() {}

    /** Returns whether the run shows a prompt. Without a terminal, it does so only with {@code aphelper.mode=shell}. */
    public static boolean opensPrompt(LaunchPlan plan, Settings settings, boolean inputIsTerminal) {
        return plan.purpose() == LaunchPlan.Purpose.SHELL
                && (inputIsTerminal || settings.mode() == AphelperProperties.Mode.SHELL);
    }

    /** Runs a {@code COMMAND} or {@code SHELL} plan for the process, and returns the exit code. */
    public static int run(
            LaunchPlan plan, LineExecutor executor, Caller caller, ConfigurableApplicationContext context) {
        List<String> words = plan.line().words();
        boolean readsLines = plan.purpose() == LaunchPlan.Purpose.SHELL;
        if (readsLines
                && opensPrompt(plan, executor.settings(), caller.terminal().isTerminal(StandardStream.IN))) {
            if (reportMissingSpringShell(executor, caller)) {
                return 1;
            }
            Run shell = Run.outermost(WayIn.SHELL, caller);
            return StopOnSignal.during(
                    shell,
                    executor,
                    caller,
                    () -> shell.perform(executor, () -> {
                                SessionStart start = SessionStart.of(executor, plan.wordsAfterFlag(), caller);
                                return InteractiveShell.open(
                                        new ShellSession(start.executor()), start.first(), shell, context);
                            })
                            .code());
        } else if (words.isEmpty()
                && executor.settings().mode() == AphelperProperties.Mode.AUTO
                && context.containsBean("webServerStartStop")
                && !caller.terminal().isTerminal(StandardStream.IN)) {
            executor.message(
                    Role.WARNING,
                    "this web application ends after its commands; set aphelper.mode=service to have it serve",
                    caller);
        }

        Run run = Run.outermost(WayIn.ONE_SHOT, caller.withIn(InterruptibleInput.of(caller.in())));
        return StopOnSignal.during(
                run,
                executor,
                caller,
                () -> runWithoutShell(executor, words, run).code());
    }

    /**
     * Runs a command line where no prompt can be shown. If the line would open the shell, standard input runs as a
     * script.
     */
    public static Ending runWithoutShell(LineExecutor executor, List<String> words, Run run) {
        Caller caller = run.caller();
        if (LaunchPlan.readsLines(words, executor.settings().mode(), executor.program())) {
            return run.perform(
                    executor,
                    () -> ScriptRunner.runStandardInput(executor, List.of(), run)
                            .orElseGet(() -> {
                                caller.out()
                                        .printText(executor.interpreter(caller)
                                                .help(executor.program().route()));
                                return 0;
                            }));
        } else if (HiddenFlag.named(words, executor.program(), executor.settings()) == HiddenFlag.SHELL) {
            return runScript(executor, words, HiddenFlag.SHELL, run);
        }
        return executor.execute(words, run);
    }

    /** Runs standard input as a script. {@code words} starts with {@code --aphelper-shell}, and {@code typed} is the flag to name in an error. */
    public static Ending runScript(LineExecutor executor, List<String> words, HiddenFlag typed, Run run) {
        return run.perform(
                executor,
                () -> ScriptRunner.runStandardInput(executor, words.subList(1, words.size()), run)
                        .orElseGet(() -> {
                            run.message(
                                    Role.ERROR,
                                    typed.flag() + ": standard input is not a terminal, and holds no command");
                            return 1;
                        }));
    }

    /** Prints an error and returns true if the application has excluded the library that the prompt needs. */
    public static boolean reportMissingSpringShell(LineExecutor executor, Caller caller) {
        boolean missing = !ClassUtils.isPresent(
                "org.springframework.shell.jline.PromptProvider", ModeDispatcher.class.getClassLoader());
        if (missing) {
            executor.message(
                    Role.ERROR,
                    "the interactive shell needs the dependency org.springframework.shell:spring-shell-jline",
                    caller);
        }
        return missing;
    }
}
