package io.github.aphelper.internal.command.result;

import java.lang.reflect.Method;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.ReactiveAdapterRegistry;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import org.springframework.util.function.SingletonSupplier;

/** Describes the result of a command's method. It reads the declared type once, when that is first needed. */
public final class ResultShape {
    private static final int MAX_DEPTH = 8;

    private final Method method;
    private final Class<?> beanType;
    private final ResultTypes types;
    private final Supplier<ResultType> declared;

    /**
     * A result after its {@code Optional}, {@code Future} or other holder is unwrapped. The value is null if there is
     * nothing to print.
     */
    record Opened(ResultType type, @Nullable Object value) {}

    public ResultShape(Method method, Class<?> beanType, BeanFactory beans) {
        this.method = method;
        this.beanType = beanType;
        this.types = new ResultTypes(() -> beans.getBeanProvider(ReactiveAdapterRegistry.class)
                .getIfUnique(ReactiveAdapterRegistry::getSharedInstance));
        this.declared = SingletonSupplier.of(() -> types.of(returnType()));
    }

    /** Whether values of the type are single words, such as numbers, dates and enums. */
    public static boolean isSimple(Class<?> type) {
        return ResultTypes.isSimple(type);
    }

    public Method method() {
        return method;
    }

    public Class<?> beanType() {
        return beanType;
    }

    /** Returns the type inside all holders: for {@code Mono<List<Order>>}, that is many orders. */
    ResultType content() {
        ResultType type = declared.get();
        while (type instanceof ResultType.Holder holder) {
            type = holder.content();
        }
        return type;
    }

    /** The type of one row: for {@code Mono<List<Order>>} it is {@code Order}. */
    public ResolvableType row() {
        return content() instanceof ResultType.Many many
                ? many.row()
                : content().type();
    }

    /** Waits for a result, and takes it out of its holders. An interceptor may have returned another type than the method has. */
    Opened open(@Nullable Object returned, ConfigurableApplicationContext context) throws Exception {
        ResultType type = declared.get();
        for (Object value = returned; value != null; ) {
            if (type instanceof ResultType.Unknown
                    || !ClassUtils.isAssignableValue(type.type().toClass(), value)) {
                type = types.ofValue(value);
            }
            if (type instanceof ResultType.Many many) {
                return new Opened(type, many.opener().open(value, context));
            } else if (type instanceof ResultType.Unprintable unprintable) {
                throw new IllegalStateException("the result cannot be printed: " + unprintable.reason());
            } else if (type instanceof ResultType.Holder holder) {
                value = holder.opener().open(value, context);
                type = holder.content();
            } else {
                return new Opened(type, type instanceof ResultType.Nothing ? null : value);
            }
        }
        return new Opened(type, null);
    }

    /** Returns whether the method's result produces its items only while they are read, as a {@code Stream} does. */
    public boolean isLazy() {
        return ResultTypes.isLazy(method.getReturnType());
    }

    public boolean isOfRepository() {
        return ResultTypes.supertype(beanType, "org.springframework.data.repository.Repository") != null;
    }

    /** Returns false only for text, numbers and records of those, because even a list of names may be an entity's lazy collection. */
    public boolean mayHoldEntities() {
        Class<?> type = content().type().toClass();
        return !isSimple(type)
                && !(type.isRecord()
                        && Stream.of(type.getRecordComponents()).allMatch(part -> isSimple(part.getType())));
    }

    /**
     * Says why this result can never be printed, or returns null. It runs for every command at every start, so common
     * types return early.
     */
    public @Nullable String whyNotPrintable() {
        return mentionsUnprintable(returnType(), 0) && content() instanceof ResultType.Unprintable unprintable
                ? unprintable.reason()
                : null;
    }

    private ResolvableType returnType() {
        return ResolvableType.forMethodReturnType(method, beanType);
    }

    private static boolean mentionsUnprintable(ResolvableType type, int depth) {
        return ResultTypes.whyNotPrintable(type.toClass()) != null
                || (depth < MAX_DEPTH
                        && Stream.of(type.getGenerics()).anyMatch(part -> mentionsUnprintable(part, depth + 1)));
    }
}
