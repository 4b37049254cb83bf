package io.github.aphelper.internal.command.result;

import java.io.InputStream;
import java.io.Reader;
import java.time.temporal.TemporalAmount;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.BaseStream;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.springframework.core.KotlinDetector;
import org.springframework.core.ReactiveAdapter;
import org.springframework.core.ReactiveAdapterRegistry;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.InputStreamSource;
import org.springframework.http.HttpEntity;
import org.springframework.http.ResponseEntity;
import org.springframework.util.ClassUtils;

/** Classifies types as results. A library's type is matched by its name, since the library may not be on the class path. */
final class ResultTypes {
    private static final String STREAMABLE = "org.springframework.data.util.Streamable";
    private static final String SEQUENCE = "kotlin.sequences.Sequence";
    private static final String FLOW = "kotlinx.coroutines.flow.Flow";
    private static final String HTTP_ENTITY = "org.springframework.http.HttpEntity";
    private static final Map<Class<?>, Class<?>> PRIMITIVE_STREAMS =
            Map.of(IntStream.class, int.class, LongStream.class, long.class, DoubleStream.class, double.class);

    /** Limits the unwrapping, because a class such as {@code Loop implements Callable<Loop>} holds itself. */
    private static final int MAX_DEPTH = 16;

    private final Supplier<ReactiveAdapterRegistry> adapters;

    /** Takes the registry as a supplier, because it is slow to load and is needed only for a type that may be reactive. */
    ResultTypes(Supplier<ReactiveAdapterRegistry> adapters) {
        this.adapters = adapters;
    }

    ResultType of(ResolvableType declared) {
        return of(declared, 0);
    }

    /**
     * Classifies a value by its runtime class. This serves a result that is declared as {@code Object}, or that an
     * interceptor has replaced.
     */
    ResultType ofValue(Object value) {
        ResultType type = of(ResolvableType.forClass(value.getClass()));
        return type instanceof ResultType.Unknown ? new ResultType.One(type.type()) : type;
    }

    /** Returns whether a value of this type is printed as one line of text, or not at all. */
    static boolean isSimple(Class<?> type) {
        return isNothing(type) || ClassUtils.isSimpleValueType(type) || TemporalAmount.class.isAssignableFrom(type);
    }

    /** Returns whether the type produces its items only while they are read, on the reading thread. */
    static boolean isLazy(Class<?> type) {
        return BaseStream.class.isAssignableFrom(type)
                || Iterator.class.isAssignableFrom(type)
                || supertype(type, SEQUENCE) != null;
    }

    static @Nullable String whyNotPrintable(Class<?> type) {
        for (Class<?> own = type; own != null; own = own.getSuperclass()) {
            if (own.getName().startsWith("org.springframework.web.") && !Throwable.class.isAssignableFrom(type)) {
                return "a " + own.getSimpleName() + " needs an HTTP response";
            }
        }
        boolean function = type == Runnable.class
                || type.isHidden()
                || type.getName().startsWith("java.util.function.")
                || type.getName().startsWith("kotlin.jvm.functions.");
        return function ? "it is a function, which nothing would call" : null;
    }

    /** The class or interface of that name among a type and its supertypes, or null. */
    static @Nullable Class<?> supertype(@Nullable Class<?> type, String name) {
        if (type == null || type.getName().equals(name)) {
            return type;
        }
        for (Class<?> implemented : type.getInterfaces()) {
            Class<?> found = supertype(implemented, name);
            if (found != null) {
                return found;
            }
        }
        return supertype(type.getSuperclass(), name);
    }

    private ResultType of(ResolvableType type, int depth) {
        Class<?> own = type.toClass();
        if (own == Object.class || depth > MAX_DEPTH) {
            return new ResultType.Unknown(type);
        } else if (isNothing(own)) {
            return new ResultType.Nothing(type);
        } else if (own == int.class || own == Integer.class) {
            return new ResultType.ExitCode(type);
        } else if (own == byte[].class
                || Stream.of(InputStream.class, InputStreamSource.class, Reader.class)
                        .anyMatch(kind -> kind.isAssignableFrom(own))) {
            return new ResultType.Bytes(type);
        } else if (isSimple(own) || own == char[].class || Map.class.isAssignableFrom(own)) {
            return new ResultType.One(type);
        }
        // Check for a reactive type before Callable and Future, because Flux.just(7) is a Callable too.
        return rows(type)
                .or(() -> optional(type, depth + 1))
                .or(() -> ofKotlinOrWeb(type, depth + 1))
                .or(() -> reactive(type, depth + 1))
                .or(() -> pending(type, depth + 1))
                .or(() -> Optional.ofNullable(whyNotPrintable(own))
                        .map(reason -> new ResultType.Unprintable(type, reason)))
                .orElseGet(() -> new ResultType.One(type));
    }

    private static Optional<ResultType> rows(ResolvableType type) {
        Class<?> own = type.toClass();
        ResultType rows = null;
        if (own.isArray() || Collection.class.isAssignableFrom(own)) {
            rows = new ResultType.Many(
                    type,
                    own.isArray() ? type.getComponentType() : item(type, Collection.class),
                    (all, context) -> all);
        } else if (BaseStream.class.isAssignableFrom(own)) {
            ResolvableType row = PRIMITIVE_STREAMS.containsKey(own)
                    ? ResolvableType.forClass(PRIMITIVE_STREAMS.get(own))
                    : item(type, BaseStream.class);
            rows = new ResultType.Many(type, row, (stream, context) -> Rows.of((BaseStream<?, ?>) stream));
        } else if (Iterator.class.isAssignableFrom(own)) {
            rows = new ResultType.Many(
                    type, item(type, Iterator.class), (items, context) -> Rows.of((Iterator<?>) items));
        } else if (own == Iterable.class || supertype(own, STREAMABLE) != null) {
            rows = new ResultType.Many(
                    type,
                    item(type, Iterable.class),
                    (items, context) -> items instanceof Collection
                            ? items
                            : StreamSupport.stream(((Iterable<?>) items).spliterator(), false)
                                    .toList());
        }
        return Optional.ofNullable(rows);
    }

    private Optional<ResultType> optional(ResolvableType type, int depth) {
        Class<?> own = type.toClass();
        if (own == Optional.class) {
            return holder(
                    type, item(type, Optional.class), depth, (value, context) -> ((Optional<?>) value).orElse(null));
        } else if (own == OptionalInt.class) {
            return holder(
                    type,
                    ResolvableType.forClass(Integer.class),
                    depth,
                    (value, context) ->
                            ((OptionalInt) value).stream().boxed().findAny().orElse(null));
        } else if (own == OptionalLong.class) {
            return holder(
                    type,
                    ResolvableType.forClass(Long.class),
                    depth,
                    (value, context) ->
                            ((OptionalLong) value).stream().boxed().findAny().orElse(null));
        } else if (own == OptionalDouble.class) {
            return holder(
                    type,
                    ResolvableType.forClass(Double.class),
                    depth,
                    (value, context) ->
                            ((OptionalDouble) value).stream().boxed().findAny().orElse(null));
        }
        return Optional.empty();
    }

    private Optional<ResultType> ofKotlinOrWeb(ResolvableType type, int depth) {
        Class<?> own = type.toClass();
        Class<?> sequence = supertype(own, SEQUENCE);
        Class<?> flow = supertype(own, FLOW);
        Class<?> entity = supertype(own, HTTP_ENTITY);
        if (sequence != null) {
            return Optional.of(
                    new ResultType.Many(type, item(type, sequence), (items, context) -> KotlinResults.rows(items)));
        } else if (flow != null) {
            return Optional.of(new ResultType.Many(
                    type, item(type, flow), (items, context) -> InterruptOnClose.of(Coroutines.rows(items), context)));
        } else if (KotlinDetector.isInlineClass(own)) {
            return holder(type, ResolvableType.NONE, depth, (value, context) -> KotlinResults.contentOf(value));
        } else if (entity != null) {
            // A body is never an exit code.
            ResolvableType body = item(type, entity);
            return holder(
                    type,
                    body.toClass() == Integer.class ? ResolvableType.forClass(Long.class) : body,
                    depth,
                    (value, context) -> Http.body(value));
        }
        return Optional.empty();
    }

    private Optional<ResultType> reactive(ResolvableType type, int depth) {
        Class<?> own = type.toClass();
        boolean jdkPublisher = Flow.Publisher.class.isAssignableFrom(own);
        if (!jdkPublisher
                && (own.isRecord()
                        || own.getName().startsWith("java.")
                        || CompletionStage.class.isAssignableFrom(own))) {
            return Optional.empty();
        }
        ReactiveAdapter adapter = adapters.get().getAdapter(own);
        if (adapter == null) {
            return jdkPublisher || supertype(own, "org.reactivestreams.Publisher") != null
                    ? Optional.of(new ResultType.Unprintable(
                            type, "a publisher needs the dependency io.projectreactor:reactor-core"))
                    : Optional.empty();
        }
        ResolvableType item =
                adapter.isNoValue() ? ResolvableType.forClass(Void.class) : item(type, adapter.getReactiveType());
        if (adapter.isMultiValue() && !isNothing(item.toClass())) {
            return Optional.of(new ResultType.Many(
                    type, item, (source, context) -> InterruptOnClose.of(PublisherRows.of(adapter, source), context)));
        }
        return holder(type, item, depth, (source, context) -> {
            // This waits for completion and not only for the value, because a reactive transaction commits after the
            // value.
            AtomicReference<@Nullable Object> value = new AtomicReference<>();
            InterruptOnClose.of(PublisherRows.of(adapter, source), context).forEach(value::set);
            return value.get();
        });
    }

    private Optional<ResultType> pending(ResolvableType type, int depth) {
        Class<?> own = type.toClass();
        if (CompletionStage.class.isAssignableFrom(own)) {
            return holder(
                    type,
                    item(type, CompletionStage.class),
                    depth,
                    (stage, context) ->
                            ((CompletionStage<?>) stage).toCompletableFuture().get());
        } else if (Future.class.isAssignableFrom(own)) {
            return holder(type, item(type, Future.class), depth, (future, context) -> ((Future<?>) future).get());
        } else if (Callable.class.isAssignableFrom(own)) {
            return holder(
                    type, item(type, Callable.class), depth, (callable, context) -> ((Callable<?>) callable).call());
        }
        return Optional.empty();
    }

    private Optional<ResultType> holder(
            ResolvableType type, ResolvableType content, int depth, ResultType.Opener opener) {
        return Optional.of(new ResultType.Holder(type, of(content, depth), opener));
    }

    private static ResolvableType item(ResolvableType type, Class<?> container) {
        return type.as(container).getGeneric(0);
    }

    private static boolean isNothing(Class<?> type) {
        return type == void.class || type == Void.class || type.getName().equals("kotlin.Unit");
    }

    /** Reads an HTTP entity. It is a separate class, so that it is loaded only if spring-web is present. */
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
