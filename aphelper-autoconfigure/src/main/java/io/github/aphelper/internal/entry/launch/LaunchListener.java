package io.github.aphelper.internal.entry.launch;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.DefinitionException;
import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.command.execution.InvalidSettingException;
import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.entry.ProcessCaller;
import io.github.aphelper.internal.entry.aot.ConditionRecorder;
import io.github.aphelper.internal.entry.attach.AttachEndpoint;
import io.github.aphelper.internal.entry.config.SettingsBinder;
import io.github.aphelper.internal.entry.config.UnknownProperties;
import io.github.aphelper.internal.entry.early.EarlyAnswer;
import io.github.aphelper.internal.entry.hold.HeldBackWork;
import io.github.aphelper.internal.entry.plan.LaunchPlan;
import io.github.aphelper.internal.entry.plan.ProcessRole;
import io.github.aphelper.internal.entry.service.QuietLogs;
import io.github.aphelper.internal.support.async.AsyncTasks;
import io.github.aphelper.internal.terminal.Registration;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringApplicationRunListener;
import org.springframework.boot.bootstrap.ConfigurableBootstrapContext;
import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.boot.support.EnvironmentPostProcessorApplicationListener;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.core.env.ConfigurableEnvironment;

/** Calls the {@link LaunchPlanner} at each step of a {@code SpringApplication}'s run, and ends the process after the commands. */
public final class LaunchListener implements SpringApplicationRunListener, Ordered {
    /** Whether a context has come up in this JVM. Devtools keep this class across restarts. */
    private static volatile boolean anyStarted;

    private final SpringApplication application;
    private final String[] args;
    private @Nullable LaunchPlanner planner;
    private @Nullable DefinitionRunner runner;

    /** Hides the unneeded runners. If the JVM goes on after the command, as in a test, Boot would create and call them all. */
    private Registration runners = () -> {};

    public LaunchListener(SpringApplication application, String[] args) {
        if (!BootStarter.hasBoot4()) {
            BootStarter.refuseBoot3(ProcessRole.detect(1));
        }
        this.application = application;
        this.args = args;
    }

    /** Comes last, so that the application's own listeners run before the process ends. */
    @Override
    public int getOrder() {
        return Ordered.LOWEST_PRECEDENCE;
    }

    @Override
    public void starting(ConfigurableBootstrapContext bootstrap) {
        Launch begun = bootstrap.getOrElse(Launch.class, null);
        Launch launch = begun != null ? begun : new Launch(ProcessRole.detect(1), args);
        Class<?> main = application.getMainApplicationClass();
        if (begun == null && main != null && launch.role().ownsProcess()) {
            EarlyAnswer.prepareIfCommand(launch.typed(), main, application.getClassLoader(), launch.definitions());
        }
        // Boot's own parser is about to throw on an option without a name. The word is put back right after.
        String[] original = args.clone();
        Arrays.setAll(args, i -> args[i].startsWith("--=") && launch.role() != ProcessRole.SECONDARY ? "" : args[i]);
        int configData = EnvironmentPostProcessorApplicationListener.DEFAULT_ORDER;
        application.addListeners(
                new Stage(configData - 1, bootstrap, environment -> {
                    System.arraycopy(original, 0, args, 0, args.length);

                    planner = new LaunchPlanner(launch, application, environment);
                    planner.beforeConfigFiles();
                }),
                new Stage(configData + 1, bootstrap, environment -> planOrExit(launch)));
    }

    private void planOrExit(Launch launch) {
        try {

            requireNonNull(planner).afterConfigFiles();
        } catch (DefinitionException | InvalidSettingException fault) {
            if (!launch.role().ownsProcess()) {
                throw fault;
            }
            ProcessCaller.create().err().printText(fault.getMessage() + "\n");
            System.exit(1);
        }
    }

    @Override
    public void environmentPrepared(ConfigurableBootstrapContext bootstrap, ConfigurableEnvironment environment) {
        if (requireNonNull(planner).plan().runsCommands()) {
            QuietLogs.moveToStandardError(
                    environment,
                    application.getClassLoader(),
                    SettingsBinder.mode(environment) == AphelperProperties.Mode.SERVICE);
        }
    }

    @Override
    public void contextPrepared(ConfigurableApplicationContext context) {
        context.getBeanFactory().registerSingleton(LaunchPlanner.class.getName(), requireNonNull(planner));
        context.addBeanFactoryPostProcessor(beans -> requireNonNull(planner).inContext(context));
        if (LaunchPlanner.isAotStep()) {
            context.getBeanFactory()
                    .registerSingleton(ConditionRecorder.class.getName(), ConditionRecorder.install(context));
        }
    }

    /** A plan that holds back work runs here, and ends the process before Boot calls the application's runners. */
    @Override
    public void started(ConfigurableApplicationContext context, @Nullable Duration timeTaken) {
        LaunchPlan plan = requireNonNull(planner).plan();
        if (plan.role().ownsProcess()) {
            markStarted();
        }
        if (!plan.runsCommands() && plan.role() != ProcessRole.SECONDARY) {
            new UnknownProperties(context.getEnvironment())
                    .warnings()
                    .forEach(warning -> LogFactory.getLog(LaunchListener.class)
                            .warn(Diagnostic.report(List.of(warning), "warning")));
        }
        if (plan.acceptsAttach()) {
            AttachEndpoint.open(plan, context, planner.settings(), application.getMainApplicationClass());
        }
        if (plan.holdsBackWork()) {
            runner = new DefinitionRunner(
                    context, context.getBeanProvider(LineExecutor.class), context.getBeanProvider(AsyncTasks.class));
            runner.runPlan();
            exitIfFinished(context);
        } else if (plan.runsCommands()) {
            runner = context.getBeanProvider(DefinitionRunner.class).getIfAvailable();
        }
        HeldBackWork work = HeldBackWork.of(context);
        runners = work == null ? runners : work.hideUnneededRunners();
    }

    @Override
    public void ready(ConfigurableApplicationContext context, @Nullable Duration timeTaken) {
        runners.close();
        exitIfFinished(context);
    }

    private static void markStarted() {
        anyStarted = true;
    }

    /** Devtools would end the JVM with 0 after a failure. Once they have restarted the shell, they wait for the next change instead. */
    @Override
    public void failed(@Nullable ConfigurableApplicationContext context, Throwable failure) {
        if (planner != null
                && planner.reportFailure(failure, context)
                && planner.plan().role() == ProcessRole.RESTARTABLE
                && (!anyStarted || planner.plan().purpose() == LaunchPlan.Purpose.COMMAND)) {
            System.exit(1);
        }
    }

    /** Ends the process if its commands have run. The command may have closed the context already. */
    private void exitIfFinished(ConfigurableApplicationContext context) {
        if (runner != null && runner.exitCode().isPresent()) {
            int last = runner.drain(runner.exitCode().getAsInt());
            System.exit(context.isClosed() ? last : SpringApplication.exit(context, () -> last));
        }
    }

    /** Runs a step just before or after Boot loads the configuration. It is not a record, because a record's hash code is slow to link. */
    private static final class Stage implements ApplicationListener<ApplicationEnvironmentPreparedEvent>, Ordered {
        private final int order;
        private final ConfigurableBootstrapContext run;
        private final Consumer<ConfigurableEnvironment> step;

        Stage(int order, ConfigurableBootstrapContext run, Consumer<ConfigurableEnvironment> step) {
            this.order = order;
            this.run = run;
            this.step = step;
        }

        @Override
        public int getOrder() {
            return order;
        }

        @Override
        public void onApplicationEvent(ApplicationEnvironmentPreparedEvent event) {
            if (event.getBootstrapContext().equals(run)) {
                step.accept(event.getEnvironment());
            }
        }
    }
}
