package io.github.aphelper.internal.command.binding;

import io.github.aphelper.internal.command.result.ResultShape;
import io.github.aphelper.internal.run.RunListener;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A listener that opens something for a command's method and keeps it open while the result is read, such as a transaction. */
public interface MethodListener extends RunListener {
    /** Calls the method. */
    interface Target {
        /** Calls the method on {@code bean}, which may be another proxy of the command's bean. */
        @Nullable
        Object callOn(Object bean) throws Exception;
    }

    /** Calls the method and returns its result. Resources passed to {@code holder} are released once the result is printed. */
    @Nullable
    Object around(Object bean, ResultShape shape, Target method, Consumer<ResultResources.Held> holder)
            throws Exception;
}
