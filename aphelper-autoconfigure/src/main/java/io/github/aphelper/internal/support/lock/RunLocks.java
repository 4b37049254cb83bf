package io.github.aphelper.internal.support.lock;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.DefinitionException;
import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.command.execution.ContextWarnings;
import io.github.aphelper.internal.command.execution.Settings;
import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.model.Place;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.run.Run;
import io.github.aphelper.internal.run.RunListener;
import io.github.aphelper.internal.terminal.Registration;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;

/**
 * Lets one run at a time into a command that has {@code lock: true}. A run always takes a {@link LockFile}, which covers this user
 * on this machine, and then a shared lock if {@code aphelper.lock.registry} names a registry.
 */
public final class RunLocks implements RunListener, ContextWarnings {
    /** {@code EX_TEMPFAIL} of sysexits.h: trying again later may work. */
    private static final int BUSY = 75;

    private static final String PROPERTY = "aphelper.lock.registry";

    private final @Nullable String registry;
    private final ObjectProvider<SharedLocks> shared;

    /** The locks that several machines share. There is such a bean only with Spring Integration. */
    public interface SharedLocks {
        boolean isRegistry(String beanName);

        Registration acquire(String beanName, String name, Consumer<String> warn) throws Refusal;
    }

    private record Held(String name) {}

    public RunLocks(AphelperProperties properties, ObjectProvider<SharedLocks> shared) {
        this.registry = Settings.text(properties.lock().registry());
        this.shared = shared;
    }

    /**
     * Acquires the command's lock, unless an enclosing run already holds it. The run keeps the lock until its tasks
     * have ended.
     */
    @Override
    public void starting(Run run) throws Refusal, IOException {
        String name = lockName(run);
        if (name == null || run.withEnclosing().anyMatch(each -> new Held(name).equals(each.attribute(Held.class)))) {
            return;
        } else if (!warnings().isEmpty()) {
            throw new DefinitionException(Diagnostic.report(warnings(), "error"));
        }
        Consumer<String> warn = message -> run.message(Role.WARNING, message);
        Registration local = LockFile.acquire(name, run.caller(), warn);
        run.onReturn(ending -> local.close());
        if (registry != null) {
            Registration remote = shared.getObject().acquire(registry, name, warn);
            run.onReturn(ending -> remote.close());
        }
        run.setAttribute(Held.class, new Held(name));
        run.waitForTasks();
    }

    @Override
    public List<Diagnostic> warnings() {
        return registry == null || shared.stream().anyMatch(locks -> locks.isRegistry(registry))
                ? List.of()
                : List.of(new Diagnostic(
                        Place.of(PROPERTY),
                        "there is no LockRegistry bean named '" + registry + "', so no locked command can run",
                        "name a bean of Spring Integration's LockRegistry, or remove the property"));
    }

    static Refusal busy(String name, String where) {
        return new Refusal("'" + name + "' is running already; its lock " + where, BUSY);
    }

    /**
     * Returns the name of the command's lock, or null if it has none. The commands below a locked group share that
     * group's lock.
     */
    private static @Nullable String lockName(Run run) {
        for (Route level : requireNonNull(run.arguments()).route().levels()) {
            if (level.command().runOptions().locked()) {
                return (run.host().programName() + " " + String.join(" ", level.names())).strip();
            }
        }
        return null;
    }
}
