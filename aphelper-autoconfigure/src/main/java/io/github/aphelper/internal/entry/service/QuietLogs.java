package io.github.aphelper.internal.entry.service;

import io.github.aphelper.internal.support.logging.RunLog;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.util.ClassUtils;

/**
 * Leaves standard output to the command: no banner, and logs on standard error from WARN. The application's properties
 * win. Its own logging configuration file is left as it is, except in a service, where that file is written for the server.
 */
public final class QuietLogs {
    /** The logger that records attached calls. */
    public static final String ATTACH_LOGGER = "io.github.aphelper.attach";

    /** The name of the property source with the defaults. */
    public static final String SOURCE = "aphelperDefaults";

    private static final String LOGBACK = "ch.qos.logback.classic.LoggerContext";
    private static final String LOG4J = "org.apache.logging.log4j.core.LoggerContext";

    /** These contexts would log a definition's faults just before the failure analysis prints them again. */
    private static final List<String> CONTEXTS = List.of(
            "org.springframework.context.annotation.AnnotationConfigApplicationContext",
            "org.springframework.context.support.GenericApplicationContext",
            "org.springframework.boot.web.server.servlet.context.ServletWebServerApplicationContext",
            "org.springframework.boot.web.server.reactive.context.ReactiveWebServerApplicationContext",
            "org.springframework.boot.web.server.servlet.context.AnnotationConfigServletWebServerApplicationContext",
            "org.springframework.boot.web.server.reactive.context.AnnotationConfigReactiveWebServerApplicationContext");

    private QuietLogs() {}

    /** No person sees what an agent calls, so a tool server logs its runs by default. */
    public static void addDefaults(
            ConfigurableEnvironment environment, ClassLoader classes, boolean service, boolean toolServer) {
        Map<String, Object> defaults = new HashMap<>();
        defaults.put("spring.main.banner-mode", "off");
        if (service || !hasOwnConfiguration(environment, classes)) {
            defaults.put("logging.level.root", "warn");
            defaults.put("logging.level." + ATTACH_LOGGER, "info");
            CONTEXTS.forEach(context -> defaults.put("logging.level." + context, "error"));
        }
        if (toolServer) {
            defaults.put("logging.level." + RunLog.LOGGER, "info");
        }
        defaults.keySet().removeIf(key -> environment.containsProperty(key.toLowerCase(Locale.ROOT)));
        environment.getPropertySources().addLast(new MapPropertySource(SOURCE, defaults));
    }

    public static void moveToStandardError(Environment environment, ClassLoader classes, boolean service) {
        if (!service && hasOwnConfiguration(environment, classes)) {
            return;
        } else if (ClassUtils.isPresent(LOGBACK, classes)) {
            LogbackConsole.moveToStandardError();
        } else if (ClassUtils.isPresent(LOG4J, classes)) {
            Log4jConsole.moveToStandardError();
        }
    }

    private static boolean hasOwnConfiguration(Environment environment, ClassLoader classes) {
        List<String> files = ClassUtils.isPresent(LOGBACK, classes)
                ? List.of("logback.xml", "logback-spring.xml", "logback-test.xml", "logback-test-spring.xml")
                : Stream.of("log4j2", "log4j2-spring", "log4j2-test", "logging")
                        .flatMap(name -> Stream.of(".xml", ".properties", ".yaml", ".yml", ".json")
                                .map(name::concat))
                        .toList();
        return environment.containsProperty("logging.config")
                || files.stream().anyMatch(file -> classes.getResource(file) != null);
    }
}
