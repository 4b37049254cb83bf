package io.github.aphelper.internal.command.result;

import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.Method;
import java.time.temporal.TemporalAmount;
import java.util.Iterator;
import java.util.Set;
import java.util.stream.BaseStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;

/** What a method's declared type tells about its result. Types that may be missing are known by their names. */
public record ResultShape(Method method, Class<?> beanType) {
    private static final String STREAMABLE = "org.springframework.data.util.Streamable";
    private static final String SEQUENCE = "kotlin.sequences.Sequence";

    private static final Set<String> HOLD_ONE = Set.of(
            "java.util.Optional",
            "java.util.concurrent.Future",
            "java.util.concurrent.CompletionStage",
            "java.util.concurrent.Callable",
            "org.springframework.http.HttpEntity",
            "reactor.core.publisher.Mono",
            "kotlinx.coroutines.Deferred");

    private static final Set<String> HOLD_MANY = Set.of(
            "java.util.Collection",
            "java.util.Iterator",
            "java.util.stream.Stream",
            "java.util.concurrent.Flow$Publisher",
            "org.reactivestreams.Publisher",
            "kotlinx.coroutines.flow.Flow",
            STREAMABLE,
            SEQUENCE);

    /** The type that is printed: for {@code Mono<List<Order>>} it is {@code List<Order>}. */
    ResolvableType value() {
        ResolvableType type = ResolvableType.forMethodReturnType(method, beanType);
        for (ResolvableType held = content(type, HOLD_ONE); held != null; held = content(type, HOLD_ONE)) {
            type = held;
        }
        return type;
    }

    /** The type of one row: for {@code Mono<List<Order>>} it is {@code Order}. */
    ResolvableType row() {
        ResolvableType value = value();
        if (value.toClass() == Iterable.class) {
            return value.getGeneric(0);
        }
        return value.isArray() ? value.getComponentType() : requireNonNullElse(content(value, HOLD_MANY), value);
    }

    /** Whether its items are made only while they are read. */
    public boolean isLazy() {
        Class<?> type = method.getReturnType();
        return BaseStream.class.isAssignableFrom(type)
                || Iterator.class.isAssignableFrom(type)
                || supertype(type, Set.of(SEQUENCE)) != null;
    }

    public boolean isOfRepository() {
        return supertype(beanType, Set.of("org.springframework.data.repository.Repository")) != null;
    }

    /** False for text, numbers and records of those. Even a list of names may be an entity's lazy collection. */
    public boolean mayHoldEntities() {
        Class<?> type = value().toClass();
        return !isSimple(type)
                && !(type.isRecord()
                        && Stream.of(type.getRecordComponents()).allMatch(part -> isSimple(part.getType())));
    }

    /** Why such a result can never be printed, or null. */
    public @Nullable String whyNotPrintable() {
        return whyNotPrintable(value().toClass());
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

    /** Whether it is printed as a line of text, or not at all. */
    static boolean isSimple(Class<?> type) {
        return type == void.class
                || type == Void.class
                || type.getName().equals("kotlin.Unit")
                || ClassUtils.isSimpleValueType(type)
                || TemporalAmount.class.isAssignableFrom(type);
    }

    /** Whether it is one of Spring Data's pages, slices and windows. */
    static boolean isPage(Class<?> type) {
        return Iterable.class.isAssignableFrom(type) && supertype(type, Set.of(STREAMABLE)) != null;
    }

    private static @Nullable ResolvableType content(ResolvableType type, Set<String> holders) {
        Class<?> holder = supertype(type.toClass(), holders);
        return holder == null ? null : type.as(holder).getGeneric(0);
    }

    static @Nullable Class<?> supertype(@Nullable Class<?> type, Set<String> names) {
        if (type == null || names.contains(type.getName())) {
            return type;
        }
        for (Class<?> implemented : type.getInterfaces()) {
            Class<?> found = supertype(implemented, names);
            if (found != null) {
                return found;
            }
        }
        return supertype(type.getSuperclass(), names);
    }
}
