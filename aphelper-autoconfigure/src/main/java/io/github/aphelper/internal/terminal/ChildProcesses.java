package io.github.aphelper.internal.terminal;

import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Watches the programs that a command starts. Ctrl-C reaches them too. If one survives it, as a pager or an editor
 * does, the key was meant for that program, and the command keeps running, as it would in a system shell.
 */
public final class ChildProcesses {
    private static final long GRACE_MILLIS = 300;

    private final Platform platform;
    private final Set<ProcessHandle> older = ProcessHandle.current().children().collect(Collectors.toSet());

    /** Call this just before the command runs. */
    public ChildProcesses(Platform platform) {
        this.platform = platform;
    }

    /** The programs that have been started since this object was created, with their descendants. */
    public List<ProcessHandle> started() {
        return ProcessHandle.current()
                .children()
                .filter(child -> !older.contains(child))
                .flatMap(child -> Stream.concat(Stream.of(child), child.descendants()))
                .toList();
    }

    /**
     * Whether a child that uses the terminal has survived Ctrl-C. Call this just after Ctrl-C; it waits a moment for
     * such children to end.
     */
    public boolean keepTerminal() {
        List<ProcessHandle> users =
                started().stream().filter(platform::usesTerminal).toList();
        long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(GRACE_MILLIS);
        while (users.stream().anyMatch(child -> child.isAlive() && platform.usesTerminal(child))) {
            if (end - System.nanoTime() < 0) {
                return true;
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(2));
        }
        return false;
    }
}
