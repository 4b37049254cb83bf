package io.github.aphelper.internal.command.binding;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.core.outcome.ConversionFailure;
import io.github.aphelper.internal.core.outcome.DateWords;
import io.github.aphelper.internal.core.outcome.TypeConverter;
import io.github.aphelper.internal.core.parse.Value;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.KotlinDetector;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.ConversionException;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.annotation.NumberFormat;

/** Adds what Spring can convert: generic containers, Boot's conversions and the application's own converters. */
public final class SpringTypeConverter extends TypeConverter {
    private static final Map<Class<?>, Class<?>> PRIMITIVE_OPTIONALS = Map.of(
            OptionalInt.class, Integer.class, OptionalLong.class, Long.class, OptionalDouble.class, Double.class);

    private final BiFunction<TypeDescriptor, TypeDescriptor, @Nullable ConversionService> own;
    private final @Nullable FileStreams files;
    private final boolean atomic;

    /**
     * Creates a converter. {@code own} looks up the application's converter between two types, which wins over the
     * built-in ones.
     */
    SpringTypeConverter(BiFunction<TypeDescriptor, TypeDescriptor, @Nullable ConversionService> own, Path directory) {
        this(own, directory, null, false);
    }

    private SpringTypeConverter(
            BiFunction<TypeDescriptor, TypeDescriptor, @Nullable ConversionService> own,
            Path directory,
            @Nullable FileStreams files,
            boolean atomic) {
        super(directory);
        this.own = own;
        this.files = files;
        this.atomic = atomic;
    }

    /** Returns a converter that also turns paths into streams, which stay open for one command. */
    SpringTypeConverter opening(FileStreams streams) {
        return new SpringTypeConverter(own, streams.directory(), streams, false);
    }

    /** Returns a converter that uses none of the application's converters. */
    public static TypeConverter standard() {
        return withoutApplication();
    }

    static SpringTypeConverter withoutApplication() {
        return new SpringTypeConverter((source, target) -> null, Path.of(""));
    }

    @Override
    protected Locale locale() {
        return LocaleContextHolder.getLocale();
    }

    @Override
    public @Nullable Object convert(String dest, Value value, Class<?> type) {
        return convert(dest, value, TypeDescriptor.valueOf(type));
    }

    @Override
    public List<?> convertToList(String dest, Value value, Class<?> itemType) {
        return (List<?>) requireNonNull(
                convert(dest, value, TypeDescriptor.collection(List.class, TypeDescriptor.valueOf(itemType))));
    }

    @Nullable
    Object convert(String dest, Value value, TypeDescriptor target) {
        SpringTypeConverter converter = files != null
                        && value.argument() != null
                        && value.argument().valueSpec().atomic()
                ? new SpringTypeConverter(own, files.directory(), files, true)
                : this;
        return reporting(dest, value, target.getType(), content -> converter.convert(content, target));
    }

    /**
     * Whether some value of a class could convert to a type that is not a container, without the application's converters.
     */
    public static boolean canConvert(Class<?> source, TypeDescriptor target) {
        Class<?> wanted = target.getObjectType();
        if (KotlinDetector.isInlineClass(wanted)) {
            return isValueClass(wanted) && canConvert(source, KotlinCalls.contentOf(wanted));
        }
        return wanted.isAssignableFrom(source)
                || wanted == String.class
                || (source == Path.class && FileStreams.isStream(wanted))
                || (source == String.class && wanted == Path.class)
                || (source == Path.class && canConvert(String.class, target))
                || ApplicationConversionService.getSharedInstance().canConvert(TypeDescriptor.valueOf(source), target);
    }

    /**
     * Returns the type of the elements of an Optional, a collection or an array, or of a map's values. Returns null for
     * any other type.
     */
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

    /** Converts a value to the target type. Throws {@link ConversionFailure} if the value does not fit. */
    @Nullable
    Object convert(@Nullable Object value, TypeDescriptor target) {
        TypeDescriptor content = contentOf(target);
        Object whole = value == null || (content == null && !(value instanceof List)) ? null : asWhole(value, target);
        if (whole != null) {
            return whole;
        } else if (content == null) {
            return single(value, target);
        } else if (isOptional(target)) {
            return optional(value == null ? null : convert(value, content), target.getType());
        } else if (target.isMap()) {
            return value == null || value instanceof Map ? map(value, target, content) : single(value, target);
        } else if (target.getType() == char[].class && value instanceof String text) {
            return text.toCharArray();
        }
        Collection<?> items = items(value);
        if (target.isArray()) {
            return toArray(items.stream().map(item -> convert(item, content)).toList(), content.getType());
        }

        Collection<@Nullable Object> converted =
                Containers.collection(target.getType(), content.getType(), items.size());
        items.forEach(item -> converted.add(convert(item, content)));
        return converted;
    }

    /**
     * Passes a whole list, or a word that stands for a container, to an application converter. Returns null if there is
     * no such converter. If several words each convert to a collection, the result has the items of all of them.
     */
    private @Nullable Object asWhole(Object value, TypeDescriptor target) {
        Object whole = target.getType().isInstance(value) ? null : byApplication(value, target);
        if (whole != null
                || !target.isCollection()
                || !(value instanceof List<?> words)
                || words.isEmpty()
                || !words.stream().allMatch(String.class::isInstance)
                || own.apply(TypeDescriptor.valueOf(String.class), target) == null) {
            return whole;
        }
        TypeDescriptor content = requireNonNull(contentOf(target));
        Collection<@Nullable Object> all = Containers.collection(target.getType(), content.getType(), words.size());
        words.forEach(word -> all.addAll(items(byApplication(word, target))));
        return all;
    }

    private @Nullable Object byApplication(Object value, TypeDescriptor target) {
        ConversionService custom = own.apply(TypeDescriptor.valueOf(value.getClass()), target);
        return custom == null ? null : through(custom, value, target);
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
        Map<@Nullable Object, @Nullable Object> converted = Containers.map(target.getType(), key.getType());
        if (value instanceof Map<?, ?> map) {
            map.forEach((name, item) -> converted.put(convert(name, key), convert(item, content)));
        }
        return converted;
    }

    private @Nullable Object single(@Nullable Object value, TypeDescriptor target) {
        return single(value, target.getType(), item -> beforeBuiltIn(item, target), item -> afterBuiltIn(item, target));
    }

    private @Nullable Object beforeBuiltIn(Object value, TypeDescriptor target) {
        Object custom = byApplication(value, target);
        if (custom == null
                && files != null
                && value instanceof Path path
                && FileStreams.isStream(target.getType())
                && own.apply(TypeDescriptor.valueOf(String.class), target) == null) {
            return files.open(path, target.getType(), atomic);
        } else if (custom == null && value instanceof String word && target.hasAnnotation(NumberFormat.class)) {
            Object number = FormatAnnotations.number(word, target, locale());
            try {
                return single(number, new TypeDescriptor(target.getResolvableType(), target.getType(), null));
            } catch (ConversionFailure failure) {
                throw new ConversionFailure(word, target.getObjectType(), "");
            }
        } else if (custom == null
                && value instanceof String word
                && target.hasAnnotation(DateTimeFormat.class)
                && DateWords.supports(target.getType())) {
            return FormatAnnotations.date(word, target, locale());
        }
        return custom;
    }

    private Object afterBuiltIn(Object value, TypeDescriptor target) {
        if (isValueClass(target.getType())) {
            try {
                return KotlinCalls.box(target.getType(), convert(value, KotlinCalls.contentOf(target.getType())));
            } catch (ReflectiveOperationException refused) {
                throw new ConversionFailure(
                        value,
                        target.getType(),
                        Objects.toString(
                                NestedExceptionUtils.getMostSpecificCause(refused)
                                        .getMessage(),
                                ""));
            }
        }
        Object fromText = canConvert(value.getClass(), target) ? null : byApplication(value.toString(), target);
        return fromText != null ? fromText : through(ApplicationConversionService.getSharedInstance(), value, target);
    }

    /**
     * Whether the type is a Kotlin value class. Kotlin's own, such as UInt and Duration, do not count, because they
     * store an encoded value.
     */
    static boolean isValueClass(Class<?> type) {
        return KotlinDetector.isKotlinReflectPresent()
                && KotlinDetector.isInlineClass(type)
                && !type.getName().startsWith("kotlin.");
    }

    static Object through(ConversionService service, Object value, TypeDescriptor target) {
        try {
            return present(
                    service.convert(value, TypeDescriptor.forObject(value), target), value, target.getObjectType());
        } catch (ConversionException failure) {
            Throwable cause = failure.getCause();
            throw new ConversionFailure(
                    value, target.getObjectType(), cause == null ? "" : requireNonNullElse(cause.getMessage(), ""));
        }
    }
}
