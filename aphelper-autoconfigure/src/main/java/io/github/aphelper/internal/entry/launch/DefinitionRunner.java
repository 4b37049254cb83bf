package io.github.aphelper.internal.entry.launch;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.command.execution.HiddenFlag;
import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.outcome.LineInterpreter;
import io.github.aphelper.internal.entry.ProcessCaller;
import io.github.aphelper.internal.entry.config.UnknownProperties;
import io.github.aphelper.internal.entry.hold.HeldBackWork;
import io.github.aphelper.internal.entry.launcher.LauncherScript;
import io.github.aphelper.internal.entry.mcp.ToolServer;
import io.github.aphelper.internal.entry.plan.LaunchPlan;
import io.github.aphelper.internal.entry.plan.ProcessRole;
import io.github.aphelper.internal.entry.resident.Resident;
import io.github.aphelper.internal.entry.shell.ModeDispatcher;
import io.github.aphelper.internal.entry.shell.SessionStart;
import io.github.aphelper.internal.run.Ending;
import io.github.aphelper.internal.run.Run;
import io.github.aphelper.internal.run.WayIn;
import io.github.aphelper.internal.support.async.AsyncTasks;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.Signals;
import io.github.aphelper.internal.terminal.StandardStream;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Semaphore;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.CommandLineRunner;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.Ordered;

/** Runs what the {@link LaunchPlan} asks for once the context is up. In a test, it runs only arguments that the test gave. */
public final class DefinitionRunner implements CommandLineRunner, Ordered {
    private final ConfigurableApplicationContext context;
    private final ObjectProvider<LineExecutor> executors;
    private final ObjectProvider<AsyncTasks> tasks;
    private OptionalInt exitCode = OptionalInt.empty();

    public DefinitionRunner(
            ConfigurableApplicationContext context,
            ObjectProvider<LineExecutor> executors,
            ObjectProvider<AsyncTasks> tasks) {
        this.executors = executors;
        this.tasks = tasks;
        this.context = context;
    }

    /** Runs the command after the runners that have an order, and before those that have none. */
    @Override
    public int getOrder() {
        return Ordered.LOWEST_PRECEDENCE - 1;
    }

    /** A plan that holds back work has run already: {@link LaunchListener} does not wait for Boot's runners. */
    @Override
    public void run(String... args) {
        if (!LaunchPlanner.planOf(context.getBeanFactory()).holdsBackWork()) {
            runPlan();
        }
    }

    void runPlan() {
        LaunchPlan plan = LaunchPlanner.planOf(context.getBeanFactory());
        if (!plan.runsCommands()) {
            return;
        }
        LineExecutor executor = executors.getObject();
        if (plan.role().ownsProcess()) {
            // With a definition that is a bean, this is the first chance for a process tool.
            requireNonNull(LaunchPlanner.of(context.getBeanFactory()))
                    .runProcessTool(executor.settings(), executor.program());
            Caller caller = ProcessCaller.create();
            warnOfSettings(plan, caller);
            int code = plan.flag() == HiddenFlag.STARTUP
                    ? StartupTool.run(plan, executor, requireNonNull(HeldBackWork.of(context)), caller)
                    : runForProcess(plan, executor, caller);
            if (code == 0 && plan.flag() == null) {
                LauncherScript.keepRecordedClasses();
            }
            exitCode = OptionalInt.of(code);
        } else if (!plan.line().words().isEmpty()) {
            ModeDispatcher.runWithoutShell(executor, plan.line().words(), Run.of(WayIn.TEST, ProcessCaller.create()));
        }
    }

    /** Returns the process's exit code once the commands have run, or empty if the process goes on. */
    OptionalInt exitCode() {
        return exitCode;
    }

    /** Waits for the tasks that no run has waited for, and returns the process's exit code. */
    int drain(int code) {
        if (context.isClosed() || tasks.getObject().drain()) {
            return code;
        }
        Ending ending = Ending.withUnfinishedTasks(code);
        executors.getObject().message(Role.ERROR, requireNonNull(ending.error()), ProcessCaller.create());
        return ending.code();
    }

    /** A setting that has no effect is reported on every run. The check counts these itself, and a completion must stay quiet. */
    private void warnOfSettings(LaunchPlan plan, Caller caller) {
        List<Diagnostic> warnings = new ArrayList<>(new UnknownProperties(context.getEnvironment()).warnings());
        HeldBackWork work = HeldBackWork.of(context);
        if (work != null) {
            warnings.addAll(work.unmatchedEntries());
        }
        if (!warnings.isEmpty() && plan.flag() != HiddenFlag.CHECK && plan.flag() != HiddenFlag.COMPLETE) {
            caller.err().printText(Diagnostic.report(warnings, "warning") + "\n");
        }
    }

    private int runForProcess(LaunchPlan plan, LineExecutor executor, Caller caller) {
        int code = switch (plan.purpose()) {
            case MCP_SERVER -> serveTools(plan.wordsAfterFlag(), executor, caller);
            case RESIDENT -> Resident.serve(plan, context, executor);
            default -> ModeDispatcher.run(plan, executor, caller, context);
        };
        boolean restarting = plan.role() == ProcessRole.RESTARTABLE
                && context.isClosed()
                && ModeDispatcher.opensPrompt(
                        plan, executor.settings(), caller.terminal().isTerminal(StandardStream.IN));
        if (restarting || Signals.isShuttingDown()) {
            blockForever();
        }
        return code;
    }

    private static int serveTools(List<String> words, LineExecutor executor, Caller caller) {
        SessionStart start = SessionStart.of(executor, words, caller);
        if (!words.isEmpty() && start.executor().equals(executor)) {
            executor.message(
                    Role.ERROR,
                    HiddenFlag.MCP.flag() + ": expected no further arguments, apart from the program's own options",
                    caller);
            return LineInterpreter.USAGE_ERROR;
        }
        return new ToolServer(start.executor(), caller).serveUntilSignal();
    }

    /**
     * A signal's exit or a restart is under way on another thread. Returning would have Boot call runners on a closed
     * context.
     */
    private static void blockForever() {
        new Semaphore(0).acquireUninterruptibly();
    }
}
