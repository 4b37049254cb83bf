package io.github.aphelper.internal.command.result;

import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.event.ContextClosedEvent;

/**
 * Cancels reactive work and coroutines when the context closes, as it does on Ctrl-C, so that their clean-up runs while
 * the beans are still there.
 */
public final class InterruptOnClose implements ApplicationListener<ContextClosedEvent> {
    private static final long GRACE_SECONDS = 2;

    private final ConfigurableApplicationContext context;
    private final Thread command = Thread.currentThread();
    private final CountDownLatch ended = new CountDownLatch(1);

    private InterruptOnClose(ConfigurableApplicationContext context) {
        this.context = context;
    }

    /** Wraps rows so that closing the context interrupts their iteration, which cancels their source. */
    static Rows of(Rows rows, ConfigurableApplicationContext context) {
        return writer -> whileOpen(context, () -> {
            rows.forEach(writer);
            return null;
        });
    }

    /** Runs the work, and interrupts it if the context closes meanwhile. */
    public static @Nullable Object whileOpen(ConfigurableApplicationContext context, Callable<@Nullable Object> work)
            throws Exception {
        InterruptOnClose listener = new InterruptOnClose(context);
        context.addApplicationListener(listener);
        try {
            return work.call();
        } finally {
            listener.ended.countDown();
            context.removeApplicationListener(listener);
        }
    }

    @Override
    public void onApplicationEvent(ContextClosedEvent event) {
        if (event.getApplicationContext().equals(context)
                && !Thread.currentThread().equals(command)) {
            command.interrupt();
            try {
                ended.await(GRACE_SECONDS, TimeUnit.SECONDS);
            } catch (InterruptedException impatient) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
