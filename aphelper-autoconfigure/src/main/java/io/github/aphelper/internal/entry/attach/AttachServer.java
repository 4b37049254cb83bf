package io.github.aphelper.internal.entry.attach;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.aphelper.internal.entry.service.QuietLogs;
import io.github.aphelper.internal.terminal.DaemonThreads;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.attribute.UserPrincipal;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.util.StringUtils;

/** Accepts calls on a socket, each on a thread of its own. */
public final class AttachServer {
    /** The logger of all that happens on the socket. */
    public static final String LOGGER = QuietLogs.ATTACH_LOGGER;

    static final Log LOG = LogFactory.getLog(LOGGER);
    static final int MAX_CALLS = 64;
    private static final long REQUEST_SECONDS = 5;
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(20);
    private static final Duration CLEAN_UP = Duration.ofSeconds(1);

    private final ListeningSocket listening;
    private final CallHandler handler;
    private final Semaphore slots = new Semaphore(MAX_CALLS);
    private final Set<Call> calls = new HashSet<>();
    private final ScheduledThreadPoolExecutor deadlines =
            new ScheduledThreadPoolExecutor(1, work -> DaemonThreads.create("aphelper-attach-timer", work));
    private final CompletableFuture<Boolean> stopped = new CompletableFuture<>();
    private long lastBusy = System.nanoTime();

    private AttachServer(ListeningSocket listening, CallHandler handler) {
        this.listening = listening;
        this.handler = handler;
        deadlines.setRemoveOnCancelPolicy(true);
    }

    public static AttachServer open(PrivateSocket socket, CallHandler handler) throws AttachException {
        AttachServer server = new AttachServer(ListeningSocket.open(socket), handler);
        DaemonThreads.start("aphelper-attach", server::acceptAll);
        return server;
    }

    /** Keeps the JVM from ending while this is open, as a web server does. */
    public void keepProcessAlive() {
        Thread waiting = new Thread(stopped::join, "aphelper-keep-alive");
        waiting.setDaemon(false);
        waiting.start();
    }

    public boolean isClosed() {
        return stopped.isDone();
    }

    /** Closes this if no call has run for so long. */
    public synchronized void closeIfIdleFor(Duration idle) {
        if (calls.isEmpty() && Duration.ofNanos(System.nanoTime() - lastBusy).compareTo(idle) >= 0) {
            stopAccepting();
        }
    }

    /** Takes no more calls, gives those that run some time, and then cancels them. */
    public void close(Duration grace) {
        stopAccepting();
        awaitCalls(grace);
        running().forEach(Call::cancel);
        awaitCalls(CLEAN_UP);
    }

    private synchronized void stopAccepting() {
        if (!isClosed()) {
            deadlines.shutdown();
            hangUp(listening);
            stopped.complete(true);
        }
    }

    private void awaitCalls(Duration most) {
        long start = System.nanoTime();
        while (System.nanoTime() - start < most.toNanos() && running().stream().anyMatch(Call::isWorthWaitingFor)) {
            LockSupport.parkNanos(POLL_NANOS);
        }
    }

    private synchronized List<Call> running() {
        return List.copyOf(calls);
    }

    private void acceptAll() {
        for (long number = 1; !isClosed(); number++) {
            try {
                admit(listening.accept(), "aphelper-call-" + number);
            } catch (IOException failure) {
                // Such as too many open files, which may pass.
                LockSupport.parkNanos(POLL_NANOS);
            }
        }
    }

    private void admit(SocketChannel channel, String name) {
        if (!slots.tryAcquire()) {
            refuse(channel, "it has " + MAX_CALLS + " calls already");
            return;
        }
        Runnable serve = () -> {
            try (channel) {
                serve(channel);
            } catch (IOException gone) {
                LOG.debug("A caller left before its call began", gone);
            } finally {
                slots.release();
            }
        };
        DaemonThreads.start(name, serve);
    }

    private void serve(SocketChannel channel) throws IOException {
        UserPrincipal user = PrivateSocket.peer(channel);
        if (!PrivateSocket.isOwner(user)) {
            LOG.warn("Refused a call of the user " + user.getName());
            refuse(channel, "it belongs to another user");
            return;
        }
        InputStream frames = new BufferedInputStream(Channels.newInputStream(channel));
        try {
            Request request = Request.of(firstFrame(channel, frames));
            String refusal = handler.refusal(request);
            if (refusal != null) {
                refuse(channel, refusal);
            } else if (request.kind() == Request.Kind.PROBE) {
                Frame.of(Frame.Type.STARTED, Request.VERSION).writeTo(channel);
                Frame.of(Frame.Type.EXIT, 0).writeTo(channel);
            } else {
                run(new Call(channel, frames, request, user.getName(), handler.sharesLogs()), channel);
            }
        } catch (ProtocolException malformed) {
            refuse(channel, String.valueOf(malformed.getMessage()));
        }
    }

    private Frame firstFrame(SocketChannel channel, InputStream frames) throws IOException {
        Future<?> deadline;
        synchronized (this) {
            requireOpen();
            deadline = deadlines.schedule(() -> hangUp(channel), REQUEST_SECONDS, TimeUnit.SECONDS);
        }
        try {
            return Optional.ofNullable(Frame.read(frames)).orElseThrow(EOFException::new);
        } finally {
            deadline.cancel(false);
        }
    }

    /** {@code STARTED} is out before anything runs, so a client that has not got it knows that nothing has. */
    private void run(Call call, SocketChannel channel) throws IOException {
        synchronized (this) {
            requireOpen();
            calls.add(call);
        }
        try {
            Frame.of(Frame.Type.STARTED, Request.VERSION).writeTo(channel);
            call.run(handler);
        } finally {
            synchronized (this) {
                calls.remove(call);
                lastBusy = System.nanoTime();
            }
        }
    }

    private void requireOpen() throws ProtocolException {
        if (isClosed()) {
            throw new ProtocolException("it is shutting down");
        }
    }

    /** The frame is small, so the write never waits for the client. */
    private static void refuse(SocketChannel channel, String reason) {
        try (channel) {
            new Frame(Frame.Type.REFUSED, StringUtils.truncate(reason, 1000).getBytes(UTF_8)).writeTo(channel);
        } catch (IOException gone) {
            LOG.debug("A caller left before it was refused", gone);
        }
    }

    static void hangUp(Closeable connection) {
        try {
            connection.close();
        } catch (IOException failure) {
            LOG.debug("A socket could not be closed", failure);
        }
    }
}
