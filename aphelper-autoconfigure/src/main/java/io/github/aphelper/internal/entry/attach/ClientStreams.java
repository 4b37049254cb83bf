package io.github.aphelper.internal.entry.attach;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.core.text.FileErrors;
import io.github.aphelper.internal.entry.shell.InteractiveShell;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.DaemonThreads;
import io.github.aphelper.internal.terminal.Platform;
import io.github.aphelper.internal.terminal.Signals;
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
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/** Does what the application asks of a client's standard input and terminal, and puts the terminal back at the end. */
final class ClientStreams implements Closeable {
    private final Caller caller;
    private final SocketChannel channel;
    private final String interrupt;
    private final Platform platform = Platform.current();
    private final BlockingQueue<Frame.Type> questions = new LinkedBlockingQueue<>();
    private final List<Signals.Handling> handlers = new ArrayList<>();
    private @Nullable Thread reader;
    private @Nullable Runnable settings;
    private boolean passingKeys;
    private boolean inShell;
    private volatile @Nullable IOException unreadable;

    /** Standard input failed, and the call was given up so that the command does not take that for its end. */
    static final class Unreadable extends IOException {
        Unreadable(IOException cause) {
            super(FileErrors.reason(cause), cause);
        }
    }

    ClientStreams(Caller caller, SocketChannel channel, String interrupt) {
        this.interrupt = interrupt;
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
                handlers.add(Signals.handle(interrupt, usual -> send(Frame.of(Frame.Type.INTERRUPTED))));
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
            hangUp();
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private void passKeys() {
        if (settings == null) {
            settings = requireNonNullElse(platform.rememberTerminal(), () -> {});
            Runtime.getRuntime().addShutdownHook(new Thread(this::leave));
            handlers.add(Signals.handle("CONT", usual -> resume()));
        }
        platform.passKeys();
        passingKeys = true;
    }

    /** After Ctrl-Z and fg, the terminal has the system shell's settings. */
    private synchronized void resume() {
        if (passingKeys) {
            platform.passKeys();
        }
        if (inShell) {
            sendSize(Frame.Type.RESUMED);
        }
    }

    private void restore() {
        if (passingKeys && settings != null) {
            settings.run();
        }
        passingKeys = false;
    }

    /** Ends a question or a line that was being typed. */
    private synchronized void leave() {
        if (passingKeys) {
            restore();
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

    /** If the application has gone, the thread that reads its frames finds out, after the last of them. */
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
        handlers.forEach(Signals.Handling::close);
        if (reader != null) {
            reader.interrupt();
        }
    }
}
