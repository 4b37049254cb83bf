package io.github.aphelper.internal.entry.launch;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.entry.ProcessCaller;
import io.github.aphelper.internal.entry.mcp.ToolServer;
import io.github.aphelper.internal.entry.plan.LaunchPlan;
import io.github.aphelper.internal.entry.plan.ProcessRole;
import io.github.aphelper.internal.entry.resident.Resident;
import io.github.aphelper.internal.entry.service.AsyncTasks;
import io.github.aphelper.internal.entry.shell.ModeDispatcher;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.Signals;
import io.github.aphelper.internal.terminal.StandardStream;
import java.util.OptionalInt;
import java.util.concurrent.Semaphore;
import org.springframework.boot.CommandLineRunner;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.Ordered;

/** Runs what the {@link LaunchPlan} asks for once the context is up. In a test, it runs only arguments that the test gave. */
public final class DefinitionRunner implements CommandLineRunner, Ordered {
    private final ConfigurableApplicationContext context;
    private OptionalInt exitCode = OptionalInt.empty();

    public DefinitionRunner(ConfigurableApplicationContext context) {
        this.context = context;
    }

    /** After runners that have an order, and before those that have none. */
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
        LineExecutor executor = context.getBean(LineExecutor.class);
        if (plan.role().ownsProcess()) {
            // With a definition that is a bean, this is the first chance for a process tool.
            requireNonNull(LaunchPlanner.of(context.getBeanFactory()))
                    .runProcessTool(executor.settings(), executor.program());
            exitCode = OptionalInt.of(runForProcess(plan, executor, ProcessCaller.create()));
        } else if (!plan.line().words().isEmpty()) {
            ModeDispatcher.runWithoutShell(executor, plan.line().words(), ProcessCaller.create());
        }
    }

    /** Empty unless commands have run and the process is to end. */
    OptionalInt exitCode() {
        return exitCode;
    }

    private int runForProcess(LaunchPlan plan, LineExecutor executor, Caller caller) {
        int code = switch (plan.purpose()) {
            case MCP_SERVER -> serveTools(executor, caller);
            case RESIDENT -> Resident.serve(plan, context);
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

    private int serveTools(LineExecutor executor, Caller mcpCaller) {
        AsyncTasks tasks = context.getBean(AsyncTasks.class);
        return new ToolServer(
                        executor,
                        mcpCaller,
                        (code, agent) -> Signals.received() ? code : tasks.finishCall(code, executor, agent))
                .serve(AsyncTasks.shutdownTimeout(context.getEnvironment()));
    }

    /**
     * A signal's exit or a restart is under way on another thread. Returning would have Boot call runners on a closed
     * context.
     */
    private static void blockForever() {
        new Semaphore(0).acquireUninterruptibly();
    }
}
