package io.github.aphelper.internal.entry.lock;

import io.github.aphelper.internal.command.execution.CommandLocks;
import io.github.aphelper.internal.terminal.DaemonThreads;
import io.github.aphelper.internal.terminal.SystemStreams;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.function.Consumer;
import org.springframework.integration.support.locks.LockRegistry;
import org.springframework.integration.support.locks.RenewableLockRegistry;

/**
 * A lock in Spring Integration's {@code LockRegistry}, which several machines share. Such a lock expires, so that a killed holder
 * frees it, and only the thread that took it may renew it. So a thread of its own takes it, renews it and gives it back.
 */
final class RegistryLock {
    private static final long RENEW_MILLIS = 500;

    private RegistryLock() {}

    static CommandLocks.Held acquire(Object bean, String beanName, String name, Consumer<String> warn)
            throws CommandLocks.Busy {
        CompletableFuture<Boolean> taken = new CompletableFuture<>();
        CountDownLatch finished = new CountDownLatch(1);
        CompletableFuture<Void> released = CompletableFuture.runAsync(
                () -> hold((LockRegistry<?>) bean, name, taken, finished, warn),
                // After Ctrl-C, a thread that works for the command could not commit the release.
                work -> DaemonThreads.start("aphelper-lock", () -> SystemStreams.runForProcess(work)));
        if (!taken.join()) {
            throw new CommandLocks.Busy("'" + name + "' is running already; its lock in the registry '" + beanName
                    + "' is held on another machine or by another user, or by a killed run until the lock expires");
        }
        return () -> {
            finished.countDown();
            released.join();
        };
    }

    private static void hold(
            LockRegistry<?> registry,
            String name,
            CompletableFuture<Boolean> taken,
            CountDownLatch finished,
            Consumer<String> warn) {
        try {
            Lock lock = registry.obtain(name);
            taken.complete(lock.tryLock());
            if (taken.join()) {
                renewUntil(finished, registry, name, warn);
                lock.unlock();
            }
        } catch (InterruptedException | RuntimeException | LinkageError failure) {
            if (!taken.completeExceptionally(failure)) {
                warn.accept("the lock '" + name + "' could not be given back: " + failure.getMessage());
            }
        }
    }

    /** A renewal that fails is tried again, since the store may be back before the lock expires. */
    private static void renewUntil(
            CountDownLatch finished, LockRegistry<?> registry, String name, Consumer<String> warn)
            throws InterruptedException {
        boolean warned = false;
        while (!finished.await(RENEW_MILLIS, TimeUnit.MILLISECONDS)) {
            try {
                if (registry instanceof RenewableLockRegistry<?> renewable) {
                    renewable.renewLock(name);
                }
            } catch (RuntimeException failure) {
                if (!warned) {
                    warn.accept("the lock '" + name + "' could not be renewed, so another run may start: "
                            + failure.getMessage());
                }
                warned = true;
            }
        }
    }
}
