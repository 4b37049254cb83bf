package io.github.aphelper.internal.core.outcome;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.Arguments.Source;
import io.github.aphelper.UsageException;
import io.github.aphelper.internal.core.model.ValueType;
import io.github.aphelper.internal.core.parse.Value;
import io.github.aphelper.internal.core.python.EnumWords;
import java.io.File;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Converts parsed values to Java types without Spring, and loses nothing on the way: text is never split at commas, a
 * list is never joined or cut short, and a number must fit exactly.
 */
public class TypeConverter {
    private static final List<String> FACTORY_METHODS = List.of("parse", "valueOf", "of", "fromString");

    /** Matches a UUID that is short on purpose, such as 0-0-0-0-1. */
    private static final Pattern SHORT_UUID = Pattern.compile("(?:\\p{XDigit}{1,3}-){4}\\p{XDigit}{1,3}");

    private final Path directory;

    /** Relative paths are resolved against {@code directory}. */
    public TypeConverter(Path directory) {
        this.directory = directory;
    }

    /** Throws a {@link UsageException} that names the argument if the value does not convert. */
    public @Nullable Object convert(String dest, Value value, Class<?> type) {
        if (type.isArray()) {
            return toArray(convertToList(dest, value, type.componentType()), type.componentType());
        } else if (type == List.class || type == Set.class || type == Collection.class) {
            List<?> items = convertToList(dest, value, Object.class);
            return type == Set.class ? new LinkedHashSet<>(items) : items;
        }
        return reporting(dest, value, type, content -> single(content, type));
    }

    public List<?> convertToList(String dest, Value value, Class<?> itemType) {
        return (List<?>) requireNonNull(reporting(
                dest,
                value,
                List.class,
                content -> items(content).stream()
                        .map(item -> single(item, itemType))
                        .toList()));
    }

    /** Converts the value's content, and turns a failure into a usage error. An unused count is 0 for a primitive. */
    protected static @Nullable Object reporting(
            String dest, Value value, Class<?> type, UnaryOperator<@Nullable Object> conversion) {
        boolean uncounted = value.content() == null
                && value.argument() != null
                && value.argument().action().counts();
        try {
            return conversion.apply(uncounted && type.isPrimitive() ? (Object) 0L : value.content());
        } catch (ConversionFailure failure) {
            boolean isDefault = value.origin() == Source.DEFAULT && value.content() != null;
            throw new UsageException(value.errorPrefix(dest)
                    + (isDefault ? "its default does not fit: " : "")
                    + failure.describe(value.isSecret()));
        }
    }

    protected static Collection<?> items(@Nullable Object value) {
        return value instanceof Collection<?> all ? all : value == null ? List.of() : List.of(value);
    }

    protected static Object toArray(List<?> items, Class<?> itemType) {
        Object array = Array.newInstance(itemType, items.size());
        for (int i = 0; i < items.size(); i++) {
            Array.set(array, i, items.get(i));
        }
        return array;
    }

    /**
     * Converts to a type that is not a container.
     *
     * @param first is asked before the built-in rules, and returns null to leave the value to them
     * @param last gets what the built-in rules do not cover
     */
    protected final @Nullable Object single(
            @Nullable Object value,
            Class<?> type,
            Function<Object, @Nullable Object> first,
            UnaryOperator<Object> last) {
        Class<?> wanted = boxed(type);
        if (value == null) {
            if (type.isPrimitive() && wanted != Boolean.class) {
                throw new ConversionFailure(null, wanted, "");
            }
            return type.isPrimitive() ? Boolean.FALSE : null;
        } else if (wanted.isInstance(value)) {
            return value;
        } else if (value instanceof List<?> list) {
            if (list.size() > 1) {
                throw new ConversionFailure(value, wanted, "expected one value");
            }
            return single(list.isEmpty() ? null : list.get(0), type, first, last);
        }
        Object custom = first.apply(value);
        if (custom != null) {
            return custom;
        } else if (wanted == String.class) {
            return value.toString();
        } else if (ExactNumbers.isNumeric(wanted) && (value instanceof Number || value instanceof String)) {
            return ExactNumbers.fit(value, wanted.asSubclass(Number.class));
        } else if (value instanceof OffsetDateTime time
                && (wanted == LocalDateTime.class || wanted == LocalDate.class || wanted == LocalTime.class)) {
            // Just dropping the offset would change the moment.
            LocalDateTime local = LocalDateTime.ofInstant(time.toInstant(), ZoneId.systemDefault());
            return wanted == LocalDate.class
                    ? local.toLocalDate()
                    : wanted == LocalTime.class ? local.toLocalTime() : local;
        } else if (value instanceof Path) {
            return single(value.toString(), type, first, last);
        } else if ((wanted == Path.class || wanted == File.class) && value instanceof String name) {
            Object path = ValueType.PATH.read(name);
            if (path == null) {
                throw new ConversionFailure(value, wanted, "expected a path such as notes.txt");
            }
            return wanted == File.class ? directory.resolve((Path) path).toFile() : directory.resolve((Path) path);
        } else if (value instanceof String word && DateWords.supports(wanted)) {
            return DateWords.read(word, wanted, locale());
        }
        return unchanged(value, last.apply(value), wanted);
    }

    /** The locale whose own form of a date is read besides ISO 8601. */
    protected Locale locale() {
        return Locale.getDefault();
    }

    /**
     * Rejects a conversion that has silently changed the value. The JDK pads a UUID that lacks a digit, and Boot drops
     * the plus signs of {@code c++} to find the enum constant {@code C}.
     */
    private static Object unchanged(Object value, Object converted, Class<?> wanted) {
        String word = value.toString().strip();
        if (converted instanceof UUID id
                && !id.toString().equalsIgnoreCase(word)
                && !SHORT_UUID.matcher(word).matches()) {
            throw new ConversionFailure(value, wanted, "expected one such as 123e4567-e89b-12d3-a456-426614174000");
        } else if (converted instanceof Enum<?> && !word.matches("(?s).*[\\p{L}\\p{M}\\p{N}_$]")) {
            throw new ConversionFailure(value, wanted, "");
        }
        return converted;
    }

    protected static Object present(@Nullable Object converted, Object value, Class<?> type) {
        if (converted == null) {
            throw new ConversionFailure(value, type, "");
        }
        return converted;
    }

    private @Nullable Object single(@Nullable Object value, Class<?> type) {
        Class<?> wanted = boxed(type);
        return single(value, type, item -> null, item -> present(fromText(item.toString(), wanted), item, wanted));
    }

    private static @Nullable Object fromText(String text, Class<?> type) {
        if (type.isEnum()) {
            return EnumWords.constant(type, text);
        } else if (type == Boolean.class || type == Duration.class) {
            return (type == Boolean.class ? ValueType.BOOL : ValueType.DURATION).read(text);
        } else if (type == Character.class) {
            return text.length() == 1 ? text.charAt(0) : null;
        }
        try {
            for (Method method : type.getMethods()) {
                if (FACTORY_METHODS.contains(method.getName())
                        && Modifier.isStatic(method.getModifiers())
                        && type.isAssignableFrom(method.getReturnType())
                        && method.getParameterCount() == 1
                        && method.getParameterTypes()[0].isInstance(text)) {
                    return method.invoke(null, text);
                }
            }
            return type.getConstructor(String.class).newInstance(text);
        } catch (ReflectiveOperationException rejected) {
            return null;
        }
    }

    private static Class<?> boxed(Class<?> type) {
        return MethodType.methodType(type).wrap().returnType();
    }
}
