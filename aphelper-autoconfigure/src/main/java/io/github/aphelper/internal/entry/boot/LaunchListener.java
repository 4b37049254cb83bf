package io.github.aphelper.internal.entry.boot;

import static java.util.Objects.requireNonNull;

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
    private final String[] original;
    private @Nullable Launch launch;

    public LaunchListener(SpringApplication application, String[] args) {
        this.application = application;
        this.args = args;
        this.original = args.clone();
    }

    /** Last, so that the application's own runners and listeners have had their turn before the process ends. */
    @Override
    public int getOrder() {
        return Ordered.LOWEST_PRECEDENCE;
    }

    @Override
    public void starting(ConfigurableBootstrapContext bootstrap) {
        launch = bootstrap.getOrElseSupply(Launch.class, () -> new Launch(args));
        requireNonNull(launch).preload(Preloader.Stage.ENVIRONMENT);
        // Boot's own parser is about to throw on an option without a name. The word is put back right after.
        Arrays.setAll(args, i -> args[i].startsWith("--=") ? "" : args[i]);
        EnvironmentSetup setup = new EnvironmentSetup(requireNonNull(launch), application);
        int configData = EnvironmentPostProcessorApplicationListener.DEFAULT_ORDER;
        application.addListeners(
                new Stage(configData - 1, bootstrap, environment -> {
                    System.arraycopy(original, 0, args, 0, args.length);
                    setup.beforeConfigFiles(environment);
                }),
                new Stage(configData + 1, bootstrap, environment -> setup.afterConfigFiles(environment, original)));
    }

    @Override
    public void environmentPrepared(ConfigurableBootstrapContext bootstrap, ConfigurableEnvironment environment) {
        if (requireNonNull(launch).isActive()) {
            QuietLogs.moveToStandardError(environment, application.getClassLoader());
        }
    }

    @Override
    public void contextPrepared(ConfigurableApplicationContext context) {
        context.getBeanFactory().registerSingleton(Launch.class.getName(), requireNonNull(launch));
    }

    @Override
    public void ready(ConfigurableApplicationContext context, @Nullable Duration timeTaken) {
        OptionalInt code = requireNonNull(launch).exitCode();
        // A context that is closed already was closed by a signal, whose own exit is under way, or by the command.
        if (code.isPresent() && launch.ownsProcess() && !isShuttingDown()) {
            System.exit(context.isClosed() ? code.getAsInt() : SpringApplication.exit(context, code::getAsInt));
        }
    }

    private static boolean isShuttingDown() {
        try {
            Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
            return false;
        } catch (IllegalStateException underWay) {
            return true;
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
