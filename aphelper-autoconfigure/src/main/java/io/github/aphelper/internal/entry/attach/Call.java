package io.github.aphelper.internal.entry.attach;

import io.github.aphelper.internal.core.text.ControlCharacters;
import io.github.aphelper.internal.entry.shell.InteractiveShell;
import io.github.aphelper.internal.entry.shell.ShellSession;
import io.github.aphelper.internal.run.Ending;
import io.github.aphelper.internal.run.Run;
import io.github.aphelper.internal.run.WayIn;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.CallerOutput;
import io.github.aphelper.internal.terminal.DaemonThreads;
import io.github.aphelper.internal.terminal.StackFrames;
import io.github.aphelper.internal.terminal.StandardStream;
import java.io.IOError;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.ProtocolException;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.StringUtils;

/**
 * The server's side of one accepted call. The command runs on the thread that created this object. Two more threads
 * read frames from the client and write frames to it.
 */
public final class Call {
    private static final Duration BEFORE_NOTICE = Duration.ofSeconds(1);

    /** How long a cancelled call keeps its slot for a client that does not read. */
    private static final int LAST_OUTPUT_SECONDS = 3;

    private final SocketChannel channel;
    private final InputStream frames;
    private final Request request;
    private final CallHandler handler;
    private final CallLog.Entry entry;
    private final Outbox outbox = new Outbox();
    private final RemoteInput in;
    private final Thread thread = Thread.currentThread();
    private final Caller caller;
    private final Run run;
    private final CompletableFuture<Ending> ending = new CompletableFuture<>();

    /** The exit code that the client reported. It is empty if the client disconnected without reporting one. */
    private final CompletableFuture<OptionalInt> left = new CompletableFuture<>();

    private final AtomicBoolean logged = new AtomicBoolean();
    private final AtomicInteger lines = new AtomicInteger();
    private volatile CallLog.@Nullable Entry line;
    private volatile @Nullable RemoteEditorTerminal editor;

    /** Creates a call. {@code entry} is its log entry, whose start is already logged. */
    Call(SocketChannel channel, InputStream frames, Request request, CallLog.Entry entry, CallHandler handler) {
        this.channel = channel;
        this.frames = frames;
        this.request = request;
        this.entry = entry;
        this.handler = handler;
        this.in = new RemoteInput(outbox, request.terminals().contains(StandardStream.IN));
        CallerOutput err = output(Frame.Type.ERR, StandardStream.ERR);
        this.caller = new Caller(
                in,
                output(Frame.Type.OUT, StandardStream.OUT),
                err,
                new RemoteTerminal(request, outbox, in, err),
                request.environment()::get,
                isOwnDirectory(request.directory()) ? Path.of("") : request.directory());
        this.run = Run.outermost(handler.wayIn(), caller);
        run.setAttribute(ShellSession.LineObserver.class, this::logLine);
    }

    private CallerOutput output(Frame.Type type, StandardStream stream) {
        return new CallerOutput(
                new PrintStream(outbox.stream(type)),
                request.encoding(stream),
                handler.wayIn() == WayIn.RESIDENT ? outbox.logStream(type) : OutputStream.nullOutputStream());
    }

    /**
     * Whether the caller's directory is this process's working directory. If so, relative paths can stay as they were
     * typed.
     */
    public static boolean isOwnDirectory(Path directory) {
        try {
            return Files.isSameFile(directory, Path.of("."));
        } catch (IOException gone) {
            return false;
        }
    }

    public List<String> words() {
        return request.words();
    }

    public Caller caller() {
        return caller;
    }

    /** Prints a line after the program's name on the caller's standard error. It never waits or fails. */
    public void tell(String message) {
        String text = ControlCharacters.escapeLine(handler.programName() + ": " + message) + "\n";
        outbox.send(new Frame(
                Frame.Type.ERR,
                StringUtils.truncate(text, Frame.MAX_PAYLOAD / 8).getBytes(request.encoding(StandardStream.ERR))));
    }

    CallLog.Entry entry() {
        return entry;
    }

    /** Returns the call's command line or, in a shell or a script, the line that is running. */
    String activity() {
        CallLog.Entry current = line;
        return (current == null ? entry : current).line() + (run.isCancelled() ? "  (cancelled)" : "");
    }

    Run run() {
        return run;
    }

    /** Runs the interactive shell on the caller's terminal. */
    int openShell(ShellSession session, List<String> first, ConfigurableApplicationContext context) {
        try (RemoteEditorTerminal terminal = new RemoteEditorTerminal(request, outbox, in)) {
            editor = terminal;
            outbox.send(Frame.of(Frame.Type.SHELL_OPENED));
            return InteractiveShell.openRemote(session, first, run, terminal, context);
        } catch (IOException | IOError lost) {
            return 1;
        } finally {
            if (run.isCancelled()) {
                run.tally().markStopped();
            }
        }
    }

    /** Logs one line of a shell or a script as a call of its own, such as 7.2. */
    private void logLine(List<String> words, Run lineRun) {
        CallLog.Entry own =
                CallLog.Entry.start(entry.id() + "." + lines.incrementAndGet(), entry.user(), words, handler);
        line = own;
        lineRun.onReturn(outcome -> {
            line = own.equals(line) ? null : line;
            own.end(OptionalInt.of(outcome.code()), lineRun.isCancelled() ? outcome.describe() : null);
            if (lineRun.isCancelled() && !run.isCancelled()) {
                tellAfterCtrlC(outcome.describe());
            }
        });
    }

    /** Runs the work, and returns once the client has left and the end is logged. */
    void serve(Function<Call, Ending> work) {
        start(this::write, "-out");
        start(this::read, "-in");
        Ending outcome = Ending.of(1);
        try {
            outcome = work.apply(this);
        } finally {
            finish(outcome);
        }
    }

    private void finish(Ending outcome) {
        String reason;
        synchronized (this) {
            reason = run.cancelReason();
            ending.complete(outcome);
        }
        Thread.interrupted();
        if (reason == null && outcome.stopped()) {
            // The command failed because the JVM is shutting down. It has printed nothing, so the client reports the
            // cause.
            cutOff();
        } else if (reason != null) {
            tellAfterCtrlC(reason + "; " + outcome.describe());
        }
        outbox.send(Frame.of(Frame.Type.EXIT, outcome.code()));
        outbox.close();
        OptionalInt got = left.join();
        logEnd(
                got,
                reason != null
                        ? reason + "; " + outcome.describe()
                        : got.equals(OptionalInt.of(outcome.code())) ? null : outcome.describe());
    }

    /** Logs the end, once. */
    void logEnd(OptionalInt code, @Nullable String remark) {
        if (!logged.getAndSet(true)) {
            entry.end(code, remark);
        }
    }

    boolean hasEnded() {
        return ending.isDone();
    }

    /** Waits for the command to end. Returns null if it is still running after that time. */
    @Nullable
    Ending awaitEnding(Duration most) {
        try {
            return ending.get(most.toNanos(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException | ExecutionException | InterruptedException running) {
            return null;
        }
    }

    /** Whether an application that is closing should give this call time to end. */
    boolean isWorthWaitingFor() {
        boolean waitsForUser = in.isAwaited() && request.terminals().contains(StandardStream.IN);
        return !waitsForUser && !thread.equals(Thread.currentThread()) && !StackFrames.isExiting(thread);
    }

    /** Stops the command, and fails its reads. The caller is told the outcome. */
    @SuppressWarnings("FutureReturnValueIgnored")
    void cancel(String reason) {
        synchronized (this) {
            if (!ending.isDone()) {
                run.cancel(reason);
            }
        }
        outbox.limitOutput();
        in.lose();
        ending.thenRun(() -> left.completeOnTimeout(OptionalInt.empty(), LAST_OUTPUT_SECONDS, TimeUnit.SECONDS));
    }

    /**
     * Drops the call because the application is shutting down. The client gets no exit code, so it reports the loss and
     * exits with 1.
     */
    void cutOff() {
        outbox.close();
        cancel("cut off by the application's shutdown");
        left.complete(OptionalInt.of(1));
        AttachServer.hangUp(channel);
    }

    private void tellAfterCtrlC(String message) {
        if (request.terminals().contains(StandardStream.ERR)) {
            // The terminal has echoed ^C.
            outbox.send(new Frame(Frame.Type.ERR, new byte[] {'\n'}));
        }
        tell(message);
    }

    private void start(Runnable work, String suffix) {
        DaemonThreads.start(thread.getName() + suffix, work);
    }

    private void write() {
        try {
            outbox.drainTo(channel);
        } catch (IOException gone) {
            // The reading thread handles the lost connection, after it has read the client's last frame.
            AttachServer.LOG.debug("A call's output could not be sent", gone);
        }
    }

    private void read() {
        OptionalInt code = OptionalInt.empty();
        try {
            code = readFrames();
        } catch (IOException gone) {
            AttachServer.LOG.debug("A call's connection has ended", gone);
        } finally {
            // Cancel before closing the outbox, so that the command's failed write counts as a cancellation.
            cancel(code.isPresent() ? "the caller has left" : "the caller has gone");
            outbox.close();
            left.complete(code);
        }
    }

    /** Returns the client's exit code, if it has sent one. */
    private OptionalInt readFrames() throws IOException {
        for (Frame frame = Frame.read(frames); frame != null; frame = Frame.read(frames)) {
            RemoteEditorTerminal terminal = editor;
            switch (frame.type()) {
                case INPUT, END_OF_INPUT -> in.receive(frame);
                case LEAVING -> {
                    return OptionalInt.of(frame.number(0));
                }
                case INTERRUPTED, RESIZED, RESUMED -> {
                    if (terminal != null) {
                        terminal.signal(frame);
                    } else if (frame.type() == Frame.Type.INTERRUPTED && !run.isCancelled()) {
                        cancel("interrupted");
                        start(this::announceWait, "-notice");
                    }
                }
                default -> throw new ProtocolException("a client does not send " + frame.type());
            }
        }
        return OptionalInt.empty();
    }

    private void announceWait() {
        if (awaitEnding(BEFORE_NOTICE) == null) {
            tellAfterCtrlC("waiting for the command to stop; press Ctrl-C again to leave it running");
        }
    }
}
