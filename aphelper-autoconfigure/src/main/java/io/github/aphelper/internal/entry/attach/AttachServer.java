package io.github.aphelper.internal.entry.attach;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.aphelper.internal.entry.service.QuietLogs;
import io.github.aphelper.internal.run.Ending;
import io.github.aphelper.internal.terminal.DaemonThreads;
import io.github.aphelper.internal.terminal.StandardStream;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Accepts calls on a socket, each on a thread of its own. */
public final class AttachServer {
    /** The name of the logger for all activity on the socket. */
    public static final String LOGGER = QuietLogs.ATTACH_LOGGER;

    static final Log LOG = LogFactory.getLog(LOGGER);
    static final int MAX_CALLS = 64;

    /** There are more connections than calls, so that {@link CallControl} can be reached when all slots are taken. */
    private static final int MAX_CONNECTIONS = 2 * MAX_CALLS;

    private static final long REQUEST_SECONDS = 5;
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(20);
    private static final long TAKE_OVER_NANOS = TimeUnit.MILLISECONDS.toNanos(250);
    private static final Duration CLEAN_UP = Duration.ofSeconds(1);

    private final CallHandler handler;
    private final CallLog log = new CallLog();
    private final Semaphore connections = new Semaphore(MAX_CONNECTIONS);
    private final Semaphore slots = new Semaphore(MAX_CALLS);
    private final AtomicInteger ids = new AtomicInteger();
    private final SortedMap<Integer, Call> calls = new TreeMap<>();
    private final ScheduledThreadPoolExecutor deadlines =
            new ScheduledThreadPoolExecutor(1, work -> DaemonThreads.create("aphelper-attach-timer", work));
    private final CompletableFuture<Boolean> stopped = new CompletableFuture<>();
    private @Nullable ListeningSocket listening;
    private long lastBusy = System.nanoTime();

    AttachServer(CallHandler handler) {
        this.handler = handler;
        deadlines.setRemoveOnCancelPolicy(true);
    }

    public static AttachServer open(PrivateSocket socket, CallHandler handler) throws AttachException {
        AttachServer server = new AttachServer(handler);
        server.listen(socket);
        return server;
    }

    synchronized void listen(PrivateSocket socket) throws AttachException {
        if (!isClosed()) {
            ListeningSocket opened = ListeningSocket.open(socket);
            listening = opened;
            DaemonThreads.start("aphelper-attach", () -> acceptAll(opened));
        }
    }

    /** Takes over a socket in the background, once the process that listens on it has released it. */
    void listenWhenFree(PrivateSocket socket, Runnable onListening) {
        DaemonThreads.start("aphelper-attach-standby", () -> {
            while (!isClosed()) {
                LockSupport.parkNanos(TAKE_OVER_NANOS);
                try {
                    listen(socket);
                    if (!isClosed()) {
                        onListening.run();
                    }
                    return;
                } catch (AttachException failure) {
                    if (failure.kind() != AttachException.Kind.TAKEN) {
                        LOG.error("No commands can attach: " + failure.getMessage());
                        return;
                    }
                }
            }
        });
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

    /** Closes the server if no call has run for the given time. */
    public synchronized void closeIfIdleFor(Duration idle) {
        if (slots.availablePermits() == MAX_CALLS
                && Duration.ofNanos(System.nanoTime() - lastBusy).compareTo(idle) >= 0) {
            stopAccepting();
        }
    }

    /**
     * Stops accepting calls, waits up to {@code grace} for the running ones, and then cancels them. Returns the command
     * lines that it cancelled.
     */
    public List<String> close(Duration grace) {
        stopAccepting();
        awaitCalls(grace);
        List<String> cutOff = new ArrayList<>();
        for (Call call : running()) {
            if (!call.hasEnded()) {
                cutOff.add(call.activity());
            }
            call.cutOff();
        }
        awaitCalls(CLEAN_UP);
        for (Call call : running()) {

            call.logEnd(
                    OptionalInt.of(1),
                    "cut off by the application's shutdown"
                            + (call.hasEnded() ? "" : "; the command was still running"));
        }
        return cutOff;
    }

    private synchronized void stopAccepting() {
        if (!isClosed()) {
            deadlines.shutdown();
            stopped.complete(true);
            if (listening != null) {
                hangUp(listening);
            }
        }
    }

    private void awaitCalls(Duration most) {
        long start = System.nanoTime();
        while (System.nanoTime() - start < most.toNanos() && running().stream().anyMatch(Call::isWorthWaitingFor)) {
            LockSupport.parkNanos(POLL_NANOS);
        }
    }

    private synchronized List<Call> running() {
        return List.copyOf(calls.values());
    }

    private void acceptAll(ListeningSocket socket) {
        boolean failing = false;
        while (!isClosed()) {
            try {
                admit(socket.accept());
                failing = false;
            } catch (IOException | OutOfMemoryError failure) {
                // The cause may be temporary, such as too many open files or threads.
                if (!failing && !isClosed()) {
                    LOG.warn("Cannot accept calls for now: " + failure);
                }
                failing = true;
                LockSupport.parkNanos(POLL_NANOS);
            }
        }
    }

    private void admit(SocketChannel channel) throws IOException {
        if (!connections.tryAcquire()) {
            try (channel) {
                refuse(
                        channel,
                        PrivateSocket.peer(channel).getName(),
                        null,
                        "it has " + MAX_CONNECTIONS + " connections already");
            }
            return;
        }
        Runnable serve = () -> {
            try (channel) {
                serve(channel);
            } catch (IOException gone) {
                LOG.debug("A caller left before its call began", gone);
            } catch (RuntimeException failure) {
                LOG.error("A call has failed outside its command", failure);
            } finally {
                connections.release();
            }
        };
        try {
            DaemonThreads.start("aphelper-call", serve);
        } catch (OutOfMemoryError noThread) {
            connections.release();
            hangUp(channel);
            throw noThread;
        }
    }

    private void serve(SocketChannel channel) throws IOException {
        UserPrincipal peer = PrivateSocket.peer(channel);
        String user = peer.getName();
        if (!PrivateSocket.isOwner(peer)) {
            LOG.warn("Refused a call of the user " + user);
            sendRefusal(channel, "it belongs to another user");
            return;
        }
        InputStream frames = new BufferedInputStream(Channels.newInputStream(channel));
        Request request = null;
        try {
            request = Request.of(firstFrame(channel, frames));
            boolean control = CallControl.isAskedFor(request.words());
            String refusal = control || request.kind() == Request.Kind.REFUSALS ? null : handler.refusal(request);
            if (refusal != null) {
                refuse(channel, user, request, refusal);
            } else if (request.kind() != Request.Kind.RUN) {
                answer(channel, request.kind() == Request.Kind.PROBE ? "" : log.lastRefusals(), request);
            } else if (control) {
                run(channel, frames, request, user, true);
            } else if (slots.tryAcquire()) {
                try {
                    run(channel, frames, request, user, false);
                } finally {
                    slots.release();
                }
            } else {
                refuse(channel, user, request, "it has " + MAX_CALLS + " calls already");
            }
        } catch (ProtocolException malformed) {
            refuse(channel, user, request, String.valueOf(malformed.getMessage()));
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

    private static void answer(SocketChannel channel, String text, Request request) throws IOException {
        Frame.of(Frame.Type.STARTED, Request.VERSION, 0).writeTo(channel);
        for (String line : text.lines().toList()) {
            new Frame(Frame.Type.OUT, (line + "\n").getBytes(request.encoding(StandardStream.OUT))).writeTo(channel);
        }
        Frame.of(Frame.Type.EXIT, 0).writeTo(channel);
    }

    /**
     * Sends {@code STARTED} before it runs anything. A client that has not received that frame knows that nothing ran.
     */
    private void run(SocketChannel channel, InputStream frames, Request request, String user, boolean control)
            throws IOException {
        requireOpen();
        int id = ids.incrementAndGet();
        Thread.currentThread().setName("aphelper-call-" + id);
        Call call = new Call(
                channel,
                frames,
                request,
                CallLog.Entry.start(String.valueOf(id), user, request.words(), handler),
                handler);
        try {
            synchronized (this) {
                requireOpen();
                if (!control) {
                    calls.put(id, call);
                }
            }
            Frame.of(Frame.Type.STARTED, Request.VERSION, id).writeTo(channel);
            call.serve(control ? own -> Ending.of(CallControl.run(own, running())) : handler::run);
        } finally {
            call.logEnd(OptionalInt.empty(), "it ended before the command began");
            synchronized (this) {
                calls.remove(id);
                lastBusy = System.nanoTime();
            }
        }
    }

    private void requireOpen() throws ProtocolException {
        if (isClosed()) {
            throw new ProtocolException("it is shutting down");
        }
    }

    private void refuse(SocketChannel channel, String user, @Nullable Request request, String reason) {
        if (request == null) {
            log.refused(user, null, false, reason);
        } else if (request.kind() == Request.Kind.RUN) {
            log.refused(user, handler.show(request.words()), CallLog.isCompletion(request.words()), reason);
        }
        sendRefusal(channel, reason);
    }

    /** Sends a refusal and closes the channel. The frame is small, so the write never waits for the client. */
    private static void sendRefusal(SocketChannel channel, String reason) {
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
