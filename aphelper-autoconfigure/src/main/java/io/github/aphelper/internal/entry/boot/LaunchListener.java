package io.github.aphelper.internal.entry.boot;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.command.execution.LineExecutor;
import java.time.Duration;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.Consumer;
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

/** Follows a {@code SpringApplication} through its run. Without a definition it leaves everything as it was. */
public final class LaunchListener implements SpringApplicationRunListener, Ordered {
    private final SpringApplication application;
    private final String[] args;
    private @Nullable Launch launch;
    private @Nullable EnvironmentSetup setup;

    public LaunchListener(SpringApplication application, String[] args) {
        if (!BootStarter.hasBoot4()) {
            BootStarter.refuseBoot3(ProcessRole.detect(1));
        }
        this.application = application;
        this.args = args;
    }

    /** Last, so that the application's own listeners have had their turn before the process ends. */
    @Override
    public int getOrder() {
        return Ordered.LOWEST_PRECEDENCE;
    }

    @Override
    public void starting(ConfigurableBootstrapContext bootstrap) {
        Launch begun = bootstrap.getOrElse(Launch.class, null);
        Launch current = begun != null ? begun : new Launch(args, ProcessRole.detect(1));
        launch = current;
        Class<?> main = application.getMainApplicationClass();
        if (current.isSecondaryApplication()) {
            return;
        } else if (begun == null
                && main != null
                && EarlySettings.read(current, main, application.getClassLoader()) != null) {
            current.preload(Preloader.Stage.ENVIRONMENT);
        }
        // Boot's own parser is about to throw on an option without a name. The word is put back right after.
        String[] original = args.clone();
        Arrays.setAll(args, i -> args[i].startsWith("--=") ? "" : args[i]);
        int configData = EnvironmentPostProcessorApplicationListener.DEFAULT_ORDER;
        application.addListeners(
                new Stage(configData - 1, bootstrap, environment -> {
                    System.arraycopy(original, 0, args, 0, args.length);
                    setup = new EnvironmentSetup(current, application, environment);
                    setup.beforeConfigFiles();
                }),
                new Stage(
                        configData + 1,
                        bootstrap,
                        environment -> requireNonNull(setup).afterConfigFiles()));
    }

    @Override
    public void environmentPrepared(ConfigurableBootstrapContext bootstrap, ConfigurableEnvironment environment) {
        if (requireNonNull(launch).purpose() == Launch.Purpose.COMMANDS) {
            QuietLogs.moveToStandardError(
                    environment,
                    application.getClassLoader(),
                    SettingsBinder.mode(environment) == AphelperProperties.Mode.SERVICE);
        }
    }

    @Override
    public void contextPrepared(ConfigurableApplicationContext context) {
        context.getBeanFactory().registerSingleton(Launch.class.getName(), requireNonNull(launch));
        if (setup != null) {
            context.addBeanFactoryPostProcessor(new ContextSetup(launch, setup, context));
        }
    }

    /** Commands that run alone do so here, and the process ends before Boot calls the runners. */
    @Override
    public void started(ConfigurableApplicationContext context, @Nullable Duration timeTaken) {
        if (AttachEndpoint.isWanted(requireNonNull(launch), context.getEnvironment())) {
            AttachEndpoint.open(launch, context, application.getMainApplicationClass());
        }
        if (launch.isIsolated()) {
            new DefinitionRunner(context).run();
            exit(context);
        }
    }

    @Override
    public void ready(ConfigurableApplicationContext context, @Nullable Duration timeTaken) {
        exit(context);
    }

    /** A context that is closed already was closed by the command. */
    private void exit(ConfigurableApplicationContext context) {
        OptionalInt code = requireNonNull(launch).exitCode();
        if (code.isPresent() && launch.role().ownsProcess()) {
            int last = context.isClosed()
                    ? code.getAsInt()
                    : context.getBean(AsyncTasks.class)
                            .finishProcess(code.getAsInt(), context.getBean(LineExecutor.class));
            System.exit(context.isClosed() ? last : SpringApplication.exit(context, () -> last));
        }
    }

    /** One step of this run among the listeners that prepare the environment. A record's hash code is slow to link. */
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
