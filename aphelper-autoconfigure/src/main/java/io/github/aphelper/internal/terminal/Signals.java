package io.github.aphelper.internal.terminal;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Handles the operating system's signals. */
public final class Signals {
    private Signals() {}

    /**
     * Installs a handler for a signal such as {@code INT}, if the JVM allows that. The handler receives the signal's
     * previous action as its argument. This uses reflection because the compiler warns about {@code sun.misc.Signal},
     * the JDK's only API for signals.
     */
    @SuppressWarnings("ReferenceEquality")
    public static Registration handle(String name, Consumer<Runnable> handler) {
        try {
            Class<?> signalType = Class.forName("sun.misc.Signal");
            Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
            Object signal = signalType.getConstructor(String.class).newInstance(name);
            Method install = signalType.getMethod("handle", signalType, handlerType);
            Method deliver = handlerType.getMethod("handle", signalType);
            // Java cannot call the system's own two actions. For the signals whose action is run, the default ends the
            // process.
            Object ofSystem = handlerType.getField("SIG_DFL").get(null);
            Object ignoring = handlerType.getField("SIG_IGN").get(null);
            int number = (Integer) signalType.getMethod("getNumber").invoke(signal);
            CompletableFuture<Object> usual = new CompletableFuture<>();
            Object own = Proxy.newProxyInstance(
                    Signals.class.getClassLoader(), new Class<?>[] {handlerType}, (self, method, arguments) -> {
                        if (!method.equals(deliver)) {
                            return method.invoke(handler, arguments);
                        }
                        handler.accept(() -> {
                            if (usual.join() == ofSystem) {
                                Runtime.getRuntime().exit(128 + number);
                            } else if (usual.join() != ignoring) {
                                call(deliver, usual.join(), signal);
                            }
                        });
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
