package io.github.aphelper.internal.entry.boot;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.DefinitionException;
import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.command.execution.HiddenFlag;
import io.github.aphelper.internal.command.execution.InvalidSettingException;
import io.github.aphelper.internal.command.execution.Settings;
import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.model.Place;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.entry.ProcessCaller;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.AotDetector;
import org.springframework.boot.SpringApplication;
import org.springframework.core.SpringProperties;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.MutablePropertySources;
import org.springframework.core.env.StandardEnvironment;

/**
 * Decides what a start is for, and keeps the definition's arguments out of the environment. The configuration says whether
 * there is a definition at all, while arguments can change which configuration is loaded. So if Boot asks for such an
 * argument while it loads, the decision is first made on a {@link ConfigurationProbe}.
 */
final class EnvironmentSetup {
    private final Launch launch;
    private final SpringApplication application;
    private final ConfigurableEnvironment environment;
    private final CommandLineSource arguments;

    EnvironmentSetup(Launch launch, SpringApplication application, ConfigurableEnvironment environment) {
        this.launch = launch;
        this.application = application;
        this.environment = environment;
        this.arguments = new CommandLineSource(environment);
    }

    /** What a start is for, and whose its arguments are. */
    private record Plan(Launch.Purpose purpose, BootArguments.Split split) {}

    void beforeConfigFiles() {
        arguments.showOnDemand(this::probe);
    }

    void afterConfigFiles() {
        try {
            BootArguments allowed = allowed();
            Plan plan = plan(
                    allowed, arguments.show(allowed.split(launch.typed(), null).forBoot()));
            if (plan.purpose() == Launch.Purpose.COMMANDS) {
                arguments.show(plan.split().forBoot());
                prepareCommands(plan.split().own());
                return;
            }
            restoreBootArguments();
            if (plan.purpose() == Launch.Purpose.SERVING) {
                launch.begin(Launch.Purpose.SERVING, List.of(), false);
                addProperties(
                        SettingsBinder.bind(environment).properties().service().servingProperties());
            }
        } catch (DefinitionException | InvalidSettingException fault) {
            if (!launch.role().ownsProcess()) {
                throw fault;
            }
            ProcessCaller.create().err().println(fault.getMessage());
            System.exit(1);
        }
    }

    /** Standing back would start the server, and a job that was meant to run a command would never end. */
    void refuseCommandWithoutDefinition() {
        if (launch.purpose() == Launch.Purpose.COMMANDS
                && launch.role().ownsProcess()
                && SettingsBinder.mode(environment) == AphelperProperties.Mode.SERVICE
                && SettingsBinder.definition(environment) == null
                && AutoConfigurationStatus.of(application, environment) == AutoConfigurationStatus.ACTIVE) {
            throw fault(
                    "aphelper.definition",
                    "a command was given, but this service has no definition",
                    "set the property, also for the active profiles");
        }
    }

    private static DefinitionException fault(String property, String message, String fix) {
        return new DefinitionException(
                Diagnostic.report(List.of(new Diagnostic(Place.of(property), message, fix)), "error"));
    }

    /** Gives Boot all arguments. */
    void restoreBootArguments() {
        launch.begin(Launch.Purpose.ORDINARY, List.of(), false);
        arguments.restore();
    }

    /**
     * For a definition that only the context knows of, from a bean or a {@code @PropertySource}. The banner is out by
     * now.
     */
    void activateLate(Settings settings) {
        if (settings.mode() == AphelperProperties.Mode.SERVICE && allowed().areAllBootArguments(launch.typed(), null)) {
            launch.begin(Launch.Purpose.SERVING, List.of(), false);
        } else if (launch.hasChosenBeans()) {
            throw fault(
                    "aphelper.mode",
                    "it is known too late that a command runs, so the beans for serving were chosen",
                    "set aphelper.mode in application.properties; a @PropertySource is read after the conditions");
        } else {
            QuietLogs.moveToStandardError(environment, application.getClassLoader(), false);
            splitArguments(null, settings);
        }
    }

    /** A definition from a bean may declare a flag that has been taken for Boot's so far. */
    void splitArguments(@Nullable Program program, Settings settings) {
        BootArguments.Split split = allowed().in(settings.mode()).split(launch.typed(), program);
        arguments.show(split.forBoot());
        launch.begin(
                Launch.Purpose.COMMANDS, split.own(), launch.isIsolated() || isolates(split.own(), program, settings));
    }

    private BootArguments allowed() {
        return launch.bootArguments(() -> BootArguments.read(arguments.show(List.of())));
    }

    /** The arguments that Boot may see while it loads the configuration. */
    private List<String> probe() {
        ConfigurationProbe probe = new ConfigurationProbe(environment, application);
        Environment bare = probe.load(List.of());
        BootArguments allowed = launch.bootArguments(() -> {
            BootArguments local = BootArguments.read(bare);
            boolean askRemote = local.isStandard()
                    && probe.hasSkippedRemote()
                    && applies(bare)
                    && SettingsBinder.mode(bare) != AphelperProperties.Mode.SERVICE;
            return askRemote ? BootArguments.read(probe.loadWithRemoteParts()) : local;
        });
        List<String> admitted = allowed.split(launch.typed(), null).forBoot();
        Environment trial = admitted.isEmpty() ? bare : probe.load(admitted);
        // The definition may be named in a part that was skipped.
        boolean guarded = !allowed.isStandard() && probe.hasSkippedAny() && SettingsBinder.definition(trial) == null;
        return guarded ? admitted : plan(allowed, trial).split().forBoot();
    }

    private Plan plan(BootArguments allowed, Environment configured) {
        BootArguments.Split allForBoot = new BootArguments.Split(
                List.of(),
                launch.typed().stream().filter(word -> !word.startsWith("--=")).toList());
        if (!applies(configured)) {
            return new Plan(Launch.Purpose.ORDINARY, allForBoot);
        }
        AphelperProperties.Mode mode = SettingsBinder.mode(configured);
        Program program = null;
        try {
            program = launch.typed().isEmpty() ? null : definition(configured);
        } catch (DefinitionException reportedOnceItIsNeeded) {
            LogFactory.getLog(EnvironmentSetup.class).trace("The definition does not load", reportedOnceItIsNeeded);
        }
        return mode == AphelperProperties.Mode.SERVICE && allowed.areAllBootArguments(launch.typed(), program)
                ? new Plan(Launch.Purpose.SERVING, allForBoot)
                : new Plan(Launch.Purpose.COMMANDS, allowed.in(mode).split(launch.typed(), program));
    }

    /** A mode, or a method in the main class, shows before there is a context that a bean will bring the definition. */
    private boolean applies(Environment configured) {
        AphelperProperties.Mode mode = SettingsBinder.mode(configured);
        return (SettingsBinder.definition(configured) != null
                        || configured.containsProperty("aphelper.mode")
                        || declaresCli())
                && mode != AphelperProperties.Mode.NONE
                && AutoConfigurationStatus.of(application, configured) != AutoConfigurationStatus.INACTIVE;
    }

    private void prepareCommands(List<String> words) {
        Settings settings = SettingsBinder.bind(environment);
        boolean service = settings.mode() == AphelperProperties.Mode.SERVICE;
        Map<String, String> own = new LinkedHashMap<>(service ? Map.of("spring.main.banner-mode", "off") : Map.of());
        own.putAll(settings.properties().service().commandProperties());
        if (!own.isEmpty()) {
            addProperties(own);
            settings = SettingsBinder.bind(environment);
        }
        Program program = definition(environment);
        launch.begin(Launch.Purpose.COMMANDS, words, isolates(words, program, settings));
        boolean active = launch.role().ownsProcess()
                && AutoConfigurationStatus.of(application, environment) == AutoConfigurationStatus.ACTIVE;
        if (active) {
            runProcessTool(settings, program).ifPresent(System::exit);
        }
        if (launch.isIsolated()) {
            HeldBackWork.keepPidFile(application);
        }
        boolean certain = program != null && active;
        if (certain) {
            EarlyAnswer.afterConfiguration(launch, requireNonNull(program), settings);
        }
        if (service && launch.role().ownsProcess()) {
            // The code that Spring generated ahead of time has the beans of a server.
            SpringProperties.setProperty(AotDetector.AOT_ENABLED, "false");
        }
        launch.preload(Preloader.Stage.CONTEXT);
        if (certain && ModeDispatcher.opensShell(requireNonNull(program), settings, words, ProcessCaller.create())) {
            launch.preload(Preloader.Stage.SHELL);
        }
        QuietLogs.addDefaults(environment, application.getClassLoader(), service);
    }

    /** The exit code, if the line is one for {@link ProcessTools}. */
    OptionalInt runProcessTool(Settings settings, @Nullable Program program) {
        return launch.words().isEmpty() || !launch.words().get(0).startsWith("--aphelper-")
                ? OptionalInt.empty()
                : new ProcessTools(launch, environment, settings, program, application.getMainApplicationClass()).run();
    }

    private static boolean isolates(List<String> words, @Nullable Program program, Settings settings) {
        HiddenFlag flag = HiddenFlag.named(words, program, settings);
        return settings.mode() == AphelperProperties.Mode.SERVICE || (flag != null && flag != HiddenFlag.SHELL);
    }

    /** They yield to arguments, system properties and variables, and win over the configuration files. */
    private void addProperties(Map<String, String> properties) {
        properties.forEach((key, value) -> {
            if (key.startsWith("spring.profiles.") || key.startsWith("spring.config.")) {
                throw new InvalidSettingException(
                        key,
                        value,
                        "under aphelper.service it comes after the configuration is loaded; give it as an argument");
            }
        });
        MutablePropertySources sources = environment.getPropertySources();
        MapPropertySource source = new MapPropertySource("aphelperService", new LinkedHashMap<>(properties));
        if (properties.isEmpty()) {
            return;
        } else if (sources.contains(StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME)) {
            sources.addAfter(StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME, source);
        } else {
            sources.addFirst(source);
        }
    }

    /** Null if a bean brings it. */
    private @Nullable Program definition(Environment configured) {
        String location = SettingsBinder.definition(configured);
        return location == null || declaresCli() ? null : launch.load(location, application.getClassLoader());
    }

    private boolean declaresCli() {
        return application.getAllSources().stream()
                .anyMatch(source -> source instanceof Class<?> type && StartupHooks.declaresCli(type));
    }
}
