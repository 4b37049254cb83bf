package io.github.aphelper.internal.support.lock;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.core.text.Checksum;
import io.github.aphelper.internal.run.RunListener;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.Platform;
import io.github.aphelper.internal.terminal.Registration;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An operating system lock on a file, which ends with its process even after {@code kill -9}. The file says who holds it, and is
 * never deleted: a run that had opened it already would then lock a file that no other run can see.
 *
 * <p>On Unix, a process loses its lock when it closes any descriptor of the file, as a backup of the home folder does. So the
 * file's second line marks the holder's process, and a run also stays out while that process lives. Earlier releases know only
 * the lock. If one of them gets in, it overwrites the first line, and the holder warns at its end.
 */
final class LockFile {
    /** On Windows a locked range cannot be read, so the lock covers a byte beyond the text. */
    private static final long LOCKED_BYTE = 1 << 20;

    private static final int MAX_NAME = 80;

    /** The locks of this process. Closing any descriptor of a file would release its lock, so a second run must not open it. */
    private static final Map<String, String> HOLDERS = new ConcurrentHashMap<>();

    private final String name;
    private final RandomAccessFile file;
    private final String self;
    private boolean noted;

    private LockFile(String name, RandomAccessFile file, String self) {
        this.name = name;
        this.file = file;
        this.self = self;
    }

    static Registration acquire(String name, Caller caller, Consumer<String> warn)
            throws RunListener.Refusal, IOException {
        String self = "process " + ProcessHandle.current().pid() + ", since "
                + OffsetDateTime.now(ZoneId.systemDefault()).truncatedTo(ChronoUnit.SECONDS);
        String holder = HOLDERS.putIfAbsent(name, self);
        if (holder != null) {
            throw busy(name, holder);
        }
        try {
            String readable =
                    name.substring(0, Math.min(name.length(), MAX_NAME)).replaceAll("\\W", "_");
            Path path = directory(caller).resolve(readable + "-" + Checksum.of(name) + ".lock");
            LockFile lock = new LockFile(name, new RandomAccessFile(path.toFile(), "rw"), self);
            lock.lock();
            return () -> lock.release(warn);
        } catch (RunListener.Refusal | IOException | RuntimeException failure) {
            HOLDERS.remove(name);
            throw failure;
        }
    }

    private void lock() throws RunListener.Refusal, IOException {
        try {
            boolean locked = file.getChannel().tryLock(LOCKED_BYTE, 1, false) != null;
            String holder = requireNonNullElse(file.readLine(), "another process");
            if (!locked || isOfAnotherLiveProcess(requireNonNullElse(file.readLine(), ""))) {
                throw busy(name, holder);
            }
        } catch (RunListener.Refusal | IOException | RuntimeException failure) {
            file.close();
            throw failure;
        }
        try {
            file.setLength(0);
            file.write((self + "\n" + mark(ProcessHandle.current()) + "\n").getBytes(UTF_8));
            noted = true;
        } catch (IOException diskFull) {
            // The lock works without the text that names its holder.
            noted = false;
        }
    }

    private void release(Consumer<String> warn) {
        try (file) {
            file.seek(0);
            String holder = file.readLine();
            if (noted && holder != null && !holder.equals(self)) {
                warn.accept("the lock '" + name
                        + "' was lost when this process opened its file, and another run has started meanwhile: "
                        + holder);
            }
            file.setLength(file.getFilePointer());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } finally {
            HOLDERS.remove(name);
        }
    }

    private static boolean isOfAnotherLiveProcess(String mark) {
        Matcher parts = Pattern.compile("(\\d{1,18}) .+").matcher(mark);
        return parts.matches()
                && ProcessHandle.of(Long.parseLong(parts.group(1)))
                        .filter(process -> !process.equals(ProcessHandle.current()) && mark.equals(mark(process)))
                        .isPresent();
    }

    /**
     * Identifies a process by its id and start time, since ids are reused. A zombie process has no command, and gets an
     * empty mark.
     */
    private static String mark(ProcessHandle process) {
        ProcessHandle.Info info = process.info();
        return info.command()
                .flatMap(command -> info.startInstant())
                .map(start -> process.pid() + " " + start)
                .orElse("");
    }

    /**
     * Returns the directory for lock files. The account's home comes first, because cron, a service manager and a login
     * shell set different variables, and their runs must all use the same file. Only an account without a writable home
     * depends on {@code XDG_STATE_HOME} or {@code HOME}.
     */
    private static Path directory(Caller caller) throws IOException {
        String refusal = Platform.NO_STATE_DIRECTORY;
        for (Function<String, @Nullable String> variables :
                List.<Function<String, @Nullable String>>of(name -> null, caller::variable)) {
            Path locks = Platform.current()
                    .stateDirectory(variables)
                    .map(state -> state.resolve("aphelper-locks"))
                    .orElse(null);
            if (locks != null && (locks.toFile().mkdirs() || Files.isWritable(locks))) {
                return locks;
            } else if (locks != null) {
                refusal = "cannot write the command's lock in " + locks
                        + "; set XDG_STATE_HOME to a directory that can be written";
            }
        }
        throw new IOException(refusal);
    }

    private static RunListener.Refusal busy(String name, String holder) {
        return RunLocks.busy(name, "is held by " + holder);
    }
}
