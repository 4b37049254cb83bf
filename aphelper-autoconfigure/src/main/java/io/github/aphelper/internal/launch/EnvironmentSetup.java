package io.github.aphelper.internal.launch;

import io.github.aphelper.DefinitionException;
import io.github.aphelper.internal.host.Host;
import io.github.aphelper.internal.model.Program;
import io.github.aphelper.internal.run.Dispatch;
import io.github.aphelper.internal.settings.AphelperSettings;
import io.github.aphelper.internal.settings.EnvironmentLookup;
import io.github.aphelper.internal.settings.InvalidSettingException;
import io.github.aphelper.internal.settings.Property;
import io.github.aphelper.internal.settings.PropertyLookup;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.core.env.ConfigurableEnvironment;

/**
 * Keeps the definition's arguments out of the environment. That has to start before Boot reads its configuration files,
 * which arguments can redirect, although only those files say whether there is a definition at all.
 */
record EnvironmentSetup(Launch launch, SpringApplication application) {
    void beforeConfigFiles(ConfigurableEnvironment environment) {
        if (launch.typed().stream().noneMatch(word -> word.startsWith("--"))) {
            return;
        }
        PropertyLookup without = CommandLineSource.without(environment, application);
        launch.restrict(without);
        String given = launch.split(null).property(Property.DEFINITION.key());
        String location = given != null && !given.isBlank() ? given.strip() : AphelperSettings.definition(without);
        if (location != null || expectsBean(without) || launch.split(null).property(Property.MODE.key()) != null) {
            CommandLineSource.replace(
                    environment, launch.split(readable(location)).boots());
        }
    }

    void afterConfigFiles(ConfigurableEnvironment environment, String[] args) {
        PropertyLookup lookup = new EnvironmentLookup(environment);
        String location = AphelperSettings.definition(lookup);
        try {
            AphelperSettings settings = location != null || expectsBean(lookup) ? AphelperSettings.read(lookup) : null;
            if (settings == null || settings.mode() == AphelperSettings.Mode.NONE) {
                CommandLineSource.replace(environment, List.of(args));
                return;
            }
            Program program = location == null || declaresCli()
                    ? null
                    : launch.load(location, application.getClassLoader()).program();
            launch.activate(environment, program);
            if (program != null && launch.ownsProcess()) {
                EarlyAnswer.give(program, settings, launch.words(), () -> true);
            }
            launch.preload(Preloader.Stage.CONTEXT);
            if (program != null
                    && launch.ownsProcess()
                    && Dispatch.opensShell(program, settings, launch.words(), Host.ofProcess())) {
                launch.preload(Preloader.Stage.SHELL);
            }
            QuietLogs.addDefaults(environment, application.getClassLoader());
        } catch (DefinitionException | InvalidSettingException fault) {
            if (!launch.ownsProcess()) {
                throw fault;
            }
            Host.ofProcess().err().println(fault.getMessage());
            System.exit(1);
        }
    }

    /** The signs, before there is a context, that a bean will bring the definition. */
    private boolean expectsBean(PropertyLookup lookup) {
        return lookup.get(Property.MODE.key()) != null || declaresCli();
    }

    private boolean declaresCli() {
        return application.getAllSources().stream()
                .anyMatch(source -> source instanceof Class<?> type && Extensions.declaresCli(type));
    }

    /** A definition with faults is reported at the next stage, unless the configuration files name another. */
    private @Nullable Program readable(@Nullable String location) {
        try {
            return location == null || declaresCli()
                    ? null
                    : launch.load(location, application.getClassLoader()).program();
        } catch (DefinitionException fault) {
            return null;
        }
    }
}
