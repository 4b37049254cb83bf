package io.github.aphelper.internal.run;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.terminal.Bypass;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.CallerOutput;
import io.github.aphelper.internal.terminal.CallerTerminal;
import io.github.aphelper.internal.terminal.Platform;
import io.github.aphelper.internal.terminal.Registration;
import io.github.aphelper.internal.terminal.StackFrames;
import io.github.aphelper.internal.terminal.StandardStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Makes {@code System.in}, {@code System.out} and {@code System.err} lead to the caller of the run that the current thread works
 * for, so that commands can run at the same time. In a server, that covers only the command's thread and its tasks. Elsewhere it also
 * covers the threads that the command starts. The three streams belong to the JVM, so this class's state is static.
 */
public final class SystemStreams {
    /**
     * The runs that may get the output of threads that belong to no run. A run gets it only while it is alone in this
     * list.
     */
    private static final List<Run> OWNERS = new CopyOnWriteArrayList<>();

    private static volatile @Nullable Caller process;
    private static volatile boolean sharedProcess;

    /** What {@code System.in} was when the routing began. */
    private static @Nullable InputStream firstInput;

    private static int users;

    private SystemStreams() {}

    /** From now on, output that no run gets goes to this caller. */
    public static void routeProcessTo(Caller caller) {
        process = caller;
        install();
    }

    /** Installs the routing streams. A bean that stores {@code System.out} in a field from now on holds one of them. */
    public static Registration keepRouting() {
        install();
        return SystemStreams::uninstall;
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

    /**
     * Returns the stream that {@code System.out} or {@code System.err} forwards to at this moment. Any other stream is
     * returned as it is.
     */
    public static OutputStream current(OutputStream stream) {
        return stream instanceof RoutingPrintStream routing ? routing.current() : stream;
    }

    public static InputStream current(InputStream stream) {
        return stream instanceof RoutingInputStream routing ? routing.source() : stream;
    }

    /** Routes the streams while a run is performed. */
    static Registration routeFor(Run run) {
        install();
        if (run.wayIn().sharesProcess()) {
            sharedProcess = true;
        } else if (!run.wayIn().ownsProcess()) {
            return SystemStreams::uninstall;
        }
        OWNERS.add(run);
        return () -> {
            OWNERS.remove(run);
            uninstall();
        };
    }

    /** Returns the caller that prints messages after their run's own caller has gone. */
    static Caller processCaller() {
        CallerOutput err =
                CallerOutput.ofProcess(unrouted(System.err), Platform.current().encoding(StandardStream.ERR));
        return requireNonNullElse(
                process,
                new Caller(
                        InputStream.nullInputStream(), err, err, new CallerTerminal() {}, name -> null, Path.of("")));
    }

    /** Returns the caller whose streams the current thread uses, or null if it uses the JVM's own streams. */
    static @Nullable Caller currentCaller() {
        return findCaller(false);
    }

    /** Like {@link #currentCaller}, and also counts the write in {@link OwnOutput} if no caller gets it. */
    static @Nullable Caller callerOfWrite() {
        return findCaller(true);
    }

    /** Whether log lines must be kept apart from a command's output. */
    static boolean separatesLogs() {
        Caller caller = sharedProcess ? null : currentCaller();
        return sharedProcess || (caller != null && caller.out().isRemote());
    }

    private static @Nullable Caller findCaller(boolean writes) {
        Worker worker = Worker.current();
        Run run = worker == null ? null : worker.run();
        Caller own = worker == null || run == null ? null : run.routedCaller(worker.tie());
        if (own != null) {
            return own;
        } else if (worker != null && run == null && process != null) {
            // The process's own work, such as a bean's late start, must stay out of a service's standard output.
            return process;
        }
        List<Run> owners = List.copyOf(OWNERS);
        boolean anyones = !owners.isEmpty() && (owners.get(0).wayIn().ownsProcess() || mayWorkForAnyone(worker));
        Caller only = anyones && owners.size() == 1 ? owners.get(0).routedCaller(Worker.Tie.CERTAIN) : null;
        if (only == null && writes && sharedProcess) {
            OwnOutput.OTHERS.incrementAndGet();
            OwnOutput.UNASSIGNED.addAndGet(anyones ? 1 : 0);
        }
        return only != null ? only : process;
    }

    /**
     * Whether the thread could be working for any running command. A thread that a finished command started cannot,
     * unless it belongs to a pool.
     */
    private static boolean mayWorkForAnyone(@Nullable Worker worker) {
        Run run = worker == null ? null : worker.run();
        return worker == null
                || (run != null
                        && worker.tie() == Worker.Tie.STARTED_BY
                        && (run.isAwaited() || StackFrames.isPoolWorker()));
    }

    private static InputStream original(InputStream stream) {
        return stream instanceof RoutingInputStream routing ? routing.original() : stream;
    }

    private static synchronized void install() {
        users++;
        if (firstInput == null) {
            firstInput = original(System.in);
        }
        if (!(System.in instanceof RoutingInputStream)) {
            System.setIn(new RoutingInputStream(System.in));
        }
        System.setOut(routing(System.out, StandardStream.OUT));
        System.setErr(routing(System.err, StandardStream.ERR));
    }

    private static PrintStream routing(PrintStream stream, StandardStream which) {
        return stream instanceof RoutingPrintStream routing && routing.which() == which
                ? stream
                : new RoutingPrintStream(unrouted(stream), which);
    }

    private static synchronized void uninstall() {
        if (--users == 0) {
            System.setIn(original(System.in));
            System.setOut(unrouted(System.out));
            System.setErr(unrouted(System.err));
        }
    }
}
