package io.github.aphelper.internal.command.result;

import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.BaseStream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.KotlinDetector;
import org.springframework.core.ReactiveAdapter;
import org.springframework.core.ReactiveAdapterRegistry;
import org.springframework.http.HttpEntity;
import org.springframework.http.ResponseEntity;

/** Waits for a result that is still to come, and takes it out of whatever holds it. */
final class ResultUnwrapper {
    private static final Set<String> FLOW = Set.of("kotlinx.coroutines.flow.Flow");
    private static final Set<String> HTTP_ENTITY = Set.of("org.springframework.http.HttpEntity");

    private final ConfigurableApplicationContext context;

    ResultUnwrapper(ConfigurableApplicationContext context) {
        this.context = context;
    }

    /** A value to print, {@link Rows}, or null. */
    @Nullable
    Object unwrap(@Nullable Object result) throws Exception {
        if (result == null || result instanceof Rows || ResultShape.isSimple(result.getClass())) {
            return result == null || result.getClass().getName().equals("kotlin.Unit") ? null : result;
        }
        Object content = content(result);
        return isSame(content, result) ? result : unwrap(content);
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean isSame(@Nullable Object one, Object other) {
        return one == other;
    }

    private @Nullable Object content(Object result) throws Exception {
        if (result instanceof Optional<?> optional) {
            return optional.orElse(null);
        } else if (result instanceof OptionalInt number) {
            return number.isPresent() ? number.getAsInt() : null;
        } else if (result instanceof OptionalLong number) {
            return number.isPresent() ? number.getAsLong() : null;
        } else if (result instanceof OptionalDouble number) {
            return number.isPresent() ? number.getAsDouble() : null;
        } else if (result instanceof CompletionStage<?> stage) {
            return stage.toCompletableFuture().get();
        } else if (result instanceof Future<?> future) {
            return future.get();
        } else if (result instanceof Callable<?> callable) {
            return callable.call();
        } else if (result instanceof BaseStream<?, ?> stream) {
            return Rows.of(stream);
        } else if (result instanceof Iterator<?> items) {
            return Rows.of(items);
        } else if (ResultShape.isPage(result.getClass())) {
            return StreamSupport.stream(((Iterable<?>) result).spliterator(), false)
                    .toList();
        } else if (result instanceof Collection
                || result instanceof Map
                || result.getClass().isArray()) {
            return result;
        }
        return contentOfLibraryType(result);
    }

    private @Nullable Object contentOfLibraryType(Object result) throws Exception {
        Class<?> type = result.getClass();
        if (ResultShape.supertype(type, HTTP_ENTITY) != null) {
            return Http.body(result);
        } else if (ResultShape.supertype(type, FLOW) != null) {
            return cancellable(Coroutines.rows(result));
        }
        Object content = KotlinDetector.isKotlinPresent() ? KotlinResults.unwrap(result) : result;
        // The registry takes a while to load, and no reactive type is a record.
        if (!isSame(content, result) || type.isRecord()) {
            return content;
        }
        ReactiveAdapter adapter = context.getBeanProvider(ReactiveAdapterRegistry.class)
                .getIfUnique(ReactiveAdapterRegistry::getSharedInstance)
                .getAdapter(null, result);
        if (adapter == null) {
            return result;
        }
        Rows rows = cancellable(PublisherRows.of(adapter.toPublisher(result)));
        if (adapter.isMultiValue()) {
            return rows;
        }
        // The value alone is not enough: a reactive transaction commits after it.
        AtomicReference<@Nullable Object> value = new AtomicReference<>();
        rows.forEach(value::set);
        return value.get();
    }

    private Rows cancellable(Rows rows) {
        return writer -> Cancellation.whileOpen(context, () -> {
            rows.forEach(writer);
            return null;
        });
    }

    /** Loaded only where spring-web is. */
    private static final class Http {
        static @Nullable Object body(Object entity) {
            Object body = ((HttpEntity<?>) entity).getBody();
            if (entity instanceof ResponseEntity<?> response
                    && response.getStatusCode().isError()) {
                throw new IllegalStateException(response.getStatusCode() + (body == null ? "" : ": " + body));
            }
            return body instanceof Integer number ? (Object) number.longValue() : body;
        }
    }
}
