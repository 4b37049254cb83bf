package io.github.aphelper.internal.command.binding;

import io.github.aphelper.internal.core.model.BackgroundWork;
import java.util.List;

/** Starts the background work that a command of a service asks for. This bean exists only if some work was held back. */
public interface BackgroundStarter {
    /** Starts the work, unless it is already running. */
    void start(BackgroundWork work) throws Exception;

    /** Returns whether beans are created only when a command needs them. If so, the starter must not look up other beans. */
    boolean createsOnlyNeeded();

    /** Creates the beans that a command is about to use, unless they exist, and starts them. */
    void create(List<String> beans);

    /** Creates the beans that a kind of work consists of, unless they exist. The work itself stays held back. */
    void createBeansOf(BackgroundWork work);
}
