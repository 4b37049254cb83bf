package io.github.aphelper.internal.run;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import io.github.aphelper.CommandFilter;
import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.outcome.ParsedArguments;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.Registration;
import java.time.Duration;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Owns one command line from its first word to its last byte: its caller, arguments, cancellation and tasks, and whatever
 * must be closed after them. A way in creates a run, has it {@linkplain #perform performed}, and may {@linkplain #cancel cancel} it.
 *
 * <p>Runs nest. A script is a run that encloses one for each line, and a command encloses those that it starts with
 * {@code CliRunner}. A run cancels the runs that it encloses, and waits for them as for its tasks.
 */
public final class Run implements TaskGroup.Member {
    private final WayIn wayIn;
    private final @Nullable Run enclosing;
    private final Worker.Tie tie;
    private final Cancellation cancellation = new Cancellation();
    private final TaskGroup tasks = new TaskGroup();
    private final Tally tally = new Tally(this);
    private final Map<Class<?>, Object> attributes = new ConcurrentHashMap<>();
    private final Deque<Consumer<Ending>> onReturn = new ConcurrentLinkedDeque<>();
    private final Deque<Runnable> onEnd = new ConcurrentLinkedDeque<>();
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private final Registration membership;

    /**
     * The caller, or null once the way in has returned. Threads may outlive that, and must not keep the caller's
     * buffers alive.
     */
    private volatile @Nullable Caller caller;

    private volatile @Nullable RunHost host;
    private volatile @Nullable Thread thread;
    private volatile @Nullable ParsedArguments arguments;
    private boolean waitsForTasks;

    private Run(WayIn wayIn, @Nullable Caller caller, @Nullable Run enclosing, Worker.Tie tie) {
        this.wayIn = wayIn;
        this.caller = caller;
        this.enclosing = enclosing;
        this.tie = tie;
        this.waitsForTasks = wayIn.waitsForTasks();
        TaskGroup group = enclosing == null ? null : enclosing.admit(this);
        Registration link = enclosing == null || tie != Worker.Tie.CERTAIN
                ? () -> {}
                : enclosing.whenCancelled(() -> cancellation.cancel(requireNonNull(enclosing.cancelReason())));
        this.membership = () -> {
            link.close();
            if (group != null) {
                group.remove(this);
            }
        };
    }

    /** Creates a run inside the one that the current thread works for, if there is one. */
    public static Run of(WayIn wayIn, Caller caller) {
        Worker worker = Worker.current();
        return worker == null ? outermost(wayIn, caller) : new Run(wayIn, caller, worker.run(), worker.tie());
    }

    public static Run outermost(WayIn wayIn, Caller caller) {
        return new Run(wayIn, caller, null, Worker.Tie.CERTAIN);
    }

    /** Creates a run that is never performed. It only encloses others, so that they can be cancelled and awaited together. */
    public static Run group(WayIn wayIn) {
        return new Run(wayIn, null, null, Worker.Tie.CERTAIN);
    }

    /** Creates a run inside this one, for any thread to perform. */
    public Run enclose(WayIn inner, Caller innerCaller) {
        return new Run(inner, innerCaller, this, Worker.Tie.CERTAIN);
    }

    /**
     * Runs the work on the current thread, waits for the tasks if the way in waits for tasks, and prints the
     * {@link Ending}'s error. If tasks are left, the run goes on until they have ended.
     */
    @SuppressWarnings("try")
    public Ending perform(RunHost program, IntSupplier work) {
        host = program;
        thread = Thread.currentThread();
        Ending ending = Ending.of(1);
        Worker worker = Worker.enter(this, Worker.Tie.CERTAIN, null);
        // The shell's own thread only reads lines, and an interrupt would leave its line editor in disorder.
        try (Registration streams = SystemStreams.routeFor(this);
                Registration cancellable = wayIn == WayIn.SHELL ? null : cancellation.interrupts(worker, () -> {})) {
            int code = 1;
            if (isCancelled()) {
                tally.markStopped();
            } else {
                code = work.getAsInt();
            }
            awaitOwnTasks();
            ending = Ending.of(code, this);
            if (ending.error() != null
                    && (!caller().out().hasFailed() || caller().out().claimFailure())) {
                message(Role.ERROR, ending.error());
            }
            return ending;
        } finally {
            worker.leave();
            finish(ending);
        }
    }

    /** Interrupts the run's threads and those of the runs that it encloses. Their transactions can no longer commit. */
    public void cancel(String reason) {
        if (!ended.isDone()) {
            cancellation.cancel(reason);
        }
    }

    public boolean isCancelled() {
        return cancelReason() != null;
    }

    /** Returns why the run was cancelled, or null if it was not. */
    public @Nullable String cancelReason() {
        return cancellation.reason();
    }

    /** Runs the action once the run is cancelled, which may be at once. The action must not block. */
    public Registration whenCancelled(Runnable action) {
        return cancellation.whenCancelled(action);
    }

    public WayIn wayIn() {
        return wayIn;
    }

    /** The way in as the application sees it. */
    public CommandFilter.WayIn publicWayIn() {
        return wayIn.inside(withEnclosing().map(Run::wayIn).toList());
    }

    /** Returns the caller. Do not call this after the way in has returned. */
    public Caller caller() {
        return requireNonNull(caller);
    }

    /** Gives the run other streams from now on. */
    public void redirect(Caller other) {
        caller = other;
    }

    public RunHost host() {
        return requireNonNull(host);
    }

    /** Returns the parsed arguments, or null until the line has been parsed and has named a command. */
    public @Nullable ParsedArguments arguments() {
        return arguments;
    }

    public void setArguments(ParsedArguments parsed) {
        arguments = parsed;
    }

    public Tally tally() {
        return tally;
    }

    /**
     * Returns the run's attribute of this type, such as its files or its lock. Returns null if it has none, or has
     * ended.
     */
    public <T> @Nullable T attribute(Class<T> type) {
        return type.cast(attributes.get(type));
    }

    public <T> void setAttribute(Class<T> type, T value) {
        attributes.put(type, value);
    }

    public <T> T attribute(Class<T> type, Supplier<T> ifAbsent) {
        return type.cast(attributes.computeIfAbsent(type, absent -> ifAbsent.get()));
    }

    public boolean hasEnded() {
        return ended.isDone();
    }

    /**
     * Registers an action that the run's own thread calls just before the way in returns. The last one added runs
     * first.
     */
    public void onReturn(Consumer<Ending> action) {
        onReturn.push(action);
    }

    /**
     * Registers an action that runs once the way in has returned and the tasks have ended. The last one added runs
     * first.
     */
    public void onEnd(Runnable action) {
        onEnd.push(action);
    }

    /** Prints a line such as {@code prog: warning: message}. After the way in has returned, it goes to the enclosing run or the process. */
    public void message(Role kind, String message) {
        host().message(
                        kind,
                        message,
                        requireNonNullElseGet(routedCaller(Worker.Tie.CERTAIN), SystemStreams::processCaller));
    }

    /** Returns this run and then its enclosing runs, from the inside out, as long as the tie to the next one is certain. */
    public Stream<Run> withEnclosing() {
        return Stream.iterate(this, Objects::nonNull, run -> run.tie.isCertain() ? run.enclosing : null);
    }

    /** Returns the sibling runs whose way in has returned, but whose tasks are still running. */
    public List<Run> earlierRuns() {
        return enclosing == null
                ? List.of()
                : enclosing.enclosed().filter(run -> run.caller == null).toList();
    }

    /** Returns the threads that a cancellation of this run, or of a run inside it, would interrupt. */
    public List<Thread> threads() {
        return Stream.concat(cancellation.threads(), enclosed().flatMap(run -> run.threads().stream()))
                .distinct()
                .toList();
    }

    /**
     * Makes a way in such as the prompt wait for this run's tasks too. After the timeout, the tasks continue in the
     * background.
     */
    public void waitForTasks() {
        waitsForTasks = true;
    }

    /**
     * Waits for the tasks if the way in waits for tasks, and returns whether all have ended. Call this on the run's own
     * thread.
     */
    public boolean awaitOwnTasks() {
        requireNonNull(Worker.current()).settleOffer();
        if (waitsForTasks && hasTasks() && !tasks.await(host().taskTimeout())) {
            waitsForTasks = false;
            if (wayIn.waitsForTasks()) {
                giveUpTasks();
            }
        }
        return !hasTasks();
    }

    public boolean hasTasks() {
        return !tasks.isEmpty();
    }

    /** Waits until the run has no task and encloses no run. Returns false after the timeout. */
    public boolean awaitTasks(Duration most) {
        return tasks.await(most);
    }

    /** Waits until the run has ended. Returns false after the timeout. */
    public boolean awaitEnd(Duration most) throws InterruptedException {
        try {
            return ended.get(most.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException | ExecutionException running) {
            return false;
        }
    }

    /** Makes this run stop waiting for its tasks, and the enclosing run stop waiting for this one. */
    @Override
    public void giveUp() {
        giveUpTasks();
        membership.close();
    }

    /**
     * Adds a task or an inner run to this run, or to the nearest enclosing run that has not ended. Returns the group
     * that took it, or null if all the runs have ended.
     */
    @Nullable
    TaskGroup admit(TaskGroup.Member member) {
        return tasks.add(member) ? tasks : enclosing == null ? null : enclosing.admit(member);
    }

    Cancellation cancellation() {
        return cancellation;
    }

    @Nullable
    Thread thread() {
        return thread;
    }

    boolean isInServer() {
        return wayIn.isInServer() || (enclosing != null && enclosing.isInServer());
    }

    /** Whether the way in of this run or of an enclosing one has not returned yet. */
    boolean isAwaited() {
        return caller != null || (enclosing != null && enclosing.isAwaited());
    }

    /** The caller that gets the output of a thread with this tie to the run, or null. */
    @Nullable
    Caller routedCaller(Worker.Tie threadsTie) {
        if (threadsTie == Worker.Tie.STARTED_BY && sharesProcess()) {
            return null;
        }
        Caller own = caller;
        return own != null || enclosing == null ? own : enclosing.routedCaller(tie);
    }

    private boolean sharesProcess() {
        return wayIn.sharesProcess() || (enclosing != null && enclosing.sharesProcess());
    }

    private Stream<Run> enclosed() {
        return tasks.members().stream().filter(Run.class::isInstance).map(Run.class::cast);
    }

    private void giveUpTasks() {
        tally.tasksGivenUp = true;
        tasks.giveUp();
    }

    private void finish(Ending ending) {
        onReturn.forEach(action -> closeQuietly(() -> action.accept(ending)));
        onReturn.clear();
        if (hasTasks()) {
            caller = null;
        }
        tasks.closeWhenEmpty(this::end);
        caller = null;
    }

    private void end() {
        for (Runnable action = onEnd.poll(); action != null; action = onEnd.poll()) {
            closeQuietly(action);
        }
        attributes.clear();
        ended.complete(true);
        membership.close();
    }

    /** Runs a clean-up action and prints a failure as a warning, so that the later actions still run. */
    private void closeQuietly(Runnable action) {
        Worker worker = Worker.enter(this, Worker.Tie.CLEAN_UP, null);
        try {
            action.run();
        } catch (RuntimeException failure) {
            message(
                    Role.WARNING,
                    "the clean-up after the command failed: " + SecretText.mask(failure.toString(), arguments));
        } finally {
            worker.leave();
        }
    }
}
