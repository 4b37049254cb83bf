package io.github.aphelper.internal.terminal;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.RunnableScheduledFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Tracks one running command and the threads that work for it.
 *
 * <p>For example, a command calls an {@code @Async} method. Both the command's thread and the pool thread that runs the
 * task certainly work for the command: their output goes to its caller, and Ctrl-C interrupts both. A thread that the
 * command merely starts is not cancelled with it, and {@link Children} says where its output goes.
 *
 * <p>Runs nest. Each line of an attached script is a run inside the run of the whole call.
 */
public final class CommandScope {
    private static final InheritableThreadLocal<@Nullable Link> CURRENT = new InheritableThreadLocal<>() {
        @Override
        protected @Nullable Link childValue(@Nullable Link parent) {
            return parent == null || parent.isForkJoinSibling() || parent.scope.children == Children.DETACHED
                    ? null
                    : new Link(parent.scope, Tie.STARTED_BY);
        }
    };

    /** The outermost run of each remote caller. An attached shell runs its lines on another thread. */
    private static final Map<CallerOutput, CommandScope> REMOTE = new ConcurrentHashMap<>();

    private static final Set<Watch> WATCHES = ConcurrentHashMap.newKeySet();

    private final Thread thread = Thread.currentThread();
    private final @Nullable Link outer;
    private final Children children;
    private final AtomicInteger commits = new AtomicInteger();
    private final AtomicInteger rollbacks = new AtomicInteger();

    /** Null once the run has ended. Threads may outlive it, and must not keep the caller's buffers. */
    private volatile @Nullable Caller caller;

    private volatile boolean endedCancelled;
    private volatile boolean stoppedWork;

    /** Says where the output goes of a thread that a run starts. */
    enum Children {
        /** It writes to the run's caller. */
        FOLLOW,
        /** It has no tie to the run. It may be a pool's thread, which will work for others. */
        DETACHED,
        /** It remembers the run, so that a later run does not get its output. */
        REMEMBER
    }

    private enum Tie {
        /** The run's own thread, or a task of the run. */
        CERTAIN,
        /** A schedule that the run set up. It outlives the run on purpose, so it is not cancelled with it. */
        PERIODIC,
        STARTED_BY
    }

    private record Link(CommandScope scope, Tie tie) {
        /** A fork-join pool adds a worker while one of its own waits. Under parallel JUnit, that worker runs other tests. */
        boolean isForkJoinSibling() {
            return tie == Tie.STARTED_BY
                    && Thread.currentThread() instanceof ForkJoinWorkerThread current
                    && scope.thread instanceof ForkJoinWorkerThread owner
                    && current.getPool().equals(owner.getPool());
        }

        boolean leadsToCaller() {
            return tie != Tie.STARTED_BY || scope.children == Children.FOLLOW;
        }
    }

    private CommandScope(@Nullable Caller caller, @Nullable Link outer, Children children) {
        this.caller = caller;
        this.outer = outer;
        this.children = children;
    }

    /** The run that the current thread certainly works for, or null. */
    public static @Nullable CommandScope current() {
        return certain(link());
    }

    /** Whether the current thread certainly works for a run that was cancelled. */
    public static boolean isCurrentCancelled() {
        CommandScope scope = current();
        return scope != null && scope.isCancelled();
    }

    /** Whether {@link Signals} has interrupted this run or an enclosing one. */
    public boolean isCancelled() {
        CommandScope around = certain(outer);
        boolean open = caller != null;
        return (open && Signals.hasReached(thread)) || endedCancelled || (around != null && around.isCancelled());
    }

    /**
     * Registers an action to run once if the run is cancelled. Closing the returned handle removes it. The action must
     * not block.
     */
    public Signals.Handling whenCancelled(Runnable action) {
        Watch watch = new Watch(this, action);
        WATCHES.add(watch);
        watch.check();
        return watch;
    }

    /** Counts a transaction that has written and committed, for this run and those around it. */
    public void countCommit() {
        for (CommandScope scope = this; scope != null; scope = certain(scope.outer)) {
            scope.commits.incrementAndGet();
        }
    }

    /** Counts a transaction that was rolled back after the run was cancelled. */
    public void countRollback() {
        for (CommandScope scope = this; scope != null; scope = certain(scope.outer)) {
            scope.rollbacks.incrementAndGet();
        }
    }

    /** Records that the cancellation has stopped a task or a Batch job, for this run and those around it. */
    public void markWorkAsStopped() {
        for (CommandScope scope = this; scope != null; scope = certain(scope.outer)) {
            scope.stoppedWork = true;
        }
    }

    /** Whether the cancellation has stopped a task or a Batch job of this run, or of one inside it. */
    public boolean hasStoppedWork() {
        return stoppedWork;
    }

    public int commits() {
        return commits.get();
    }

    public int rollbacks() {
        return rollbacks.get();
    }

    /** Runs work in a new scope. If {@code children} is null, the enclosing run and the kind of caller decide. */
    static int run(Caller caller, @Nullable Children children, IntSupplier work) {
        Link before = CURRENT.get();
        CommandScope call = REMOTE.get(caller.out());
        Link outer = call != null && current() == null ? new Link(call, Tie.CERTAIN) : link();
        Children usual = outer != null && outer.scope.children != Children.FOLLOW
                ? outer.scope.children
                : caller.out().isRemote() ? Children.DETACHED : Children.FOLLOW;
        CommandScope scope = new CommandScope(caller, outer, requireNonNullElse(children, usual));
        boolean outermost = caller.out().isRemote() && REMOTE.putIfAbsent(caller.out(), scope) == null;
        CURRENT.set(new Link(scope, Tie.CERTAIN));
        try {
            return work.getAsInt();
        } finally {
            scope.endedCancelled = Signals.hasReached(scope.thread);
            scope.caller = null;
            if (outermost) {
                REMOTE.remove(caller.out());
            }
            CURRENT.set(before);
        }
    }

    /** Runs work that belongs to no caller, even if only one command is running. */
    static void runForNobody(Runnable work) {
        runAs(new Link(new CommandScope(null, null, Children.DETACHED), Tie.CERTAIN), work);
    }

    /**
     * Wraps a task so that it runs in the submitter's scope. It reuses the submitter's link, so tasks that submit tasks
     * build no ever longer chain.
     */
    static Runnable handOver(Runnable task) {
        Link link = link();
        if (link == null || link.tie != Tie.CERTAIN) {
            return () -> runAs(link, task);
        } else if (task instanceof RunnableScheduledFuture<?> schedule && schedule.isPeriodic()) {
            return () -> runAs(new Link(link.scope, Tie.PERIODIC), task);
        }
        return () -> runAs(link, () -> link.scope.runInterruptibly(task));
    }

    static boolean isLinked() {
        return link() != null;
    }

    static boolean hasRemoteCallers() {
        return !REMOTE.isEmpty();
    }

    /** The caller of the innermost run that the current thread works for and that has not ended, or null. */
    static @Nullable Caller currentCaller() {
        for (Link link = link(); link != null && link.leadsToCaller(); link = link.scope.outer) {
            Caller caller = link.scope.caller;
            if (caller != null) {
                return caller;
            }
        }
        return null;
    }

    /**
     * Whether a thread that has no caller could be working for a running command. A thread that a finished command
     * started is not, unless it belongs to a pool.
     */
    static boolean mayWorkForAnyone() {
        Link link = link();
        if (link == null || link.tie != Tie.STARTED_BY) {
            return link == null;
        }
        for (; link != null; link = link.scope.outer) {
            if (link.scope.caller != null) {
                return true;
            }
        }
        return StackFrames.isPoolWorker();
    }

    static void checkWatches() {
        WATCHES.forEach(Watch::check);
    }

    private void runInterruptibly(Runnable task) {
        Thread worker = Thread.currentThread();
        Signals.Handling watch = whenCancelled(() -> {
            markWorkAsStopped();
            worker.interrupt();
        });
        try {
            task.run();
        } finally {
            watch.close();
            // The pool's next task may be another caller's. A full pool may also run a task on the command's own
            // thread.
            if (isCancelled() && !Signals.hasReached(worker)) {
                Thread.interrupted();
            }
        }
    }

    private static void runAs(@Nullable Link link, Runnable work) {
        Link before = CURRENT.get();
        CURRENT.set(link);
        try {
            work.run();
        } finally {
            CURRENT.set(before);
        }
    }

    private static @Nullable Link link() {
        Link link = CURRENT.get();
        return link == null || link.isForkJoinSibling() ? null : link;
    }

    private static @Nullable CommandScope certain(@Nullable Link link) {
        return link != null && link.tie == Tie.CERTAIN ? link.scope : null;
    }

    private static final class Watch implements Signals.Handling {
        private final CommandScope scope;
        private final Runnable action;

        Watch(CommandScope scope, Runnable action) {
            this.scope = scope;
            this.action = action;
        }

        synchronized void check() {
            if (scope.isCancelled() && WATCHES.remove(this)) {
                action.run();
            }
        }

        /** Once this returns, the action is neither running nor will it run. */
        @Override
        public synchronized void close() {
            WATCHES.remove(this);
        }
    }
}
