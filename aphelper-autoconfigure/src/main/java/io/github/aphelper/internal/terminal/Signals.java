package io.github.aphelper.internal.terminal;

import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;

/** Tells Ctrl-C and SIGTERM from the interrupts that libraries use for their own ends, such as timeouts. */
public final class Signals {
    private static final Set<Thread> REACHED =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    private Signals() {}

    /** Passes a signal on to a command's thread, which must not be used for another command afterwards. */
    public static void interrupt(Thread command) {
        REACHED.add(command);
        command.interrupt();
    }

    /** Whether a signal has told the current thread, or the whole process, to stop. */
    public static boolean received() {
        return REACHED.contains(Thread.currentThread()) || isShuttingDown();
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
