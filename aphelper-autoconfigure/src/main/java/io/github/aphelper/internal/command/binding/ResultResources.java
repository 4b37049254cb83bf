package io.github.aphelper.internal.command.binding;

import io.github.aphelper.internal.command.result.ResultShape;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** Holds the resources that stay open from the call of a run's method until its result has been printed. */
public final class ResultResources implements AutoCloseable {
    private final List<MethodListener> listeners;

    /** The open resources, newest first. An interceptor may call the method more than once. */
    private final Deque<Held> held = new ArrayDeque<>();

    /** An open resource, such as a transaction or an entity manager. */
    public interface Held {
        /** Is called when the interceptors have returned and the result is about to be read. */
        default void resume() {}

        void release(boolean printed);
    }

    public ResultResources(List<MethodListener> listeners) {
        this.listeners = listeners;
    }

    /** Calls the method through the listeners, the first of which is the outermost. */
    @Nullable
    Object call(Object bean, ResultShape shape, MethodListener.Target method) throws Exception {
        MethodListener.Target outermost = method;
        for (int i = listeners.size() - 1; i >= 0; i--) {
            MethodListener listener = listeners.get(i);
            MethodListener.Target inner = outermost;
            outermost = proxy -> listener.around(proxy, shape, inner, held::push);
        }
        return outermost.callOn(bean);
    }

    /** Prints the result, and only then commits the transaction of a stream. */
    public int print(Callable<Integer> printing) throws Exception {
        if (!held.isEmpty()) {
            held.getFirst().resume();
        }
        int code = printing.call();
        while (!held.isEmpty()) {
            held.pop().release(true);
        }
        return code;
    }

    @Override
    public void close() {
        if (!held.isEmpty()) {
            try {
                held.pop().release(false);
            } finally {
                close();
            }
        }
    }
}
