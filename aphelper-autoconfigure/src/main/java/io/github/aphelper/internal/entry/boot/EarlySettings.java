package io.github.aphelper.internal.entry.boot;

import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.command.execution.Settings;
import java.io.File;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a command-line program as {@link EarlyProperties} reads them, before Boot has.
 *
 * @param allowed the arguments that Boot may have
 * @param forBoot those of this line, which have gone into the settings
 */
record EarlySettings(Settings settings, String location, BootArguments allowed, List<String> forBoot) {
    /** Null if they are not sure, or if the starter may have no part in this start. */
    static @Nullable EarlySettings read(Launch launch, Class<?> main, ClassLoader classes) {
        List<Map<?, ?>> files = launch.role().ownsProcess() ? EarlyProperties.files(classes, new File(".")) : null;
        Settings bare =
                files == null ? null : EarlyProperties.bind(files, System.getenv(), System.getProperties(), List.of());
        if (files == null || bare == null) {
            return null;
        }
        BootArguments allowed = new BootArguments(bare.properties().bootArguments());
        List<String> forBoot =
                allowed.in(bare.mode()).split(launch.typed(), null).forBoot();
        Settings settings = forBoot.isEmpty()
                ? bare
                : EarlyProperties.bind(files, System.getenv(), System.getProperties(), forBoot);
        String location =
                settings == null ? null : Settings.text(settings.properties().definition());
        if (settings == null
                || location == null
                || settings.mode() == AphelperProperties.Mode.NONE
                || !AutoConfigurationStatus.isPlainlyActive(main)
                || (settings.mode() == AphelperProperties.Mode.SERVICE
                        && allowed.areAllBootArguments(launch.typed(), null))) {
            return null;
        }
        return new EarlySettings(settings, location, allowed.in(settings.mode()), forBoot);
    }
}
