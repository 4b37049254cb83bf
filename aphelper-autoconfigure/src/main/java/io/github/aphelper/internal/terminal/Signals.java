package io.github.aphelper.internal.terminal;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Distinguishes Ctrl-C and SIGTERM from the interrupts that libraries use for other purposes, such as timeouts. */
public final class Signals {
    private static final Set<Thread> REACHED =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    private Signals() {}

    /**
     * Cancels the command that runs on a thread, which must not be used for another command afterwards. The thread and the
     * tasks that it handed over are interrupted, and their transactions can no longer commit.
     */
    public static void interrupt(Thread command) {
        REACHED.add(command);
        command.interrupt();
        CommandScope.checkWatches();
    }

    /** Cancels a command's tasks without interrupting its thread, which has only to wait for those tasks. */
    public static void cancelTasksOf(Thread command) {
        REACHED.add(command);
        CommandScope.checkWatches();
    }

    static boolean hasReached(Thread thread) {
        return REACHED.contains(thread);
    }

    /** Whether a signal has told the current thread, or the whole process, to stop. */
    public static boolean received() {
        return REACHED.contains(Thread.currentThread()) || isShuttingDown();
    }

    /** An installed handler. Closing it removes the handler. */
    public interface Handling extends AutoCloseable {
        @Override
        void close();
    }

    /**
     * Installs a handler for a signal such as {@code INT}, if the JVM allows that. The handler receives the signal's
     * previous action as its argument. This uses reflection because the compiler warns about {@code sun.misc.Signal},
     * the JDK's only API for signals.
     */
    public static Handling handle(String name, Consumer<Runnable> handler) {
        try {
            Class<?> signalType = Class.forName("sun.misc.Signal");
            Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
            Object signal = signalType.getConstructor(String.class).newInstance(name);
            Method install = signalType.getMethod("handle", signalType, handlerType);
            Method deliver = handlerType.getMethod("handle", signalType);
            CompletableFuture<Object> usual = new CompletableFuture<>();
            Object own = Proxy.newProxyInstance(
                    Signals.class.getClassLoader(), new Class<?>[] {handlerType}, (self, method, arguments) -> {
                        if (!method.equals(deliver)) {
                            return method.invoke(handler, arguments);
                        }
                        handler.accept(() -> call(deliver, usual.join(), signal));
                        return null;
                    });
            usual.complete(install.invoke(null, signal, own));
            return () -> call(install, null, signal, usual.join());
        } catch (ReflectiveOperationException unsupported) {
            return () -> {};
        }
    }

    private static void call(Method method, @Nullable Object target, Object... arguments) {
        try {
            method.invoke(target, arguments);
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(failure);
        }
    }

    public static boolean isShuttingDown() {
        try {
            Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
            return false;
        } catch (IllegalStateException underWay) {
            return true;
        }
    }
}
