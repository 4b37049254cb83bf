package io.github.aphelper.internal.outcome;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.UsageException;
import io.github.aphelper.internal.model.Action;
import io.github.aphelper.internal.model.ValueType;
import io.github.aphelper.internal.parse.Value;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.core.CollectionFactory;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.ConversionException;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;

/**
 * Converts parsed values to Java types through Spring's conversion service, but loses nothing on the way: text is never
 * split at commas, a list is never joined or cut short, and a number must fit exactly.
 */
public final class Conversions {
    private static final Map<Class<?>, Class<?>> PRIMITIVE_OPTIONALS = Map.of(
            OptionalInt.class, Integer.class, OptionalLong.class, Long.class, OptionalDouble.class, Double.class);

    private final BiFunction<TypeDescriptor, TypeDescriptor, @Nullable ConversionService> own;

    /** Takes what finds the application's own converter from one type to another, which goes before any other. */
    public Conversions(BiFunction<TypeDescriptor, TypeDescriptor, @Nullable ConversionService> own) {
        this.own = own;
    }

    public static Conversions standard() {
        return new Conversions((source, target) -> null);
    }

    @SuppressWarnings("unchecked")
    <T> @Nullable T convert(String dest, Value value, Class<T> type) {
        return (T) convert(dest, value, TypeDescriptor.valueOf(type));
    }

    @SuppressWarnings("unchecked")
    <T> List<T> convertToList(String dest, Value value, Class<T> itemType) {
        return (List<T>) requireNonNull(
                convert(dest, value, TypeDescriptor.collection(List.class, TypeDescriptor.valueOf(itemType))));
    }

    /** Throws a {@link UsageException} that names the argument if the value does not convert. */
    public @Nullable Object convert(String dest, Value value, TypeDescriptor target) {
        try {
            boolean uncounted = value.content() == null
                    && value.argument() != null
                    && value.argument().action() == Action.COUNT;
            return convert(uncounted && target.isPrimitive() ? (Object) 0L : value.content(), target);
        } catch (Misfit misfit) {
            throw new UsageException(value.blame(dest) + misfit.describe(value.isSecret()));
        }
    }

    /** Whether some value of a class could convert to a type that is no container, without the application's converters. */
    public static boolean canConvert(Class<?> source, TypeDescriptor target) {
        Class<?> wanted = target.getObjectType();
        return wanted.isAssignableFrom(source)
                || wanted == String.class
                || (source == String.class && wanted == Path.class)
                || (source == Path.class && canConvert(String.class, target))
                || ApplicationConversionService.getSharedInstance().canConvert(TypeDescriptor.valueOf(source), target);
    }

    /** The type of what an Optional, a collection, an array or a map holds; null for any other type. */
    public static @Nullable TypeDescriptor contentOf(TypeDescriptor type) {
        ResolvableType resolvable = type.getResolvableType();
        ResolvableType content;
        if (PRIMITIVE_OPTIONALS.containsKey(type.getType())) {
            content = ResolvableType.forClass(PRIMITIVE_OPTIONALS.get(type.getType()));
        } else if (type.getType() == Optional.class) {
            content = resolvable.getGeneric(0);
        } else if (type.isMap()) {
            content = resolvable.asMap().getGeneric(1);
        } else if (type.isArray() || type.isCollection()) {
            content = type.isArray()
                    ? resolvable.getComponentType()
                    : resolvable.asCollection().getGeneric(0);
        } else {
            return null;
        }
        return new TypeDescriptor(content, content.toClass(), type.getAnnotations());
    }

    private @Nullable Object convert(@Nullable Object value, TypeDescriptor target) {
        TypeDescriptor content = contentOf(target);
        if (content == null) {
            return single(value, target);
        } else if (isOptional(target)) {
            return optional(value == null ? null : convert(value, content), target.getType());
        } else if (target.isMap()) {
            return value == null || value instanceof Map ? map(value, target, content) : single(value, target);
        } else if (target.getType() == char[].class && value instanceof String text) {
            return text.toCharArray();
        }
        Collection<?> items = value instanceof Collection<?> all ? all : value == null ? List.of() : List.of(value);
        if (target.isArray()) {
            Object array = Array.newInstance(content.getType(), items.size());
            int index = 0;
            for (Object item : items) {
                Array.set(array, index++, convert(item, content));
            }
            return array;
        }
        Class<?> kind = target.getType() == Collection.class ? List.class : target.getType();
        Collection<@Nullable Object> converted =
                CollectionFactory.createCollection(kind, content.getType(), items.size());
        items.forEach(item -> converted.add(convert(item, content)));
        return converted;
    }

    public static boolean isOptional(TypeDescriptor type) {
        return type.getType() == Optional.class || PRIMITIVE_OPTIONALS.containsKey(type.getType());
    }

    private static Object optional(@Nullable Object value, Class<?> kind) {
        if (kind == OptionalInt.class) {
            return value == null ? OptionalInt.empty() : OptionalInt.of((Integer) value);
        } else if (kind == OptionalLong.class) {
            return value == null ? OptionalLong.empty() : OptionalLong.of((Long) value);
        } else if (kind == OptionalDouble.class) {
            return value == null ? OptionalDouble.empty() : OptionalDouble.of((Double) value);
        }
        return Optional.ofNullable(value);
    }

    private Object map(@Nullable Object value, TypeDescriptor target, TypeDescriptor content) {
        TypeDescriptor key = requireNonNullElse(target.getMapKeyTypeDescriptor(), TypeDescriptor.valueOf(Object.class));
        Map<@Nullable Object, @Nullable Object> converted =
                CollectionFactory.createMap(target.getType(), key.getType(), 16);
        if (value instanceof Map<?, ?> map) {
            map.forEach((name, item) -> converted.put(convert(name, key), convert(item, content)));
        }
        return converted;
    }

    private @Nullable Object single(@Nullable Object value, TypeDescriptor target) {
        Class<?> wanted = target.getObjectType();
        if (value == null) {
            if (target.isPrimitive() && wanted != Boolean.class) {
                throw new Misfit(null, target, "");
            }
            return target.isPrimitive() ? Boolean.FALSE : null;
        } else if (wanted.isInstance(value)) {
            return value;
        } else if (value instanceof List<?> list) {
            if (list.size() > 1) {
                throw new Misfit(value, target, "expected one value");
            }
            return single(list.isEmpty() ? null : list.get(0), target);
        }
        ConversionService custom = own.apply(TypeDescriptor.valueOf(value.getClass()), target);
        if (custom != null) {
            return through(custom, value, target);
        } else if (wanted == String.class) {
            return value.toString();
        } else if (Numbers.isNumeric(wanted) && (value instanceof Number || value instanceof String)) {
            return Numbers.fit(value, target);
        } else if (value instanceof OffsetDateTime time
                && (wanted == LocalDateTime.class || wanted == LocalDate.class || wanted == LocalTime.class)) {
            // Spring would drop the offset, which changes the moment.
            return through(
                    ApplicationConversionService.getSharedInstance(),
                    time.atZoneSameInstant(ZoneId.systemDefault()),
                    target);
        } else if (value instanceof Path) {
            return single(value.toString(), target);
        } else if (wanted == Path.class && value instanceof String name) {
            // Spring knows Path only through an editor that also searches the class path.
            return present(ValueType.PATH.read(name), value, target);
        }
        return through(ApplicationConversionService.getSharedInstance(), value, target);
    }

    private static Object present(@Nullable Object converted, Object value, TypeDescriptor target) {
        if (converted == null) {
            throw new Misfit(value, target, "");
        }
        return converted;
    }

    private static Object through(ConversionService service, Object value, TypeDescriptor target) {
        try {
            return present(service.convert(value, TypeDescriptor.forObject(value), target), value, target);
        } catch (ConversionException failure) {
            Throwable cause = failure.getCause();
            throw new Misfit(value, target, cause == null ? "" : requireNonNullElse(cause.getMessage(), ""));
        }
    }
}
