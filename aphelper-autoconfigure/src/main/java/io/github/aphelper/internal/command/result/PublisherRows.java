package io.github.aphelper.internal.command.result;

import io.github.aphelper.OutputFormat;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.reactivestreams.Subscriber;
import org.reactivestreams.Subscription;
import org.springframework.core.ReactiveAdapter;
import org.springframework.util.ReflectionUtils;

/** Reads a publisher on the command's thread, and asks for more items only as fast as they are written. */
final class PublisherRows implements Subscriber<Object> {
    /**
     * How many items are requested ahead. A source that cannot wait, such as an interval, needs this buffer while one
     * row is slow to write.
     */
    private static final int PREFETCH = 256;

    private final BlockingQueue<Event> events = new LinkedBlockingQueue<>();
    private final CompletableFuture<Subscription> subscription = new CompletableFuture<>();
    private final Thread command = Thread.currentThread();
    private final OutputFormat.RowWriter writer;

    private sealed interface Event {}

    private record Item(Object value) implements Event {}

    private record End(@Nullable Throwable failure) implements Event {}

    private PublisherRows(OutputFormat.RowWriter writer) {
        this.writer = writer;
    }

    static Rows of(ReactiveAdapter adapter, Object source) {
        return writer -> new PublisherRows(writer).read(adapter.toPublisher(source));
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    private void read(Publisher<?> publisher) throws Exception {
        try {
            publisher.subscribe(this);
            Event event = events.take();
            for (; event instanceof Item item; event = events.take()) {
                write(item);
            }
            Throwable failure = ((End) event).failure();
            if (failure != null) {
                ReflectionUtils.rethrowException(failure);
            }
        } catch (Throwable stopped) {
            subscription.thenAccept(Subscription::cancel);
            throw stopped;
        }
    }

    private void write(Item item) {
        Rows.write(item.value(), writer);
        subscription.join().request(1);
    }

    @Override
    public void onSubscribe(Subscription started) {
        subscription.complete(started);
        started.request(PREFETCH);
    }

    /** Queues an item. A source that emits on the command's own thread may never return, so its items are written right here. */
    @Override
    public void onNext(Object value) {
        events.add(new Item(value));
        try {
            while (Thread.currentThread().equals(command) && events.peek() instanceof Item item) {
                events.remove();
                write(item);
            }
        } catch (Throwable failure) {
            subscription.join().cancel();
            events.clear();
            events.add(new End(failure));
        }
    }

    @Override
    public void onError(Throwable failure) {
        events.add(new End(failure));
    }

    @Override
    public void onComplete() {
        events.add(new End(null));
    }
}
