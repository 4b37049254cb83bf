package io.github.aphelper.internal.command.result;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.DisplaySettings;
import io.github.aphelper.internal.terminal.StandardStream;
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
public final class ResultPrinter {
    private static final int MAX_EXIT_CODE = 255;

    private final AphelperProperties.Output output;
    private final DisplaySettings display;
    private final Supplier<JacksonRenderer> structured;

    public ResultPrinter(AphelperProperties.Output output, DisplaySettings display, ListableBeanFactory beans) {
        this.output = output;
        this.display = display;
        this.structured = SingletonSupplier.of(() -> new JacksonRenderer(beans));
    }

    /** A code that the system would cut to its last byte could pass for success, so it becomes the highest. */
    public static int exitCode(int code) {
        return code < 0 || code > MAX_EXIT_CODE ? MAX_EXIT_CODE : code;
    }

    public int print(@Nullable Object result, Caller caller) throws InterruptedException, ExecutionException {
        if (result instanceof Integer code) {
            return exitCode(code);
        } else if (result instanceof Optional<?> optional) {
            return print(optional.orElse(null), caller);
        } else if (result instanceof Future<?> future) {
            return print(future.get(), caller);
        } else if (result instanceof byte[] bytes) {
            caller.out().writeBytes(bytes);
        } else if (result instanceof CharSequence || (result != null && isPlain(result))) {
            String text = result.toString();
            caller.out().print(text.endsWith("\n") ? text : text + System.lineSeparator());
        } else if (result instanceof BaseStream<?, ?> stream) {
            try (stream) {
                printItems(stream, caller);
            }
        } else if (result != null && wantsTable(caller)) {
            caller.out()
                    .print(display.display(caller, StandardStream.OUT)
                            .show(structured.get().table(result)));
        } else if (result != null) {
            caller.out().writeBytes((structured.get().json(result) + "\n").getBytes(UTF_8));
        }
        return 0;
    }

    /** JSON goes out item by item, so a stream may be endless. A table needs all its rows to know its widths. */
    private void printItems(BaseStream<?, ?> stream, Caller caller) throws InterruptedException, ExecutionException {
        boolean table = wantsTable(caller);
        List<@Nullable Object> rows = new ArrayList<>();
        AtomicBoolean first = new AtomicBoolean(true);
        stream.sequential().spliterator().forEachRemaining(item -> {
            if (Thread.currentThread().isInterrupted()) {
                throw new UncheckedIOException(new InterruptedIOException());
            } else if (table) {
                rows.add(item);
            } else {
                caller.out()
                        .writeBytes(((first.getAndSet(false) ? "[" : ",")
                                        + structured.get().json(item))
                                .getBytes(UTF_8));
            }
        });
        if (first.get()) {
            print(rows, caller);
        } else {
            caller.out().print("]\n");
        }
    }

    private boolean wantsTable(Caller caller) {
        return output == AphelperProperties.Output.AUTO
                ? caller.terminal().isTerminal(StandardStream.OUT)
                : output == AphelperProperties.Output.TABLE;
    }

    private static boolean isPlain(Object result) {
        return ClassUtils.isSimpleValueType(result.getClass()) || result instanceof TemporalAmount;
    }
}
