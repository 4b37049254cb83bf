package io.github.aphelper.internal.entry.service;

import static java.util.Objects.requireNonNullElseGet;

import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.entry.ProcessCaller;
import io.github.aphelper.internal.terminal.SystemStreams;
import org.springframework.beans.factory.BeanFactory;

/** Prints warnings from code that a command has called, and that has no caller at hand. */
public final class Warnings {
    private Warnings() {}

    /** Prints {@code prog: warning: message} for the caller that this thread works for, or else for the process. */
    public static void toCaller(BeanFactory beans, String message) {
        beans.getBean(LineExecutor.class)
                .message(
                        Role.WARNING,
                        message,
                        requireNonNullElseGet(SystemStreams.currentCaller(), ProcessCaller::create));
    }
}
