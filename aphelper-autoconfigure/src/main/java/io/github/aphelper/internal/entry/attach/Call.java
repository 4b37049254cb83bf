package io.github.aphelper.internal.entry.attach;

import io.github.aphelper.internal.command.execution.FailureReporter;
import io.github.aphelper.internal.entry.shell.InteractiveShell;
import io.github.aphelper.internal.entry.shell.ShellSession;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.CallerOutput;
import io.github.aphelper.internal.terminal.DaemonThreads;
import io.github.aphelper.internal.terminal.Signals;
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
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ConfigurableApplicationContext;

/** A call that has been accepted. The command runs on the thread that made this, beside one that reads and one that writes. */
public final class Call {
    private final SocketChannel channel;
    private final InputStream frames;
    private final Request request;
    private final String user;
    private final Outbox outbox = new Outbox();
    private final RemoteInput in;
    private final Thread thread = Thread.currentThread();
    private final Caller caller;
    private volatile @Nullable RemoteEditorTerminal editor;
    private volatile boolean finished;

    Call(SocketChannel channel, InputStream frames, Request request, String user, boolean sharesLogs) {
        this.channel = channel;
        this.frames = frames;
        this.request = request;
        this.user = user;
        this.in = new RemoteInput(outbox, request.terminals().contains(StandardStream.IN));
        CallerOutput err = output(Frame.Type.ERR, StandardStream.ERR, sharesLogs);
        this.caller = new Caller(
                in,
                output(Frame.Type.OUT, StandardStream.OUT, sharesLogs),
                err,
                new RemoteTerminal(request, outbox, in, err),
                request.environment()::get,
                isOwnDirectory(request.directory()) ? Path.of("") : request.directory());
    }

    private CallerOutput output(Frame.Type type, StandardStream stream, boolean sharesLogs) {
        return new CallerOutput(
                new PrintStream(outbox.stream(type)),
                request.encoding(stream),
                sharesLogs ? outbox.logStream(type) : OutputStream.nullOutputStream());
    }

    /** There, a relative path can stay as it was typed. */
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

    public String user() {
        return user;
    }

    public Caller caller() {
        return caller;
    }

    /** Runs the interactive shell on the caller's terminal. */
    public int openShell(ShellSession session, List<String> first, ConfigurableApplicationContext context) {
        try (RemoteEditorTerminal terminal = new RemoteEditorTerminal(request, outbox, in)) {
            editor = terminal;
            outbox.send(Frame.of(Frame.Type.SHELL_OPENED));
            return InteractiveShell.openRemote(session, first, caller, terminal, context);
        } catch (IOException | IOError lost) {
            return 1;
        }
    }

    /** Returns once the client has all of the output, or is gone. */
    void run(CallHandler handler) {
        CompletableFuture<Void> written = CompletableFuture.runAsync(this::write, work -> start(work, "-out"));
        start(this::read, "-in");
        try {
            int code = handler.run(this);
            finished = true;
            // A command that fails because the JVM is ending has said nothing, and the client is to say why.
            if (code != FailureReporter.INTERRUPTED || !Signals.isShuttingDown()) {
                outbox.send(Frame.of(Frame.Type.EXIT, code));
            }
        } finally {
            outbox.close();
            written.join();
        }
    }

    /** Whether an application that is closing should give this call time to end. */
    boolean isWorthWaitingFor() {
        boolean waitsForUser = in.isAwaited() && request.terminals().contains(StandardStream.IN);
        boolean closesApplication = thread.equals(Thread.currentThread()) || StackFrames.isExiting(thread);
        return !waitsForUser && !closesApplication;
    }

    /** Stops the command as Ctrl-C would, and fails its reads and writes. */
    void cancel() {
        // First, so that what a stopped command returns does not pass for its result.
        outbox.close();
        if (!finished) {
            Signals.interrupt(thread);
        }
        in.lose();
    }

    private void start(Runnable work, String suffix) {
        DaemonThreads.start(thread.getName() + suffix, work);
    }

    private void write() {
        try {
            outbox.drainTo(channel);
        } catch (IOException gone) {
            cancel();
        } finally {
            AttachServer.hangUp(channel);
        }
    }

    private void read() {
        try {
            for (Frame frame = Frame.read(frames); frame != null; frame = Frame.read(frames)) {
                switch (frame.type()) {
                    case INPUT, END_OF_INPUT -> in.receive(frame);
                    case INTERRUPTED, RESIZED, RESUMED -> signal(frame);
                    default -> throw new ProtocolException("a client does not send " + frame.type());
                }
            }
        } catch (IOException | RuntimeException broken) {
            AttachServer.LOG.debug("A call's connection has ended", broken);
        } finally {
            cancel();
            AttachServer.hangUp(channel);
        }
    }

    private void signal(Frame frame) throws ProtocolException {
        RemoteEditorTerminal terminal = editor;
        if (terminal == null) {
            throw new ProtocolException("there is no shell to signal");
        }
        terminal.signal(frame);
    }
}
