package io.github.aphelper.internal.terminal;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes {@code System.in}, {@code System.out} and {@code System.err} lead to the caller that the current thread works for, so
 * that commands can run at the same time. A remote caller gets only its command's thread and the tasks that were handed over
 * with {@link #forCurrentCaller}. Any other caller also gets the threads that its command starts, until the command ends.
 * While no command runs, the three streams are the JVM's own.
 */
public final class SystemStreams {
    private static final List<Caller> SHARING = new CopyOnWriteArrayList<>();
    private static volatile @Nullable Caller processWide;
    private static volatile boolean sharedProcess;

    /** What {@code System.in} was when the routing began. */
    private static @Nullable InputStream firstInput;

    private static int openScopes;

    private SystemStreams() {}

    /** Runs work with {@code System.in}, {@code System.out} and {@code System.err} routed to the caller. */
    public static int runFor(Caller caller, IntSupplier work) {
        return run(caller, null, work);
    }

    /**
     * Like {@link #runFor}, in a server. Threads that the command starts do not write to the caller, because they may
     * later serve other requests.
     */
    public static int runInServer(Caller caller, IntSupplier work) {
        return run(caller, CommandScope.Children.DETACHED, work);
    }

    /**
     * Like {@link #runFor}, for the only caller of the process. It also gets the output of threads that belong to no
     * command.
     */
    public static int runProcessFor(Caller caller, IntSupplier work) {
        Caller before = processWide;
        processWide = caller;
        try {
            return runFor(caller, work);
        } finally {
            processWide = before;
        }
    }

    /**
     * Like {@link #runFor}, in a resident. While no other command is running, the caller also gets the output of pool
     * threads and of threads that its command starts.
     */
    public static int runSharingProcess(Caller caller, IntSupplier work) {
        sharedProcess = true;
        SHARING.add(caller);
        try {
            return run(caller, CommandScope.Children.REMEMBER, work);
        } finally {
            SHARING.remove(caller);
        }
    }

    /** Runs something whose output is the process's own, such as a line of its log. */
    public static void runForProcess(Runnable work) {
        CommandScope.runForNobody(work);
    }

    /** Sends the output of every thread that works for no command to this caller, from now on. */
    public static void routeProcessTo(Caller caller) {
        processWide = caller;
        install();
    }

    /**
     * Installs the routing streams, and returns an action that removes them. A bean that stores {@code System.out} in a
     * field in the meantime then holds a routing stream.
     */
    public static Runnable keepRouting() {
        install();
        return SystemStreams::uninstall;
    }

    /** Wraps a task for a pool. Its thread then works for the caller that submitted it, and is cancelled with that caller's command. */
    public static Runnable forCurrentCaller(Runnable task) {
        return CommandScope.handOver(task);
    }

    /** Whether the current thread runs a command, runs one of its tasks, or was started by one. */
    public static boolean worksForCaller() {
        return CommandScope.isLinked();
    }

    /** The stream that was in place before the routing. */
    public static PrintStream unrouted(PrintStream stream) {
        return stream instanceof RoutingPrintStream routing ? routing.original() : stream;
    }

    /**
     * The input that was in place before the routing. If the application has set its own since then, that may wrap a
     * routing stream, so it is read in a {@link Bypass}.
     */
    public static synchronized InputStream unrouted(InputStream stream) {
        InputStream original = original(stream);
        return firstInput == null || original.equals(firstInput) ? original : Bypass.around(original);
    }

    /** For {@code System.out} or {@code System.err}, the stream that it leads to at this moment. */
    public static OutputStream current(OutputStream stream) {
        return stream instanceof RoutingPrintStream routing ? routing.current() : stream;
    }

    public static InputStream current(InputStream stream) {
        return stream instanceof RoutingInputStream routing ? routing.source() : stream;
    }

    /** Who the current thread works for; null for the process itself. */
    public static @Nullable Caller currentCaller() {
        return findCaller(false);
    }

    /** Like {@link #currentCaller}, and also counts the write in {@link OwnOutput} if no caller gets it. */
    static @Nullable Caller callerOfWrite() {
        return findCaller(true);
    }

    /** Whether log lines must be kept apart from a command's output. */
    static boolean separatesLogs() {
        return sharedProcess || CommandScope.hasRemoteCallers();
    }

    private static @Nullable Caller findCaller(boolean writes) {
        Caller own = CommandScope.currentCaller();
        if (own != null || !sharedProcess) {
            return own != null ? own : processWide;
        }
        List<Caller> sharing = List.copyOf(SHARING);
        boolean anyones = !sharing.isEmpty() && CommandScope.mayWorkForAnyone();
        if (anyones && sharing.size() == 1) {
            return sharing.get(0);
        } else if (writes) {
            OwnOutput.OTHERS.incrementAndGet();
            OwnOutput.UNASSIGNED.addAndGet(anyones ? 1 : 0);
        }
        return processWide;
    }

    private static int run(Caller caller, CommandScope.@Nullable Children children, IntSupplier work) {
        install();
        try {
            return CommandScope.run(caller, children, work);
        } finally {
            uninstall();
        }
    }

    private static InputStream original(InputStream stream) {
        return stream instanceof RoutingInputStream routing ? routing.original() : stream;
    }

    private static synchronized void install() {
        openScopes++;
        if (firstInput == null) {
            firstInput = original(System.in);
        }
        System.setIn(new RoutingInputStream(original(System.in)));
        System.setOut(new RoutingPrintStream(unrouted(System.out), Caller::out));
        System.setErr(new RoutingPrintStream(unrouted(System.err), Caller::err));
    }

    private static synchronized void uninstall() {
        if (--openScopes == 0) {
            System.setIn(original(System.in));
            System.setOut(unrouted(System.out));
            System.setErr(unrouted(System.err));
        }
    }
}
