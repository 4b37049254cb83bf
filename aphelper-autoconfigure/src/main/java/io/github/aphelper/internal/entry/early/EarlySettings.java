package io.github.aphelper.internal.entry.early;

import io.github.aphelper.internal.command.execution.Settings;
import io.github.aphelper.internal.entry.plan.BootArguments;
import io.github.aphelper.internal.entry.plan.CommandLine;
import io.github.aphelper.internal.entry.plan.LaunchPlan;
import io.github.aphelper.internal.entry.plan.ProcessRole;
import java.io.File;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a command-line program, read without Spring.
 *
 * @param directory where configuration files were looked for outside the jar; null for a standalone program
 * @param files the entries of the configuration files that the settings came from
 * @param line the line whose Boot arguments went into the settings
 */
record EarlySettings(
        Settings settings, String location, @Nullable File directory, List<Map<?, ?>> files, CommandLine line) {

    /** Reads the settings. Returns null if only Boot can determine them, or if this start might not run commands. */
    static @Nullable EarlySettings read(List<String> typed, Class<?> main, boolean standalone, ClassLoader classes) {
        File directory = standalone ? null : new File(".");
        List<Map<?, ?>> files = EarlyProperties.files(classes, directory);
        Settings bare =
                files == null ? null : EarlyProperties.bind(files, System.getenv(), System.getProperties(), List.of());
        if (files == null || bare == null) {
            return null;
        }
        BootArguments allowed = new BootArguments(bare.properties().bootArguments());
        CommandLine line = CommandLine.ofCommand(typed, allowed, bare.mode(), null);
        Settings settings = line.forBoot().isEmpty()
                ? bare
                : EarlyProperties.bind(files, System.getenv(), System.getProperties(), line.forBoot());
        String location =
                settings == null ? null : Settings.text(settings.properties().definition());
        return settings != null
                        && location != null
                        && LaunchPlan.of(
                                        ProcessRole.MAIN,
                                        CommandLine.of(typed, allowed, settings.mode(), null),
                                        settings,
                                        null)
                                .runsCommands()
                        && StartupHooks.plainlyEnablesStarter(main)
                ? new EarlySettings(settings, location, directory, files, line)
                : null;
    }
}
