package io.github.aphelper.internal.entry.attach;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.aphelper.internal.core.text.ControlCharacters;
import io.github.aphelper.internal.run.Ending;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.CtrlC;
import io.github.aphelper.internal.terminal.DaemonThreads;
import io.github.aphelper.internal.terminal.FileId;
import io.github.aphelper.internal.terminal.Platform;
import io.github.aphelper.internal.terminal.StandardStream;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Sends a command line to a running application, and relays the caller's streams and terminal. It uses neither Spring
 * nor Jackson, so it starts quickly. The first Ctrl-C cancels the command and waits for the outcome. The second one
 * exits.
 *
 * @param name the program's name, for messages
 */
public record AttachClient(String name, Caller caller, Map<String, String> environment, CtrlC ctrlC) {
    private static final long ANSWER_SECONDS = 20;

    public AttachClient(String name, Caller caller, Map<String, String> environment) {
        this(name, caller, environment, new CtrlC("INT"));
    }

    /** Runs the command line and returns its exit code. If it could not be run, prints why and returns 1. */
    public int attach(PrivateSocket socket, List<String> words) {
        try {
            return call(socket, Request.Kind.RUN, words);
        } catch (AttachException notRun) {
            return fail(String.valueOf(notRun.getMessage()));
        }
    }

    /** Returns the exit code. It throws only if nothing has run, so that the line may safely be run another way. */
    public int call(PrivateSocket socket, Request.Kind kind, List<String> words) throws AttachException {
        Frame request = request(kind, words).toFrame();
        if (request.payload().length > Frame.MAX_REQUEST) {
            throw socket.fault("the command line and the environment have more than " + Frame.MAX_REQUEST + " bytes");
        }
        int id = -1;
        try (SocketChannel channel = socket.connect();
                ClientStreams streams = new ClientStreams(name, caller, channel)) {
            InputStream frames = new BufferedInputStream(Channels.newInputStream(channel), Frame.MAX_PAYLOAD);
            if (kind == Request.Kind.RUN) {
                // The handler stays after the call, so that a late Ctrl-C cannot change the exit code that was logged.
                ctrlC.sendTo(streams::interrupt);
            }
            id = start(request, channel, frames, socket);
            if (id < 0) {
                return fail(
                        "the application on " + socket.path() + " has not answered in " + ANSWER_SECONDS + " seconds");
            }
            streams.started(id);
            return relay(frames, streams);
        } catch (ClientStreams.Unreadable failure) {
            return fail("cannot read standard input: " + failure.getMessage());
        } catch (IOException failure) {
            if (id < 0) {
                throw socket.explain(failure);
            }
            return fail(
                    "the application on " + socket.path()
                            + " ended before the command did; the command may have done a part of its work, and is not run again");
        }
    }

    public int fail(String message) {
        caller.err().println(ControlCharacters.escapeLine(name + ": error: " + message));
        return 1;
    }

    private Request request(Request.Kind kind, List<String> words) {
        Set<StandardStream> terminals = EnumSet.allOf(StandardStream.class);
        terminals.removeIf(stream -> !caller.terminal().isTerminal(stream));
        Platform.Size size = ClientStreams.terminalSize(caller);
        return new Request(
                kind,
                words,
                environment,
                caller.directory().toAbsolutePath(),
                System.getProperty("java.home", ""),
                FileId.ofStandardInput(),
                terminals,
                List.of(
                        caller.terminal().inputEncoding(),
                        caller.out().encoding(),
                        caller.err().encoding()),
                size.columns(),
                size.rows(),
                Platform.current().umask());
    }

    /**
     * Sends the request. Returns the call's id, or -1 if the application does not answer in time, as when it is
     * suspended.
     */
    private static int start(Frame request, SocketChannel channel, InputStream frames, PrivateSocket socket)
            throws IOException {
        FutureTask<@Nullable Frame> exchange = new FutureTask<>(() -> firstAnswer(request, channel, frames));
        DaemonThreads.start("aphelper-request", exchange);
        Frame answer;
        try {
            answer = exchange.get(ANSWER_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException failure) {
            answer = null;
        } catch (TimeoutException | InterruptedException silent) {
            return -1;
        }
        if (answer != null && answer.type() == Frame.Type.REFUSED) {
            throw new AttachException("the application on " + socket.path() + " refuses the call: "
                    + new String(answer.payload(), UTF_8));
        } else if (answer == null || answer.type() != Frame.Type.STARTED) {
            throw socket.fault("what listens on it has hung up, or speaks another protocol");
        } else if (answer.number(0) != Request.VERSION) {
            throw socket.fault(Request.otherVersions(answer.number(0), Request.VERSION));
        }
        return answer.number(1);
    }

    private static @Nullable Frame firstAnswer(Frame request, SocketChannel channel, InputStream frames)
            throws IOException {
        try {
            request.writeTo(channel);
        } catch (IOException refusedUnread) {
            return Frame.read(frames);
        }
        return Frame.read(frames);
    }

    private int relay(InputStream frames, ClientStreams streams) throws IOException {
        while (true) {
            Frame frame = streams.next(frames);
            switch (frame.type()) {
                case OUT -> caller.out().writeBytes(frame.payload());
                case ERR -> caller.err().writeBytes(frame.payload());
                case EXIT -> {
                    int code = streams.leaveWith(frame.number(0));
                    awaitHangUp(frames);
                    return code;
                }
                default -> streams.obey(frame.type());
            }
            if (caller.out().hasFailed()) {
                Ending ending = Ending.of(0, caller);
                return streams.leaveWith(ending.error() == null ? ending.code() : fail(ending.error()));
            }
        }
    }

    /** Waits until the application closes the connection, which it does once it has logged the call's end. */
    private static void awaitHangUp(InputStream frames) {
        try {
            frames.read();
        } catch (IOException hungUp) {
            return;
        }
    }
}
