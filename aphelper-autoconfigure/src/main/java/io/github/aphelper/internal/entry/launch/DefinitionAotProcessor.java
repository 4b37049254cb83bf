package io.github.aphelper.internal.entry.launch;

import io.github.aphelper.Cli;
import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.core.definition.DefinitionLoader;
import io.github.aphelper.internal.core.definition.Location;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.outcome.CliAccess;
import io.github.aphelper.internal.entry.aot.CommandHints;
import io.github.aphelper.internal.entry.aot.ConditionRecorder;
import io.github.aphelper.internal.entry.aot.ImageOptions;
import io.github.aphelper.internal.entry.config.SettingsBinder;
import io.github.aphelper.internal.entry.early.DefinitionLocations;
import io.github.aphelper.internal.entry.hold.HoldHints;
import io.github.aphelper.internal.entry.needed.Migrations;
import io.github.aphelper.internal.entry.springshell.SpringShellHints;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.generate.GeneratedFiles;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotContribution;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.env.Environment;

/** Adds the starter's part to Spring's AOT step: the hints for a native image, its options, and the conditions that the build has fixed. */
public final class DefinitionAotProcessor implements BeanFactoryInitializationAotProcessor {
    @Override
    public @Nullable BeanFactoryInitializationAotContribution processAheadOfTime(
            ConfigurableListableBeanFactory beans) {
        if (beans.getBeanNamesForType(LineExecutor.class, true, false).length == 0) {
            return null;
        }
        Environment environment = beans.getBean(Environment.class);
        String location = SettingsBinder.definition(environment);
        Location file = location != null && beans.containsBean("aphelperCli")
                ? DefinitionLocations.resolve(location, beans.getBeanClassLoader())
                : null;
        Program program = file == null ? CliAccess.program(beans.getBean(Cli.class)) : DefinitionLoader.load(file);
        AphelperProperties.Mode mode = SettingsBinder.mode(environment);
        LaunchPlanner planner = LaunchPlanner.of(beans);
        return (generation, code) -> {
            RuntimeHints hints = generation.getRuntimeHints();
            GeneratedFiles files = generation.getGeneratedFiles();
            CommandHints commands = new CommandHints(hints);
            commands.register(program, file, beans);
            HoldHints.register(hints, beans, environment);
            SpringShellHints.register(hints.reflection(), beans);
            Migrations.writeInitializers(beans, files);
            ImageOptions.write(
                    files,
                    mode != AphelperProperties.Mode.SERVICE && mode != AphelperProperties.Mode.NONE,
                    commands.takesUrls());
            if (planner != null) {
                // An early answer reads the annotations from the class file.
                planner.sourceClasses().forEach(hints.resources()::registerType);
            }
            if (beans.getSingleton(ConditionRecorder.class.getName()) instanceof ConditionRecorder recorder) {
                recorder.write(beans, OnRunModeCondition.hasChosenForServing(beans), files);
            }
        };
    }
}
