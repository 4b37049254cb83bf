package io.github.aphelper.internal.terminal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes {@code System.in}, {@code System.out} and {@code System.err} lead to the caller that the current thread works
 * for, so that commands can run at the same time. A thread that a command starts works for the same caller until that
 * command ends. While no command runs, the three streams are the JVM's own.
 */
public final class SystemStreams {
    private static final InheritableThreadLocal<@Nullable Scope> CURRENT = new InheritableThreadLocal<>() {
        @Override
        protected @Nullable Scope childValue(@Nullable Scope parent) {
            return ownScope(parent);
        }
    };
    private static volatile @Nullable Caller processWide;
    private static final List<Caller> SHARING = new CopyOnWriteArrayList<>();
    private static final Set<Scope> GUESTS = ConcurrentHashMap.newKeySet();
    private static int openScopes;

    private SystemStreams() {}

    /** Runs something for a caller. */
    public static int runFor(Caller caller, IntSupplier work) {
        Scope outer = CURRENT.get();
        Scope scope = new Scope(caller, ownScope(outer), Thread.currentThread(), false);
        if (isRemoteCaller(caller)) {
            GUESTS.add(scope);
        }
        install();
        CURRENT.set(scope);
        try {
            return work.getAsInt();
        } finally {
            scope.caller = null;
            GUESTS.remove(scope);
            CURRENT.set(outer);
            uninstall();
        }
    }

    /** The same for a caller that has the whole process, and so also gets the threads that work for no command. */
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
     * The same in a process that does nothing but run commands, several at a time. While this caller is the only one, it also
     * gets the threads of pools.
     */
    public static int runSharingProcess(Caller caller, IntSupplier work) {
        SHARING.add(caller);
        try {
            return runFor(caller, work);
        } finally {
            SHARING.remove(caller);
        }
    }

    /** Sends the output of every thread that works for no command to this caller, from now on. */
    public static void routeProcessTo(Caller caller) {
        processWide = caller;
        install();
    }

    /** Routes until the result is run, so that a bean which keeps {@code System.out} in a field keeps the routing one. */
    public static Runnable keepRouting() {
        install();
        return SystemStreams::uninstall;
    }

    /** Wraps a task for a pool, whose thread then works for the caller that submitted it. */
    public static Runnable forCurrentCaller(Runnable task) {
        Scope current = ownScope(CURRENT.get());
        // A task that submits the next one passes its own scope on, or the chain would grow with every task.
        Scope submitter = current == null || current.forTask ? current : new Scope(null, current, current.thread, true);
        return () -> {
            Scope own = CURRENT.get();
            CURRENT.set(submitter);
            try {
                task.run();
            } finally {
                CURRENT.set(own);
            }
        };
    }

    /** Whether the current thread is that of a command, or goes back to one. */
    public static boolean worksForCaller() {
        return CURRENT.get() != null;
    }

    /** The stream that was in place before the routing. */
    public static PrintStream unrouted(PrintStream stream) {
        return stream instanceof RoutingPrintStream routing ? routing.original() : stream;
    }

    public static InputStream unrouted(InputStream stream) {
        return stream instanceof RoutingInputStream routing ? routing.original : stream;
    }

    /** For {@code System.out} or {@code System.err}, the stream that it leads to at this moment. */
    public static OutputStream current(OutputStream stream) {
        return stream instanceof RoutingPrintStream routing ? routing.target() : stream;
    }

    public static InputStream current(InputStream stream) {
        return stream instanceof RoutingInputStream routing ? routing.source() : stream;
    }

    /**
     * A fork-join pool adds a worker while one of its own waits. That worker inherits the scope of the waiting command,
     * but does other work: under parallel JUnit it runs other tests.
     */
    private static @Nullable Scope ownScope(@Nullable Scope scope) {
        boolean sibling = scope != null
                && Thread.currentThread() instanceof ForkJoinWorkerThread current
                && scope.thread instanceof ForkJoinWorkerThread owner
                && !current.equals(owner)
                && current.getPool().equals(owner.getPool());
        return sibling ? null : scope;
    }

    /** Who the current thread works for; null for the process itself. */
    public static @Nullable Caller currentCaller() {
        Scope own = ownScope(CURRENT.get());
        if (!GUESTS.isEmpty() && PoolThreads.isOfCommonPool() && (own == null || !own.forTask)) {
            Caller waiting = onlyGuestInParallelWork();
            return waiting != null ? waiting : unowned(true);
        }
        for (Scope scope = own; scope != null; scope = scope.outer) {
            Caller caller = scope.caller;
            // A pool's thread that an earlier command of a guest's script has started may now be working for another
            // guest.
            if (caller != null
                    && (scope.equals(own)
                            || requireNonNull(own).forTask
                            || !isRemoteCaller(caller)
                            || !PoolThreads.isOfAnyPool())) {
                return caller;
            }
        }
        return unowned(own == null || (!SHARING.isEmpty() && PoolThreads.isOfAnyPool()));
    }

    /** For a thread that works for no running command. One that a command has left behind never writes to a later one. */
    private static @Nullable Caller unowned(boolean mayServeAnyone) {
        List<Caller> sharing = List.copyOf(SHARING);
        return processWide == null && mayServeAnyone && sharing.size() == 1 ? sharing.get(0) : processWide;
    }

    private static @Nullable Caller onlyGuestInParallelWork() {
        List<Caller> waiting = GUESTS.stream()
                .filter(scope -> PoolThreads.waitsForParallelWork(scope.thread))
                .flatMap(scope -> Stream.ofNullable(scope.caller))
                .toList();
        return waiting.stream().map(Caller::out).distinct().count() == 1 ? waiting.get(0) : null;
    }

    private static boolean isRemoteCaller(Caller caller) {
        return caller.out().logCopy() != null;
    }

    private static synchronized void install() {
        openScopes++;
        System.setIn(new RoutingInputStream(unrouted(System.in)));
        System.setOut(new RoutingPrintStream(unrouted(System.out), Caller::out));
        System.setErr(new RoutingPrintStream(unrouted(System.err), Caller::err));
    }

    private static synchronized void uninstall() {
        if (--openScopes == 0) {
            System.setIn(unrouted(System.in));
            System.setOut(unrouted(System.out));
            System.setErr(unrouted(System.err));
        }
    }

    /** One run for a caller. Threads may outlive it, so it lets go of the caller at its end. */
    private static final class Scope {
        private volatile @Nullable Caller caller;
        private final @Nullable Scope outer;
        private final Thread thread;

        /** Whether it came with a task, and not from the thread that started this one. */
        private final boolean forTask;

        Scope(@Nullable Caller caller, @Nullable Scope outer, Thread thread, boolean forTask) {
            this.thread = thread;
            this.forTask = forTask;
            this.caller = caller;
            this.outer = outer;
        }
    }

    private static final class RoutingInputStream extends InputStream {
        private final InputStream original;

        RoutingInputStream(InputStream original) {
            this.original = original;
        }

        private InputStream source() {
            Caller caller = currentCaller();
            return caller == null ? original : caller.in();
        }

        @Override
        public int read() throws IOException {
            return source().read();
        }

        @Override
        public int read(byte[] into, int from, int length) throws IOException {
            return source().read(into, from, length);
        }

        @Override
        public int available() throws IOException {
            return source().available();
        }

        @Override
        public boolean markSupported() {
            return source().markSupported();
        }

        @Override
        public synchronized void mark(int limit) {
            source().mark(limit);
        }

        @Override
        public synchronized void reset() throws IOException {
            source().reset();
        }
    }
}
