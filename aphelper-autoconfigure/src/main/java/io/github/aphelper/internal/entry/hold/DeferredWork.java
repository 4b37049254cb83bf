package io.github.aphelper.internal.entry.hold;

import io.github.aphelper.internal.core.model.BackgroundWork;
import java.util.Map;

/** Background work that does not start through a lifecycle bean, and so needs its own way of being held back. */
interface DeferredWork {
    /** Returns the kind of work that a command's {@code starts} must name to start this work. */
    BackgroundWork kind();

    /** The names and types of the beans whose work is waiting. */
    Map<String, Class<?>> beans();

    /** Called once all beans exist, and before the context publishes its refresh. */
    default void beforeRefreshEvent() {}

    /** Whether the start-up events would make this bean begin the work. */
    default boolean beginsOnEvent(Object bean) {
        return false;
    }

    void start() throws Exception;
}
