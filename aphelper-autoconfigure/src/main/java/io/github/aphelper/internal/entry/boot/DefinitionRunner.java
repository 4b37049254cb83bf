package io.github.aphelper.internal.entry.boot;

import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.entry.ProcessCaller;
import io.github.aphelper.internal.entry.mcp.ToolServer;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.Signals;
import java.util.concurrent.Semaphore;
import org.springframework.boot.CommandLineRunner;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.Ordered;

/** Runs the command line, the script or the shell. In a test it runs only arguments that the test gave. */
public final class DefinitionRunner implements CommandLineRunner, Ordered {
    private final ConfigurableApplicationContext context;

    public DefinitionRunner(ConfigurableApplicationContext context) {
        this.context = context;
    }

    /** After runners that have an order, and before those that have none. */
    @Override
    public int getOrder() {
        return Ordered.LOWEST_PRECEDENCE - 1;
    }

    @Override
    public void run(String... args) {
        Launch launch = Launch.of(context.getBeanFactory());
        if (launch == null
                || launch.purpose() != Launch.Purpose.COMMANDS
                || launch.exitCode().isPresent()) {
            return;
        }
        LineExecutor executor = context.getBean(LineExecutor.class);
        if (launch.role().ownsProcess()) {
            Caller caller = ProcessCaller.create();
            // Where a bean brings the definition, it is known only now that the line is one for a tool.
            launch.finish(context.getBean(EnvironmentSetup.class)
                    .runProcessTool(executor.settings(), executor.program())
                    .orElseGet(() -> runInContext(launch, executor, caller)));
            boolean restarting = launch.role() == ProcessRole.RESTARTABLE
                    && context.isClosed()
                    && ModeDispatcher.opensShell(executor.program(), executor.settings(), launch.words(), caller);
            if (restarting || Signals.isShuttingDown()) {
                blockForever();
            }
        } else if (!launch.words().isEmpty()) {
            launch.finish(ModeDispatcher.runWithoutShell(executor, launch.words(), ProcessCaller.create()));
        }
    }

    private int runInContext(Launch launch, LineExecutor executor, Caller caller) {
        Caller protocol = launch.mcpCaller();
        if (protocol != null) {
            AsyncTasks tasks = context.getBean(AsyncTasks.class);
            return new ToolServer(
                            executor,
                            protocol,
                            (code, agent) -> Signals.received() ? code : tasks.finishCall(code, executor, agent))
                    .serve(AsyncTasks.shutdownTimeout(context.getEnvironment()));
        }
        return launch.isResident()
                ? Resident.serve(launch, context)
                : ModeDispatcher.run(executor, launch.words(), caller, context);
    }

    /**
     * A signal's exit or a restart is under way on another thread. Returning would have Boot call runners on a closed
     * context.
     */
    private static void blockForever() {
        new Semaphore(0).acquireUninterruptibly();
    }
}
