package io.github.aphelper.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.aphelper.internal.host.Channel;
import io.github.aphelper.internal.host.Host;
import io.github.aphelper.internal.settings.AphelperSettings;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.time.temporal.TemporalAmount;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.util.ClassUtils;
import org.springframework.util.function.SingletonSupplier;

/** Prints what a method returned, and says which exit code that means. */
public final class Results {
    private static final int MAX_EXIT_CODE = 255;

    private final AphelperSettings settings;
    private final Supplier<Structured> structured;

    public Results(AphelperSettings settings, ListableBeanFactory beans) {
        this.settings = settings;
        this.structured = SingletonSupplier.of(() -> new Structured(beans));
    }

    /** A code that the system would cut to its last byte could pass for success, so it becomes the highest. */
    public static int exitCode(int code) {
        return code < 0 || code > MAX_EXIT_CODE ? MAX_EXIT_CODE : code;
    }

    public int print(@Nullable Object result, Host host) throws InterruptedException, ExecutionException {
        if (result instanceof Integer code) {
            return exitCode(code);
        } else if (result instanceof Optional<?> optional) {
            return print(optional.orElse(null), host);
        } else if (result instanceof Future<?> future) {
            return print(future.get(), host);
        } else if (result instanceof byte[] bytes) {
            host.out().writeBytes(bytes);
        } else if (result instanceof CharSequence || (result != null && isPlain(result))) {
            String text = result.toString();
            host.out().print(text.endsWith("\n") ? text : text + System.lineSeparator());
        } else if (result instanceof BaseStream<?, ?> stream) {
            try (stream) {
                printItems(stream, host);
            }
        } else if (result != null && wantsTable(host)) {
            host.out()
                    .print(host.display(Channel.OUT, settings.help())
                            .show(structured.get().table(result)));
        } else if (result != null) {
            host.out().writeBytes((structured.get().json(result) + "\n").getBytes(UTF_8));
        }
        return 0;
    }

    /** JSON goes out item by item, so a stream may be endless. A table needs all its rows to know its widths. */
    private void printItems(BaseStream<?, ?> stream, Host host) throws InterruptedException, ExecutionException {
        boolean table = wantsTable(host);
        List<@Nullable Object> rows = new ArrayList<>();
        AtomicBoolean first = new AtomicBoolean(true);
        stream.sequential().spliterator().forEachRemaining(item -> {
            if (Thread.currentThread().isInterrupted()) {
                throw new UncheckedIOException(new InterruptedIOException());
            } else if (table) {
                rows.add(item);
            } else {
                host.out()
                        .writeBytes(((first.getAndSet(false) ? "[" : ",")
                                        + structured.get().json(item))
                                .getBytes(UTF_8));
            }
        });
        if (first.get()) {
            print(rows, host);
        } else {
            host.out().print("]\n");
        }
    }

    private boolean wantsTable(Host host) {
        return settings.output() == AphelperSettings.Output.AUTO
                ? host.screen().isTerminal(Channel.OUT)
                : settings.output() == AphelperSettings.Output.TABLE;
    }

    private static boolean isPlain(Object result) {
        return ClassUtils.isSimpleValueType(result.getClass()) || result instanceof TemporalAmount;
    }
}
