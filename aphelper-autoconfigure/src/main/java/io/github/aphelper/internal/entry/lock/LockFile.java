package io.github.aphelper.internal.entry.lock;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.command.execution.CommandLocks;
import io.github.aphelper.internal.entry.Checksum;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.Platform;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * An operating system lock on a file, which ends with its process even after {@code kill -9}. The file says who holds it, and is
 * never deleted: a run that had opened it already would then lock a file that no other run can see.
 */
final class LockFile {
    /** On Windows a locked range cannot be read, so the lock covers a byte beyond the text. */
    private static final long LOCKED_BYTE = 1 << 20;

    private static final int MAX_NAME = 80;

    /** The locks of this process. Closing any descriptor of a file would release its lock, so a second run must not open it. */
    private static final Map<String, String> HOLDERS = new ConcurrentHashMap<>();

    private LockFile() {}

    static CommandLocks.Held acquire(String name, Caller caller) throws CommandLocks.Busy, IOException {
        String self = "process " + ProcessHandle.current().pid() + ", since "
                + OffsetDateTime.now(ZoneId.systemDefault()).truncatedTo(ChronoUnit.SECONDS);
        String holder = HOLDERS.putIfAbsent(name, self);
        if (holder != null) {
            throw busy(name, holder);
        }
        try {
            RandomAccessFile file = lock(name, self, caller);
            return () -> {
                try {
                    file.close();
                } catch (IOException failure) {
                    throw new UncheckedIOException(failure);
                } finally {
                    HOLDERS.remove(name);
                }
            };
        } catch (CommandLocks.Busy | IOException | RuntimeException failure) {
            HOLDERS.remove(name);
            throw failure;
        }
    }

    private static RandomAccessFile lock(String name, String self, Caller caller)
            throws CommandLocks.Busy, IOException {
        String readable = name.substring(0, Math.min(name.length(), MAX_NAME)).replaceAll("\\W", "_");
        RandomAccessFile file = new RandomAccessFile(
                directory(caller)
                        .resolve(readable + "-" + Checksum.of(name) + ".lock")
                        .toFile(),
                "rw");
        try {
            if (file.getChannel().tryLock(LOCKED_BYTE, 1, false) == null) {
                throw busy(name, requireNonNullElse(file.readLine(), "another process"));
            }
            file.write((self + "\n").getBytes(UTF_8));
            return file;
        } catch (CommandLocks.Busy | IOException | RuntimeException failure) {
            file.close();
            throw failure;
        }
    }

    /**
     * The account's home comes first, because cron, a service manager and a login shell set different variables, and their runs
     * must meet at one file. Only an account without a writable home depends on {@code XDG_STATE_HOME} or {@code HOME}.
     */
    private static Path directory(Caller caller) throws IOException {
        Path own = Platform.current().stateDirectory(variable -> null).resolve("aphelper-locks");
        if (own.isAbsolute() && (own.toFile().mkdirs() || Files.isWritable(own))) {
            return own;
        }
        Path configured = Platform.current().stateDirectory(caller::variable).resolve("aphelper-locks");
        if (configured.isAbsolute() && (configured.toFile().mkdirs() || Files.isWritable(configured))) {
            return configured;
        }
        throw new IOException("cannot write the command's lock in " + configured
                + "; set XDG_STATE_HOME to a directory that can be written");
    }

    private static CommandLocks.Busy busy(String name, String holder) {
        return new CommandLocks.Busy("'" + name + "' is running already; its lock is held by " + holder);
    }
}
