package io.github.aphelper.internal.command.binding;

import io.github.aphelper.internal.core.model.BackgroundWork;

/** Starts what a command of a service asks for. There is such a bean only where something was held back. */
public interface BackgroundStarter {
    /** Does nothing for what is running already. */
    void start(BackgroundWork work) throws Exception;
}
