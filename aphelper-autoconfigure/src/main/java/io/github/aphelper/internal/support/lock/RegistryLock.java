package io.github.aphelper.internal.support.lock;

import io.github.aphelper.internal.run.CurrentRun;
import io.github.aphelper.internal.run.RunListener;
import io.github.aphelper.internal.terminal.DaemonThreads;
import io.github.aphelper.internal.terminal.Registration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.Lock;
import java.util.function.Consumer;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.integration.support.locks.LockRegistry;
import org.springframework.integration.support.locks.RenewableLockRegistry;

/**
 * A lock in Spring Integration's {@code LockRegistry}, which several machines share. Such a lock expires, so that a
 * killed holder frees it, and only the thread that took it may renew it. A dedicated thread therefore acquires, renews
 * and releases it.
 */
public final class RegistryLock implements RunLocks.SharedLocks {
    private static final long RENEW_MILLIS = 500;

    /**
     * A renewal that takes this long causes a warning. The time is fixed, because a registry does not say when its
     * locks expire.
     */
    private static final long OVERDUE_SECONDS = 2;

    private final BeanFactory beans;

    public RegistryLock(BeanFactory beans) {
        this.beans = beans;
    }

    @Override
    public boolean isRegistry(String beanName) {
        return beans.containsBean(beanName) && beans.isTypeMatch(beanName, LockRegistry.class);
    }

    @Override
    public Registration acquire(String beanName, String name, Consumer<String> warn) throws RunListener.Refusal {
        LockRegistry<?> registry = beans.getBean(beanName, LockRegistry.class);
        CompletableFuture<Boolean> taken = new CompletableFuture<>();
        CountDownLatch finished = new CountDownLatch(1);
        CompletableFuture<Void> released = CompletableFuture.runAsync(
                () -> hold(registry, name, taken, finished, warn),
                work -> DaemonThreads.start("aphelper-lock", () -> CurrentRun.runForProcess(work)));
        if (!taken.join()) {
            throw RunLocks.busy(
                    name,
                    "in the registry '" + beanName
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

    /**
     * Renews the lock until the run has finished. A renewal that fails is tried again, since the store may be back
     * before the lock expires.
     */
    private static void renewUntil(
            CountDownLatch finished, LockRegistry<?> registry, String name, Consumer<String> warn)
            throws InterruptedException {
        AtomicBoolean warned = new AtomicBoolean();
        Consumer<String> complain = cause -> {
            if (!warned.getAndSet(true)) {
                warn.accept("the lock '" + name + "' could not be renewed, so another run may start: " + cause);
            }
        };
        while (!finished.await(RENEW_MILLIS, TimeUnit.MILLISECONDS)) {
            AtomicBoolean returned = new AtomicBoolean();
            CompletableFuture.delayedExecutor(OVERDUE_SECONDS, TimeUnit.SECONDS).execute(() -> {
                if (!returned.get()) {
                    complain.accept("the registry has not answered for " + OVERDUE_SECONDS
                            + " s; with JDBC, leave a connection of the pool free");
                }
            });
            try {
                if (registry instanceof RenewableLockRegistry<?> renewable) {
                    renewable.renewLock(name);
                }
            } catch (RuntimeException failure) {
                complain.accept(String.valueOf(failure.getMessage()));
            } finally {
                returned.set(true);
            }
        }
    }
}
