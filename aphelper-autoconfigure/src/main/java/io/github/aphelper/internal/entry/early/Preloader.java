package io.github.aphelper.internal.entry.early;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.aphelper.internal.terminal.DaemonThreads;
import io.github.aphelper.internal.terminal.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/**
 * Loads and verifies, on another core, the classes that Boot is about to need. It does not initialize them, so none of their code
 * runs. {@code benchmarks/run classes} records the lists, and a class that no longer exists is skipped.
 */
public final class Preloader {
    private static final Set<Stage> STARTED = EnumSet.noneOf(Stage.class);

    /** The parts of a start, in order. Each has a list of classes. */
    public enum Stage {
        /** Lasts until Boot has read its configuration, where a plain {@code main} can answer early. */
        ENVIRONMENT,
        CONTEXT
    }

    private Preloader() {}

    /** Loads the classes of this stage and of those before it, unless that was done already. */
    public static synchronized void start(Stage last) {
        // A start with Spring AOT needs other classes than those listed, and usually has them in an archive.
        boolean helps = Runtime.getRuntime().availableProcessors() > 1
                && !Boolean.getBoolean("spring.backgroundpreinitializer.ignore")
                && !Boolean.getBoolean("spring.aot.enabled")
                && !Platform.isNativeImage();
        Set<Stage> stages = EnumSet.range(Stage.ENVIRONMENT, last);
        stages.removeAll(STARTED);
        if (helps && STARTED.addAll(stages)) {
            DaemonThreads.start("aphelper-preloader", () -> stages.forEach(Preloader::load));
        }
    }

    private static void load(Stage stage) {
        try (InputStream in =
                Preloader.class.getResourceAsStream(stage.name().toLowerCase(Locale.ROOT) + ".classlist")) {
            new String(in == null ? new byte[0] : in.readAllBytes(), UTF_8)
                    .lines()
                    .forEach(Preloader::load);
        } catch (IOException leftToBoot) {
            return;
        }
    }

    /**
     * A line that starts with {@code +} names a class to verify as well, which asking for its constructors does.
     * Others are not verified, since that would load classes that a start never needs.
     */
    @SuppressWarnings("ReturnValueIgnored")
    private static void load(String line) {
        boolean verified = line.startsWith("+");
        try {
            Class<?> type = Class.forName(line.substring(verified ? 1 : 0), false, Preloader.class.getClassLoader());
            if (verified) {
                type.getConstructors();
            }
        } catch (ClassNotFoundException | LinkageError | RuntimeException leftToWhoeverNeedsIt) {
            return;
        }
    }
}
