package io.github.aphelper.internal.entry.boot;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.core.ConsoleAppender;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.util.ClassUtils;

/**
 * Leaves standard output to the command: no banner, and logs on standard error from WARN. The application's settings
 * win.
 */
final class QuietLogs {
    private static final String LOGBACK = "ch.qos.logback.classic.LoggerContext";
    private static final String LOG4J = "org.apache.logging.log4j.core.LoggerContext";
    private static final String LOG4J_CONFIG = "classpath:io/github/aphelper/internal/entry/boot/log4j2-stderr.xml";

    private QuietLogs() {}

    static void addDefaults(ConfigurableEnvironment environment, ClassLoader classes) {
        Map<String, Object> defaults = new HashMap<>();
        defaults.put("spring.main.banner-mode", "off");
        if (!hasOwnConfiguration(environment, classes)) {
            defaults.put("logging.level.root", "warn");
            // It would print a definition's faults just before the failure analysis prints them again.
            defaults.put("logging.level." + AnnotationConfigApplicationContext.class.getName(), "error");
            boolean logsToFile = environment.containsProperty("logging.file.name")
                    || environment.containsProperty("logging.file.path");
            if (!ClassUtils.isPresent(LOGBACK, classes) && ClassUtils.isPresent(LOG4J, classes) && !logsToFile) {
                defaults.put("logging.config", LOG4J_CONFIG);
            }
        }
        defaults.keySet().removeIf(key -> environment.containsProperty(key.toLowerCase(Locale.ROOT)));
        environment.getPropertySources().addLast(new MapPropertySource("aphelperDefaults", defaults));
    }

    static void moveToStandardError(Environment environment, ClassLoader classes) {
        if (ClassUtils.isPresent(LOGBACK, classes) && !hasOwnConfiguration(environment, classes)) {
            Logback.moveToStandardError();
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

    /** A class of its own, since Logback may be absent. */
    private static final class Logback {
        static void moveToStandardError() {
            if (LoggerFactory.getILoggerFactory() instanceof LoggerContext logback
                    && logback.getLogger(Logger.ROOT_LOGGER_NAME).getAppender("CONSOLE")
                            instanceof ConsoleAppender<?> console) {
                console.stop();
                console.setTarget("System.err");
                console.start();
            }
        }
    }
}
