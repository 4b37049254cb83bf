package io.github.aphelper.internal.command.result;

import io.github.aphelper.OutputFormat;
import io.github.aphelper.internal.run.CurrentRun;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/** The items of a result that come one by one, perhaps without end. */
@FunctionalInterface
interface Rows {
    /** Hands over each item on the calling thread. An exception from the writer stops the source. */
    void forEach(OutputFormat.RowWriter writer) throws Exception;

    /**
     * Returns the rows of a stream. It uses the stream's own traversal, since an iterator would buffer all that a
     * {@code flatMap} produces.
     */
    static Rows of(BaseStream<?, ?> stream) {
        return writer -> {
            try (stream) {
                stream.sequential().spliterator().forEachRemaining(item -> write(item, writer));
            }
        };
    }

    @SuppressWarnings("try")
    static Rows of(Iterator<?> items) {
        return writer -> {
            try (AutoCloseable cursor = items instanceof AutoCloseable closeable ? closeable : null) {
                items.forEachRemaining(item -> write(item, writer));
            }
        };
    }

    /**
     * Writes a row from a callback that allows no checked exception. It also checks whether the run is cancelled,
     * because a source may have swallowed the interrupt.
     */
    static void write(@Nullable Object item, OutputFormat.RowWriter writer) {
        try {
            if (Thread.currentThread().isInterrupted() || CurrentRun.isCancelled()) {
                throw new InterruptedIOException("interrupted before the last row");
            }
            writer.write(item);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
