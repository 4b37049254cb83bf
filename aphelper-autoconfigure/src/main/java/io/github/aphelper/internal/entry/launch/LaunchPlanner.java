package io.github.aphelper.internal.entry.launch;

import io.github.aphelper.DefinitionException;
import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.command.execution.HiddenFlag;
import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.command.execution.ProcessKind;
import io.github.aphelper.internal.command.execution.Settings;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.parse.PropertyValues;
import io.github.aphelper.internal.entry.ProcessCaller;
import io.github.aphelper.internal.entry.config.ArgumentFilter;
import io.github.aphelper.internal.entry.config.AutoConfigurationStatus;
import io.github.aphelper.internal.entry.config.SettingsBinder;
import io.github.aphelper.internal.entry.config.StartContext;
import io.github.aphelper.internal.entry.early.DefinitionCache;
import io.github.aphelper.internal.entry.early.EarlyAnswer;
import io.github.aphelper.internal.entry.early.Preloader;
import io.github.aphelper.internal.entry.early.StartupHooks;
import io.github.aphelper.internal.entry.hold.HeldBackWork;
import io.github.aphelper.internal.entry.plan.BootArguments;
import io.github.aphelper.internal.entry.plan.CommandLine;
import io.github.aphelper.internal.entry.plan.LaunchPlan;
import io.github.aphelper.internal.entry.plan.ProcessRole;
import io.github.aphelper.internal.entry.service.QuietLogs;
import io.github.aphelper.internal.entry.service.ServiceProperties;
import io.github.aphelper.internal.entry.service.SqlToLog;
import io.github.aphelper.internal.support.async.AsyncTasks;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.config.SingletonBeanRegistry;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.aot.AbstractAotProcessor;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;

/**
 * Collects the inputs of the {@link LaunchPlan} from Boot, and applies the plan. It is the only class that sets the plan.
 *
 * <p>Usually the configuration files tell everything, and {@link #afterConfigFiles} makes the only plan. The run is planned again
 * when the context knows more: {@link #inContext} sees a {@code @PropertySource} or that the starter is inactive, and
 * {@link #withFinalDefinition} sees a definition that is a bean.
 */
public final class LaunchPlanner implements ProcessKind.Source {
    private final Launch launch;
    private final SpringApplication application;
    private final ConfigurableEnvironment environment;
    private final ArgumentFilter arguments;
    private final LaunchRefusals refusals;
    private final SettingsBinder binder = new SettingsBinder();
    private LaunchPlan plan;
    private boolean configured;

    /** Stays null unless the definition has {@code sets} or {@code properties}. */
    private @Nullable StartOptions options;

    LaunchPlanner(Launch launch, SpringApplication application, ConfigurableEnvironment environment) {
        this.launch = launch;
        this.application = application;
        this.environment = environment;
        this.arguments = new ArgumentFilter(launch.typed(), application, environment);
        this.refusals = new LaunchRefusals(launch, application, environment);
        this.plan = LaunchPlan.ordinary(launch.role(), launch.typed());
    }

    /** Returns the context's own planner, or null if no {@code SpringApplication} created the context. */
    static @Nullable LaunchPlanner of(SingletonBeanRegistry beans) {
        return (LaunchPlanner) beans.getSingleton(LaunchPlanner.class.getName());
    }

    /** Returns a context's plan. A context that no {@code SpringApplication} created counts as a test's. */
    static LaunchPlan planOf(SingletonBeanRegistry beans) {
        LaunchPlanner planner = of(beans);
        return planner == null ? LaunchPlan.ordinary(ProcessRole.TEST, List.of()) : planner.plan;
    }

    @Override
    public ProcessKind processKind() {
        return plan.processKind();
    }

    /** Loads the definition at a location, or reuses it if the start has loaded it already. */
    public static Program loadDefinition(String location, ConfigurableApplicationContext context) {
        LaunchPlanner planner = of(context.getBeanFactory());
        return (planner == null ? new DefinitionCache() : planner.launch.definitions())
                .load(location, context.getClassLoader());
    }

    LaunchPlan plan() {
        return plan;
    }

    Settings settings() {
        return binder.settings();
    }

    /** Prints why the start has failed, unless the run is a server's or an ordinary application's. Returns whether it did. */
    boolean reportFailure(Throwable failure, @Nullable ConfigurableApplicationContext context) {
        // A configuration that cannot be loaded hides what the run is for, so it is reported as for a command.
        boolean reported = launch.role().ownsProcess() && (plan.runsCommands() || !configured);
        if (reported) {
            boolean traceTyped = !configured && launch.typed().contains("--aphelper.stack-trace=true");
            Program program = plan.runsCommands() ? launch.definitions().loaded() : null;
            String prog = program == null ? null : settings().named(program).name();
            StartupFailure.print(
                    failure,
                    context,
                    environment,
                    prog,
                    configured ? null : arguments.findMalformedFile(),
                    traceTyped,
                    options == null ? text -> text : options::maskSecrets);
        }
        return reported;
    }

    void beforeConfigFiles() {
        if (launch.role() != ProcessRole.SECONDARY) {
            arguments.filterWhileLoading(this::divide);
            Program known = launch.definitions().loaded();
            if (known == null || PropertyValues.areUsedIn(known.root())) {
                applyOptions(arguments.preview());
            }
        }
    }

    /** An option may choose the profiles, so its value must be there before Boot loads the configuration that names the definition. */
    private void applyOptions(ArgumentFilter.Preview preview) {
        try {
            CommandLine line = divide(preview.configured(), preview.allowed());
            Program program = line == null || line.serves() ? null : definition(preview.configured());
            if (line != null && program != null && PropertyValues.areUsedIn(program.root())) {
                options = new StartOptions(
                        environment,
                        program,
                        line,
                        SettingsBinder.mode(preview.configured()),
                        launch.role().ownsProcess());
                options.beforeConfigFiles(preview.configured());
            }
        } catch (DefinitionException reportedWithTheRealConfiguration) {
            options = null;
        }
    }

    /** Refuses a definition with {@code sets} or {@code properties} that was found too late for them to take effect. */
    private void refuseLateDefinition(@Nullable Program program) {
        if (launch.role().ownsProcess()
                && program != null
                && (options == null ? PropertyValues.areUsedIn(program.root()) : !options.isFor(program))) {
            throw refusals.fault(
                    "aphelper.definition",
                    "'sets' and 'properties' need a definition that is known before the configuration is loaded",
                    "name it in a local configuration file that no option chooses, and not in a bean");
        }
    }

    void afterConfigFiles() {
        configured = true;
        if (options != null) {
            options.afterConfigFiles();
        }
        CommandLine line =
                launch.role() == ProcessRole.SECONDARY ? null : divide(arguments.showAllowed(), arguments.allowed());
        arguments.show(line);
        if (line == null) {
            refusals.refuseHiddenFlag();
            return;
        }
        boolean service = SettingsBinder.mode(environment) == AphelperProperties.Mode.SERVICE;
        ServiceProperties.add(environment, line.serves(), service);
        Settings settings = binder.bind(environment);
        Program program = line.serves() ? null : definition(environment);
        plan = LaunchPlan.of(launch.role(), line, settings, program);
        if (!plan.runsCommands()) {
            return;
        } else if (launch.role().ownsProcess()) {
            refusals.refuseJarMode();
            refusals.refuseTakenArgument();
            boolean defined =
                    program != null || declaresCli() || (plan.flag() == HiddenFlag.ATTACH && hasMode(environment));
            if (defined && AutoConfigurationStatus.of(application, environment) == AutoConfigurationStatus.ACTIVE) {
                runProcessTool(settings, program);
                refuseLateDefinition(program);
                EarlyAnswer.afterConfiguration(
                        plan,
                        launch.definitions(),
                        settings,
                        program,
                        options == null ? null : new StartContext(ProcessCaller.create(), environment));
            }
            if (plan.flag() == HiddenFlag.STARTUP) {
                StartupTool.announce(plan, settings, program);
            }
            if (options != null) {
                options.askForMissingValues();
            }
            if (service
                    && (plan.purpose() == LaunchPlan.Purpose.COMMAND || plan.purpose() == LaunchPlan.Purpose.SHELL)) {
                ProcessCaller.keepStandardOutputForCommands();
            }
            refusals.checkGeneratedBeans(service);
            Preloader.start(Preloader.Stage.CONTEXT);
        }
        if (plan.holdsBackWork()) {
            HeldBackWork.keepPidFile(application);
        }
        QuietLogs.addDefaults(
                environment, application.getClassLoader(), service, plan.purpose() == LaunchPlan.Purpose.MCP_SERVER);
    }

    /** Called once the bean definitions show whether the starter is active, and before any bean is created. */
    void inContext(ConfigurableApplicationContext context) {
        ConfigurableListableBeanFactory beans = context.getBeanFactory();
        if (!beans.containsBeanDefinition("aphelperExecutor")) {
            refusals.refuseHiddenFlag();
            refusals.refuseCommandWithoutDefinition(plan);
            if (plan.purpose() != LaunchPlan.Purpose.ORDINARY) {
                plan = LaunchPlan.ordinary(launch.role(), launch.typed());
                arguments.show(null);
            }
            return;
        }
        if (isAotStep()) {
            // A run installs what follows for itself, and Spring could not generate code for it.
            return;
        }
        launch.role().claimProcess();
        // A test may change a property source in place.
        if (!launch.role().ownsProcess() || binder.isOutdated(context.getEnvironment())) {
            planWithLateProperties(context);
        }
        binder.registerProperties(beans);
        if (launch.role().ownsProcess() && plan.purpose() == LaunchPlan.Purpose.PROCESS_TOOL && hasMode(environment)) {
            // A scanned bean supplies the definition. The tool does not wait for it, which could migrate a database.
            runProcessTool(settings(), null);
        }
        if (plan.takesCalls()) {
            AsyncTasks.followReactor(context.getClassLoader());
        }
        if (settings().mode() == AphelperProperties.Mode.SERVICE && (plan.runsCommands() || plan.acceptsAttach())) {
            SqlToLog.install(beans);
        }
        boolean onlyNeeded = plan.createsOnlyNeeded()
                || (launch.role() == ProcessRole.TEST && SettingsBinder.testAsksForNeededBeans(environment));
        if (plan.holdsBackWork() || onlyNeeded) {
            HeldBackWork.install(context, settings(), plan.flag(), onlyNeeded);
        }
    }

    /** Plans again after a late property source. By now the banner is printed, and the conditions have chosen their beans. */
    private void planWithLateProperties(ConfigurableApplicationContext context) {
        Settings settings = binder.bind(context.getEnvironment());
        if (plan.purpose() != LaunchPlan.Purpose.ORDINARY) {
            replan(plan.line(), settings, plan.line().serves() ? null : definition(environment));
            return;
        }
        replan(CommandLine.of(launch.typed(), arguments.allowed(), settings.mode(), null), settings, null);
        if (plan.runsCommands() && OnRunModeCondition.hasChosenForServing(context.getBeanFactory())) {
            throw refusals.fault(
                    "aphelper.mode",
                    "this property is set too late, so the command got the beans of a server",
                    "set aphelper.mode in application.properties; a @PropertySource is read after the conditions");
        } else if (plan.runsCommands()) {
            refusals.checkLoadedBeans();
            QuietLogs.moveToStandardError(environment, application.getClassLoader(), false);
        }
    }

    /** Plans with the final definition. One from a bean may declare a flag that was taken for Boot's so far. */
    void withFinalDefinition(BeanFactory beans) {
        if (!beans.containsBean("aphelperCli")
                && launch.role().ownsProcess()
                && launch.definitions().loaded() != null) {
            throw refusals.fault(
                    "aphelper.definition",
                    "the application also has a Cli bean, so help and commands would come from different definitions",
                    "remove the property or the bean");
        }
        LineExecutor executor = beans.getBean(LineExecutor.class);
        refuseLateDefinition(executor.program());
        Settings settings = executor.settings();
        replan(
                CommandLine.ofCommand(launch.typed(), arguments.allowed(), settings.mode(), executor.program()),
                settings,
                executor.program());
    }

    private void replan(CommandLine line, Settings settings, @Nullable Program program) {
        plan = LaunchPlan.of(launch.role(), line, settings, program);
        arguments.show(plan.runsCommands() ? line : null);
    }

    /** Runs the plan's process tool, if it has one that can run now, and ends the process. */
    void runProcessTool(Settings settings, @Nullable Program program) {
        new ProcessTools(plan, environment, settings, program, application.getMainApplicationClass())
                .run()
                .ifPresent(System::exit);
    }

    /** Divides the arguments between Boot and the definition. Returns null if this configuration leaves the starter out of the run. */
    private @Nullable CommandLine divide(Environment configured, BootArguments allowed) {
        AphelperProperties.Mode mode = SettingsBinder.mode(configured);
        // Before there is a context, a mode or a method of the main class shows that a bean will supply the definition.
        boolean defined = SettingsBinder.definition(configured) != null
                || hasMode(configured)
                || declaresCli()
                || refusals.hiddenFlag(configured) != null;
        if (!defined
                || mode == AphelperProperties.Mode.NONE
                || AutoConfigurationStatus.of(application, configured) == AutoConfigurationStatus.INACTIVE) {
            return null;
        }
        try {
            return CommandLine.of(
                    launch.typed(), allowed, mode, launch.typed().isEmpty() ? null : definition(configured));
        } catch (DefinitionException reportedWhenACommandNeedsIt) {
            return CommandLine.of(launch.typed(), allowed, mode, null);
        }
    }

    /** Loads the definition that the configuration names. Returns null if a bean supplies the definition. */
    private @Nullable Program definition(Environment configured) {
        String location = SettingsBinder.definition(configured);
        return location == null || declaresCli()
                ? null
                : launch.definitions().load(location, application.getClassLoader());
    }

    private static boolean hasMode(Environment configured) {
        return configured.containsProperty("aphelper.mode");
    }

    private boolean declaresCli() {
        return sourceClasses().anyMatch(StartupHooks::declaresCli);
    }

    Stream<Class<?>> sourceClasses() {
        return application.getAllSources().stream()
                .filter(Class.class::isInstance)
                .map(source -> (Class<?>) source);
    }

    static boolean isAotStep() {
        return Boolean.getBoolean(AbstractAotProcessor.AOT_PROCESSING);
    }
}
