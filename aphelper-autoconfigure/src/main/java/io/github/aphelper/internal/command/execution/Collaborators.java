package io.github.aphelper.internal.command.execution;

import io.github.aphelper.internal.command.binding.BackgroundStarter;
import io.github.aphelper.internal.run.RunListener;
import java.util.function.Supplier;
import org.springframework.beans.factory.ObjectProvider;

/**
 * The starter's own beans that a {@link LineExecutor} works with. They are looked up at their first use, because the executor is
 * created before every other bean.
 */
public record Collaborators(
        Supplier<? extends ExternalCommands> springShell,
        ObjectProvider<RunListener> listeners,
        ObjectProvider<ContextWarnings> warnings,
        ObjectProvider<BackgroundStarter> starters,
        ObjectProvider<ProcessKind.Source> process) {}
