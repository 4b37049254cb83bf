package io.github.aphelper.internal.entry.service;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.spi.AppenderAttachable;
import org.slf4j.LoggerFactory;

/** Redirects Logback's console appenders. It is a separate class, since Logback may be absent. */
final class LogbackConsole {
    private LogbackConsole() {}

    static void moveToStandardError() {
        if (LoggerFactory.getILoggerFactory() instanceof LoggerContext logback) {
            logback.getLoggerList().forEach(LogbackConsole::move);
        }
    }

    private static void move(AppenderAttachable<?> parent) {
        parent.iteratorForAppenders().forEachRemaining(appender -> {
            if (appender instanceof ConsoleAppender<?> console && console.isStarted()) {
                console.stop();
                console.setTarget("System.err");
                console.start();
            } else if (appender instanceof AppenderAttachable<?> wrapper) {
                move(wrapper);
            }
        });
    }
}
