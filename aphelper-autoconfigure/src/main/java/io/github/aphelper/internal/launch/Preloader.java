package io.github.aphelper.internal.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;

/**
 * Loads and verifies, on another core, the classes that a start is about to need. It initializes none of them, so none
 * of their code runs. {@code benchmarks/run classes} records the lists; a name that is not there any more is skipped.
 */
final class Preloader extends Thread {
    /** Boot's switch for its own work in the background. */
    private static final String OFF = "spring.backgroundpreinitializer.ignore";

    private final List<Stage> stages;

    /** A part of the start, which has a list of its own. */
    enum Stage {
        /** Up to where a plain main can answer early. */
        ENVIRONMENT,
        CONTEXT,
        SHELL
    }

    private Preloader(List<Stage> stages) {
        super("aphelper-preloader");
        this.stages = stages;
        setDaemon(true);
    }

    static void start(List<Stage> stages) {
        boolean helps = Runtime.getRuntime().availableProcessors() > 1
                && System.getProperty("org.graalvm.nativeimage.imagecode") == null;
        if (helps && !stages.isEmpty() && !Boolean.getBoolean(OFF)) {
            new Preloader(stages).start();
        }
    }

    @Override
    public void run() {
        for (Stage stage : stages) {
            for (String name : names(stage)) {
                load(name);
            }
        }
    }

    private static String[] names(Stage stage) {
        String list = stage.name().toLowerCase(Locale.ROOT) + ".classlist";
        try (InputStream in = Preloader.class.getResourceAsStream(list)) {
            return in == null ? new String[0] : new String(in.readAllBytes(), UTF_8).split("\n", -1);
        } catch (IOException unreadable) {
            return new String[0];
        }
    }

    /** Asking for constructors is what makes the JVM link a class. */
    @SuppressWarnings("ReturnValueIgnored")
    private static void load(String name) {
        try {
            Class.forName(name.strip(), false, Preloader.class.getClassLoader()).getConstructors();
        } catch (ClassNotFoundException | LinkageError | RuntimeException leftToWhoeverNeedsIt) {
            return;
        }
    }
}
