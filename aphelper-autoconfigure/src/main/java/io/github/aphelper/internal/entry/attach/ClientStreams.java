package io.github.aphelper.internal.entry.attach;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.core.text.FileErrors;
import io.github.aphelper.internal.entry.shell.InteractiveShell;
import io.github.aphelper.internal.run.Ending;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.DaemonThreads;
import io.github.aphelper.internal.terminal.Platform;
import io.github.aphelper.internal.terminal.Registration;
import io.github.aphelper.internal.terminal.Signals;
import io.github.aphelper.internal.terminal.SingleKeys;
import io.github.aphelper.internal.terminal.StandardStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.ProtocolException;
import java.nio.channels.SocketChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/**
 * The client's side of a call. It sends standard input and Ctrl-C, changes the terminal as the application asks, and
 * restores the terminal at the end.
 */
final class ClientStreams implements Closeable {
    private final Caller caller;
    private final SocketChannel channel;
    private final String name;
    private final Platform platform = Platform.current();
    private final BlockingQueue<Frame.Type> questions = new LinkedBlockingQueue<>();
    private final List<Registration> handlers = new ArrayList<>();
    private @Nullable Thread reader;
    private @Nullable SingleKeys keys;
    private volatile boolean inShell;
    private int id = -1;
    private int interrupts;
    private OptionalInt exitCode = OptionalInt.empty();
    private volatile @Nullable IOException unreadable;

    /**
     * Reading standard input failed. The call is abandoned, so that the command does not mistake the failure for the
     * end of input.
     */
    static final class Unreadable extends IOException {
        Unreadable(IOException cause) {
            super(FileErrors.reason(cause), cause);
        }
    }

    ClientStreams(String name, Caller caller, SocketChannel channel) {
        this.name = name;
        this.caller = caller;
        this.channel = channel;
    }

    static Platform.Size terminalSize(Caller caller) {
        for (StandardStream stream : List.of(StandardStream.OUT, StandardStream.ERR)) {
            if (caller.terminal().isTerminal(stream)) {
                return Platform.current().size(stream);
            }
        }
        return new Platform.Size(0, 0);
    }

    Frame next(InputStream frames) throws IOException {
        try {
            return Optional.ofNullable(Frame.read(frames)).orElseThrow(EOFException::new);
        } catch (IOException lost) {
            IOException cause = unreadable;
            throw cause == null ? lost : new Unreadable(cause);
        }
    }

    /** Records the call's id, and forwards a Ctrl-C that arrived while the request was being sent. */
    synchronized void started(int call) {
        id = call;
        if (interrupts > 0) {
            send(Frame.of(Frame.Type.INTERRUPTED));
        }
    }

    /** Handles Ctrl-C. {@code usual} ends the process. */
    void interrupt(Runnable usual) {
        synchronized (this) {
            if (inShell || ++interrupts == 1) {
                if (id >= 0 && exitCode.isEmpty()) {
                    send(Frame.of(Frame.Type.INTERRUPTED));
                }
                return;
            } else if (id >= 0 && exitCode.isEmpty()) {
                leaveWith(Ending.INTERRUPTED);
                caller.err()
                        .println((caller.terminal().isTerminal(StandardStream.ERR) ? "\n" : "") + name
                                + ": warning: the command is still running, as call " + id
                                + "; its transactions will not commit");
            }
        }
        usual.run();
    }

    /**
     * Sends the exit code to the application, for its log. If this is called twice, the first code counts and is
     * returned.
     */
    synchronized int leaveWith(int code) {
        if (exitCode.isEmpty()) {
            exitCode = OptionalInt.of(code);
            send(Frame.of(Frame.Type.LEAVING, code));
        }
        return exitCode.getAsInt();
    }

    synchronized void obey(Frame.Type order) throws ProtocolException {
        switch (order) {
            case READ, POLL -> {
                questions.add(order);
                reader = reader != null ? reader : DaemonThreads.start("aphelper-input", this::answerQuestions);
            }
            case PASS_KEYS -> passKeys();
            case RESTORE_TERMINAL -> restore();
            case SHELL_OPENED -> {
                inShell = true;

                handlers.add(Signals.handle("WINCH", usual -> sendSize(Frame.Type.RESIZED)));
            }
            default -> throw new ProtocolException("an application does not send " + order);
        }
    }

    private void answerQuestions() {
        byte[] buffer = new byte[Frame.MAX_PAYLOAD];
        try {
            while (channel.isOpen()) {
                boolean waits = questions.take() == Frame.Type.READ;
                int count = waits || caller.in().available() > 0 ? caller.in().read(buffer) : 0;
                send(
                        count < 0
                                ? Frame.of(Frame.Type.END_OF_INPUT)
                                : new Frame(Frame.Type.INPUT, Arrays.copyOf(buffer, count)));
            }
        } catch (IOException failure) {
            unreadable = failure;
            leaveWith(1);
            hangUp();
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private void passKeys() {
        if (keys == null) {
            keys = new SingleKeys(platform, requireNonNullElse(platform.rememberTerminal(), () -> {}), this::resumed);
            handlers.add(keys::close);
            Runtime.getRuntime().addShutdownHook(new Thread(this::leave));
        }
        keys.turnOn();
    }

    private void resumed() {
        if (inShell) {
            sendSize(Frame.Type.RESUMED);
        }
    }

    private boolean restore() {
        return keys != null && keys.turnOff();
    }

    /** Restores the terminal, and ends the line of a question or a prompt that was being typed. */
    private synchronized void leave() {
        if (restore()) {
            caller.err()
                    .print(
                            inShell && caller.supportsAnsi(StandardStream.ERR)
                                    ? InteractiveShell.LEAVE_LINE_EDITING
                                    : "\n");
        }
    }

    private void sendSize(Frame.Type type) {
        Platform.Size size = terminalSize(caller);
        send(Frame.of(type, size.columns(), size.rows()));
    }

    /**
     * Sends a frame and ignores a failed write. The thread that reads frames reports a lost application, after it has
     * read the last frame.
     */
    private void send(Frame frame) {
        synchronized (questions) {
            try {
                frame.writeTo(channel);
            } catch (IOException gone) {
                return;
            }
        }
    }

    private void hangUp() {
        try {
            channel.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public synchronized void close() {
        leave();
        handlers.forEach(Registration::close);
        if (reader != null) {
            reader.interrupt();
        }
    }
}
