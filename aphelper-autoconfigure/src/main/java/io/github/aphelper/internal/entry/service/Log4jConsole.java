package io.github.aphelper.internal.entry.service;

import java.util.List;
import java.util.stream.Stream;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.appender.ConsoleAppender;
import org.apache.logging.log4j.core.config.AbstractConfiguration;
import org.apache.logging.log4j.core.config.AppenderRef;
import org.apache.logging.log4j.core.config.LoggerConfig;

/** Redirects Log4j 2's console appenders. It is a separate class, since Log4j may be absent. */
final class Log4jConsole {
    private Log4jConsole() {}

    /**
     * Moves console logging to standard error. An appender cannot change its target, so each is replaced by one with
     * the same layout and filter.
     */
    static void moveToStandardError() {
        if (!(LogManager.getContext(false) instanceof LoggerContext log4j
                && log4j.getConfiguration() instanceof AbstractConfiguration configuration)) {
            return;
        }
        List<LoggerConfig> loggers = Stream.concat(
                        Stream.of(configuration.getRootLogger()), configuration.getLoggers().values().stream())
                .distinct()
                .toList();
        for (Object appender : List.copyOf(configuration.getAppenders().values())) {
            if (appender instanceof ConsoleAppender console
                    && console.getTarget() == ConsoleAppender.Target.SYSTEM_OUT) {
                ConsoleAppender.Builder<?> builder = ConsoleAppender.newBuilder();
                builder.setTarget(ConsoleAppender.Target.SYSTEM_ERR)
                        .setFollow(true)
                        .setName(console.getName())
                        .setLayout(console.getLayout())
                        .setFilter(console.getFilter());
                ConsoleAppender moved = builder.build();
                moved.start();
                loggers.forEach(logger -> replace(logger, moved));
            }
        }
        log4j.updateLoggers();
    }

    private static void replace(LoggerConfig logger, ConsoleAppender moved) {
        if (logger.getAppenders().containsKey(moved.getName())) {
            AppenderRef reference = logger.getAppenderRefs().stream()
                    .filter(one -> one.getRef().equals(moved.getName()))
                    .findFirst()
                    .orElse(null);
            logger.removeAppender(moved.getName());
            logger.addAppender(
                    moved,
                    reference == null ? null : reference.getLevel(),
                    reference == null ? null : reference.getFilter());
        }
    }
}
