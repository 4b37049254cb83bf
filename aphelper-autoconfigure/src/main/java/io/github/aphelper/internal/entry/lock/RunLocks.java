package io.github.aphelper.internal.entry.lock;

import io.github.aphelper.DefinitionException;
import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.command.execution.CommandLocks;
import io.github.aphelper.internal.command.execution.ContextWarnings;
import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.command.execution.Settings;
import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.model.Place;
import io.github.aphelper.internal.entry.service.AsyncTasks;
import io.github.aphelper.internal.terminal.Caller;
import java.io.IOException;
import java.util.List;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.ClassUtils;

/**
 * The locks of {@code lock: true}. A run always takes a {@link LockFile}, which covers this user on this machine, and then the
 * {@link RegistryLock} if {@code aphelper.lock.registry} names one.
 */
public record RunLocks(ConfigurableApplicationContext context, AphelperProperties properties)
        implements CommandLocks, ContextWarnings {
    private static final String PROPERTY = "aphelper.lock.registry";

    @Override
    public Held acquire(String name, Caller caller) throws Busy, IOException {
        String registry = Settings.text(properties.lock().registry());
        if (registry != null && !isRegistry(registry)) {
            throw new DefinitionException(Diagnostic.report(warnings(), "error"));
        }
        LineExecutor executor = context.getBean(LineExecutor.class);
        AsyncTasks tasks = context.getBean(AsyncTasks.class);
        Held local = LockFile.acquire(name, caller);
        try {
            Held shared = registry == null
                    ? () -> {}
                    : RegistryLock.acquire(
                            context.getBean(registry),
                            registry,
                            name,
                            message -> executor.message(Role.WARNING, message, caller));
            return () -> {
                try (local;
                        shared) {
                    // The command's background tasks are a part of its run.
                    tasks.awaitTasksOf(caller);
                }
            };
        } catch (Busy | RuntimeException failure) {
            local.close();
            throw failure;
        }
    }

    @Override
    public List<Diagnostic> warnings() {
        String registry = Settings.text(properties.lock().registry());
        return registry == null || isRegistry(registry)
                ? List.of()
                : List.of(new Diagnostic(
                        Place.of(PROPERTY),
                        "there is no LockRegistry bean named '" + registry + "', so no locked command can run",
                        "name a bean of Spring Integration's LockRegistry, or remove the property"));
    }

    private boolean isRegistry(String name) {
        String type = "org.springframework.integration.support.locks.LockRegistry";
        return ClassUtils.isPresent(type, context.getClassLoader())
                && context.containsBean(name)
                && context.isTypeMatch(name, ClassUtils.resolveClassName(type, context.getClassLoader()));
    }
}
