package io.github.aphelper.internal.entry.boot;

import io.github.aphelper.DefinitionException;
import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.command.execution.InvalidSettingException;
import io.github.aphelper.internal.command.execution.Settings;
import io.github.aphelper.internal.core.model.Program;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;

/**
 * Keeps the definition's arguments out of the environment. That has to start before Boot reads its configuration files,
 * which arguments can redirect, although only those files say whether there is a definition at all.
 */
record EnvironmentSetup(Launch launch, SpringApplication application) {
    void beforeConfigFiles(ConfigurableEnvironment environment) {
        if (launch.typed().stream().noneMatch(word -> word.startsWith("--"))) {
            return;
        }
        Environment without = CommandLineSource.without(environment, application);
        launch.restrict(BootArguments.read(without));
        String given = launch.split(null).property("aphelper.definition");
        String location = given != null && !given.isBlank() ? given.strip() : SettingsBinder.definition(without);
        if (location != null || expectsBean(without) || launch.split(null).property("aphelper.mode") != null) {
            CommandLineSource.replace(
                    environment, launch.split(readable(location)).forBoot());
        }
    }

    void afterConfigFiles(ConfigurableEnvironment environment, String[] args) {
        String location = SettingsBinder.definition(environment);
        try {
            Settings settings = location != null || expectsBean(environment) ? SettingsBinder.bind(environment) : null;
            if (settings == null || settings.mode() == AphelperProperties.Mode.NONE) {
                CommandLineSource.replace(environment, List.of(args));
                return;
            }
            Program program =
                    location == null || declaresCli() ? null : launch.load(location, application.getClassLoader());
            launch.activate(environment, program);
            if (program != null && launch.ownsProcess()) {
                EarlyAnswer.afterConfiguration(launch, program, settings);
            }
            launch.preload(Preloader.Stage.CONTEXT);
            if (program != null
                    && launch.ownsProcess()
                    && ModeDispatcher.opensShell(program, settings, launch.words(), ProcessCaller.create())) {
                launch.preload(Preloader.Stage.SHELL);
            }
            QuietLogs.addDefaults(environment, application.getClassLoader());
        } catch (DefinitionException | InvalidSettingException fault) {
            if (!launch.ownsProcess()) {
                throw fault;
            }
            ProcessCaller.create().err().println(fault.getMessage());
            System.exit(1);
        }
    }

    /** The signs, before there is a context, that a bean will bring the definition. */
    private boolean expectsBean(Environment environment) {
        return environment.containsProperty("aphelper.mode") || declaresCli();
    }

    private boolean declaresCli() {
        return application.getAllSources().stream()
                .anyMatch(source -> source instanceof Class<?> type && StartupHooks.declaresCli(type));
    }

    /** A definition with faults is reported at the next stage, unless the configuration files name another. */
    private @Nullable Program readable(@Nullable String location) {
        try {
            return location == null || declaresCli() ? null : launch.load(location, application.getClassLoader());
        } catch (DefinitionException fault) {
            return null;
        }
    }
}
