package io.github.aphelper.internal.command.binding;

import io.github.aphelper.internal.core.model.BackgroundWork;
import java.util.List;

/** Starts what a command of a service asks for. There is such a bean only where something was held back. */
public interface BackgroundStarter {
    /** Does nothing for what is running already. */
    void start(BackgroundWork work) throws Exception;

    /** Whether a bean is created only when a command needs it, so that the starter must not ask for others. */
    boolean createsOnlyNeeded();

    /** Creates the beans that a command is about to use, unless they exist, and starts them. */
    void create(List<String> beans);

    /** Creates the beans that a kind of work consists of, unless they exist. The work itself stays held back. */
    void createBeansOf(BackgroundWork work);
}
