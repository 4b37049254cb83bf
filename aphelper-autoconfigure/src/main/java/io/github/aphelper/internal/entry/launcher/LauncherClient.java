package io.github.aphelper.internal.entry.launcher;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.entry.ProcessCaller;
import io.github.aphelper.internal.entry.attach.AttachClient;
import io.github.aphelper.internal.entry.attach.AttachException;
import io.github.aphelper.internal.entry.attach.CdsTrainingServer;
import io.github.aphelper.internal.entry.attach.PrivateSocket;
import io.github.aphelper.internal.entry.attach.Request;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.CtrlC;
import io.github.aphelper.internal.terminal.NativeText;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.StandardProtocolFamily;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The small JVM that the launcher starts to send a command to a running process. If the command has to run in a new JVM
 * instead, this sends SIGUSR1 to the script. An exit code could not say that, because a command may return any code.
 */
public final class LauncherClient {
    private static final long POLL_MILLIS = 100;
    private static final int TERMINATED = 143;

    private LauncherClient() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Long script = Long.getLong(PackagedJar.PROPERTIES + "script");
        new Companion(script).start();
        // The script forwards Ctrl-C as TERM, because a background process ignores INT.
        CtrlC ctrlC = new CtrlC("TERM").prepare();
        Caller process = ProcessCaller.create();
        AttachClient client = new AttachClient(
                System.getProperty(PackagedJar.PROPERTIES + "name", ""),
                process.withIn(new WatchedInput(process.in(), script)),
                ProcessCaller.environment(),
                ctrlC);
        OptionalInt code = run(NativeText.arguments(args), client);
        if (script == null) {
            callForTraining(client);
        } else if (code.isEmpty()) {
            code = OptionalInt.of(new ProcessBuilder("sh", "-c", "kill -USR1 " + script)
                    .inheritIO()
                    .start()
                    .waitFor());
        }
        // There is nothing left to clean up, and from Java 21 on an exit first loads the JDK's logging.
        Runtime.getRuntime().halt(code.orElse(0));
    }

    /** Sends the line to a running process and returns its exit code. The result is empty if nothing was run. */
    private static OptionalInt run(List<String> words, AttachClient client) {
        PackagedJar jar = PackagedJar.current();
        if (jar == null) {
            return OptionalInt.empty();
        } else if (!words.isEmpty() && words.get(0).equals("--aphelper-attach")) {
            SocketNote note = jar.socketNote();
            PrivateSocket socket = note == null ? null : note.read(words);
            return socket == null
                    ? OptionalInt.empty()
                    : OptionalInt.of(
                            client.attach(socket, SocketNote.withoutSocketArguments(words.subList(1, words.size()))));
        }
        try {
            return OptionalInt.of(client.call(jar.residentSocket(), Request.Kind.RUN, words));
        } catch (AttachException | InvalidPathException notRun) {
            return OptionalInt.empty();
        }
    }

    /** Makes a dummy call for the script's training run, which records the classes that a call loads. */
    private static void callForTraining(AttachClient client) throws IOException {
        Path folder = Files.createTempDirectory("aphelper");
        PrivateSocket socket = new PrivateSocket(folder.resolve("socket"));
        SocketNote note = new SocketNote(socket.sibling(".note"), socket.sibling(".lock"));
        try {
            CdsTrainingServer.answerOnce(socket);
            note.write(socket, List.of(folder.resolve("*.lock").toString()), List.of());
            client.attach(
                    requireNonNullElse(note.read(List.of()), socket),
                    SocketNote.withoutSocketArguments(List.of("word")));
        } finally {
            for (Path made : List.of(socket.path(), note.file(), note.jar(), folder)) {
                Files.deleteIfExists(made);
            }
        }
    }

    /**
     * A thread that first initializes the JDK's socket classes, which takes a fifth of a call's time. It then ends this
     * process if the script is killed.
     */
    private static final class Companion extends Thread {
        private final @Nullable Long script;

        Companion(@Nullable Long script) {
            this.script = script;
            setDaemon(true);
        }

        @Override
        public void run() {
            try {
                SocketChannel.open(StandardProtocolFamily.UNIX).close();
                while (true) {
                    Thread.sleep(POLL_MILLIS);
                    endWith(script);
                }
            } catch (IOException | InterruptedException failure) {
                throw new IllegalStateException(failure);
            }
        }
    }

    /**
     * Checks at the end of input that the script is still alive. Whoever kills the script may close its input next, and
     * the command must not mistake that for the end of its data.
     */
    private static final class WatchedInput extends FilterInputStream {
        private final @Nullable Long script;

        WatchedInput(InputStream in, @Nullable Long script) {
            super(in);
            this.script = script;
        }

        @Override
        public int read(byte[] into, int from, int length) throws IOException {
            int count = super.read(into, from, length);
            if (count < 0) {
                while (isScriptAwake()) {
                    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
                }
                endWith(script);
            }
            return count;
        }

        /**
         * Returns whether the script is awake, which only Linux reveals. The script sleeps while this client runs, so
         * it is awake only when a signal has just reached it.
         */
        private boolean isScriptAwake() {
            try (InputStream in = new FileInputStream("/proc/" + script + "/status")) {
                String status = new String(in.readAllBytes(), ISO_8859_1);
                return status.contains("\nState:\tR") || status.contains("\nState:\tD");
            } catch (IOException unknown) {
                return false;
            }
        }
    }

    /**
     * Ends this process if the script is no longer among its ancestors. A version manager's shim for java may be
     * between the two.
     */
    private static void endWith(@Nullable Long script) {
        if (script != null
                && Stream.iterate(
                                ProcessHandle.current().parent(),
                                Optional::isPresent,
                                process -> process.orElseThrow().parent())
                        .noneMatch(process -> process.orElseThrow().pid() == script)) {
            System.exit(TERMINATED);
        }
    }
}
