package io.github.aphelper.internal.entry.boot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Loads and verifies, on another core, the classes that a start is about to need. The classes on its lists are not
 * initialized, so none of their code runs; {@link #LISTS_ALL_LOCALES} is the one class that is. {@code benchmarks/run classes}
 * records the lists, and a name that is not there any more is skipped.
 */
final class Preloader extends Thread {
    /** Boot's switch for its own work in the background. */
    private static final String OFF = "spring.backgroundpreinitializer.ignore";

    /** Every context initializes this class, which may ask the JDK for all of its locales. That takes a twentieth of a start. */
    private static final String LISTS_ALL_LOCALES = "org.springframework.context.support.MessageSourceSupport";

    private final Stage stage;
    private final @Nullable Preloader before;

    /** A part of the start, which has a list of its own. */
    enum Stage {
        /** Up to where a plain main can answer early. */
        ENVIRONMENT,
        CONTEXT,
        SHELL
    }

    private Preloader(Stage stage, @Nullable Preloader before) {
        super("aphelper-preloader");
        this.before = before;
        this.stage = stage;
        setDaemon(true);
    }

    /** It begins when the one before it has ended, so that the two do not take both cores from the start itself. */
    static @Nullable Preloader start(Stage stage, @Nullable Preloader before) {
        // A start with Spring AOT needs other classes than those listed, and usually has them in an archive.
        boolean helps = Runtime.getRuntime().availableProcessors() > 1
                && !Boolean.getBoolean("spring.aot.enabled")
                && System.getProperty("org.graalvm.nativeimage.imagecode") == null;
        if (!helps || Boolean.getBoolean(OFF)) {
            return null;
        }
        Preloader preloader = new Preloader(stage, before);
        preloader.start();
        return preloader;
    }

    @Override
    public void run() {
        try {
            if (before != null) {
                before.join();
            }
            for (String line : lines()) {
                load(line);
            }
            if (stage == Stage.CONTEXT) {
                Class.forName(LISTS_ALL_LOCALES);
            }
        } catch (InterruptedException | ClassNotFoundException leftToTheStart) {
            return;
        }
    }

    private String[] lines() {
        String list = stage.name().toLowerCase(Locale.ROOT) + ".classlist";
        try (InputStream in = Preloader.class.getResourceAsStream(list)) {
            return in == null ? new String[0] : new String(in.readAllBytes(), UTF_8).split("\n", -1);
        } catch (IOException unreadable) {
            return new String[0];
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
