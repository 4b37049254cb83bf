package io.github.aphelper.internal.command.result;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonIdentityReference;
import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.lang.annotation.Annotation;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.ClassUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import tools.jackson.databind.jsonFormatVisitors.JsonMapFormatVisitor;
import tools.jackson.databind.jsonFormatVisitors.JsonObjectFormatVisitor;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.PropertyWriter;
import tools.jackson.databind.ser.bean.BeanAsArraySerializer;
import tools.jackson.databind.ser.bean.BeanSerializerBase;
import tools.jackson.databind.ser.jdk.MapSerializer;
import tools.jackson.databind.ser.jdk.StaticListSerializerBase;
import tools.jackson.databind.ser.std.ReferenceTypeSerializer;
import tools.jackson.databind.ser.std.StdContainerSerializer;
import tools.jackson.databind.type.TypeFactory;

/**
 * Builds a JSON Schema that promises only what is certain. It inspects the serializer that Jackson has actually chosen
 * for each property. It describes beans and lists that have Jackson's own serializers, and it finds the JSON type of a
 * number, a date or an enum by writing samples. Everything else gets the empty schema, which allows any value.
 */
final class SchemaReader {
    private static final int MAX_DEPTH = 6;
    private static final Map<String, Object> ANYTHING = Map.of();

    /** The values that are written to find a type's JSON form. A double needs two, since NaN is written as a string. */
    private static final List<Object> SAMPLES = List.of(
            "a",
            'a',
            true,
            (byte) 1,
            (short) 1,
            1,
            1L,
            BigInteger.ONE,
            new BigDecimal("1.5"),
            1.5,
            Double.NaN,
            1.5f,
            Float.NaN,
            new UUID(0, 0),
            URI.create("a"),
            Duration.ofMillis(1),
            Instant.ofEpochMilli(1),
            LocalDate.EPOCH,
            LocalTime.NOON,
            LocalDate.EPOCH.atStartOfDay(),
            Instant.ofEpochMilli(1).atOffset(ZoneOffset.UTC),
            Instant.ofEpochMilli(1).atZone(ZoneOffset.UTC));

    /** Each of these can give a property another form than its type has. */
    private static final List<Class<? extends Annotation>> RESHAPING = List.of(
            JsonSerialize.class,
            JsonRawValue.class,
            JsonTypeInfo.class,
            JsonIdentityInfo.class,
            JsonIdentityReference.class);

    private final ResultMapper mapper;
    private final SerializationContext context;
    private final Deque<JavaType> path = new ArrayDeque<>();

    private SchemaReader(ResultMapper mapper, SerializationContext context) {
        this.mapper = mapper;
        this.context = context;
    }

    static ResultSchema of(ResultShape shape, ResultMapper mapper) {
        try {
            return mapper.withContext(context -> new SchemaReader(mapper, context).read(shape));
        } catch (JacksonException | IllegalArgumentException unreadable) {
            // One type that Jackson cannot handle must not keep all the other tools from being served.
            return new ResultSchema(ANYTHING, false);
        }
    }

    private ResultSchema read(ResultShape shape) {
        JavaType type = javaType(shape.content().type(), 0);
        boolean wrapsRoot = context.isEnabled(SerializationFeature.WRAP_ROOT_VALUE);
        if (!(shape.content() instanceof ResultType.Many)) {
            return new ResultSchema(wrapsRoot ? ANYTHING : describe(type, null), isObject(type));
        } else if ((type.isArrayType() && type.getContentType().isPrimitive())
                || (type.isCollectionLikeType()
                        && !(context.findValueSerializer(type) instanceof StdContainerSerializer))) {
            return new ResultSchema(describe(type, null), false);
        }
        // The starter itself writes the array around rows.
        return new ResultSchema(
                Map.of(
                        "type",
                        List.of("array"),
                        "items",
                        wrapsRoot ? ANYTHING : describe(javaType(shape.row(), 0), null)),
                false);
    }

    /**
     * Returns whether the type is written as a JSON object. A wrong answer does no harm, since a result that is not an
     * object after all still reaches the agent.
     */
    private boolean isObject(JavaType type) {
        AtomicBoolean object = new AtomicBoolean();
        mapper.writer().acceptJsonFormatVisitor(type, new JsonFormatVisitorWrapper.Base() {
            @Override
            public @Nullable JsonObjectFormatVisitor expectObjectFormat(JavaType visited) {
                object.set(true);
                return null;
            }

            @Override
            public @Nullable JsonMapFormatVisitor expectMapFormat(JavaType visited) {
                object.set(true);
                return null;
            }
        });
        return object.get()
                && !(context.findPrimaryPropertySerializer(type, null) instanceof BeanAsArraySerializer)
                && Stream.of(JsonTypeInfo.class, JsonIdentityInfo.class)
                        .noneMatch(mark -> AnnotatedElementUtils.hasAnnotation(type.getRawClass(), mark));
    }

    private Map<String, Object> describe(JavaType type, @Nullable BeanProperty property) {
        if (type.isJavaLangObject()
                || path.contains(type)
                || path.size() >= MAX_DEPTH
                || context.findTypeSerializer(type) != null) {
            return ANYTHING;
        }
        ValueSerializer<Object> serializer = context.findPrimaryPropertySerializer(type, property);
        if (!serializer.getClass().getName().startsWith("tools.jackson.databind.") || serializer.usesObjectId()) {
            return ANYTHING;
        }
        path.push(type);
        try {
            return ofSerializer(serializer, type, property);
        } finally {
            path.pop();
        }
    }

    private Map<String, Object> ofSerializer(
            ValueSerializer<?> serializer, JavaType type, @Nullable BeanProperty property) {
        if (serializer instanceof BeanSerializerBase bean) {
            return bean instanceof BeanAsArraySerializer ? ANYTHING : ofBean(bean, type);
        } else if (serializer instanceof ReferenceTypeSerializer && type.isReferenceType()) {
            return describe(type.getReferencedType(), property);
        } else if (serializer instanceof MapSerializer) {
            return Map.of("type", List.of("object", "null"));
        } else if (type.isArrayType() || type.isCollectionLikeType()) {
            boolean plain = (serializer instanceof StdContainerSerializer
                            || serializer instanceof StaticListSerializerBase)
                    && !context.isEnabled(SerializationFeature.WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED)
                    && context.getDefaultPropertyFormat(type.getRawClass()).equals(JsonFormat.Value.empty())
                    && (property == null || property.getAnnotation(JsonFormat.class) == null);
            return plain
                    ? Map.of("type", List.of("array", "null"), "items", describe(type.getContentType(), property))
                    : ANYTHING;
        }
        return ofSamples(serializer, type);
    }

    /**
     * Describes a bean's properties. Only a final class is declared to be an object, because a subclass may be written
     * in another form.
     */
    private Map<String, Object> ofBean(BeanSerializerBase bean, JavaType type) {
        List<PropertyWriter> all = new ArrayList<>();
        bean.properties().forEachRemaining(all::add);
        // An any-getter or an unwrapped member may write a second value under any name.
        boolean namesAreFixed = bean.getFilterId() == null
                && all.stream().allMatch(writer -> writer.getClass() == BeanPropertyWriter.class);
        Map<String, Object> properties = new LinkedHashMap<>();
        for (PropertyWriter writer : all) {
            if (writer instanceof BeanPropertyWriter property && mapper.isWritten(property)) {
                boolean sure =
                        namesAreFixed && RESHAPING.stream().allMatch(mark -> property.getAnnotation(mark) == null);
                properties.put(property.getName(), sure ? describe(property.getType(), property) : ANYTHING);
            }
        }
        return type.isFinal()
                ? Map.of("type", List.of("object", "null"), "properties", properties)
                : Map.of("properties", properties);
    }

    @SuppressWarnings("unchecked")
    private Map<String, Object> ofSamples(ValueSerializer<?> serializer, JavaType type) {
        Class<?> boxed = ClassUtils.resolvePrimitiveIfNecessary(type.getRawClass());
        List<?> samples = boxed.isEnum()
                ? List.of(boxed.getEnumConstants())
                : SAMPLES.stream().filter(sample -> sample.getClass() == boxed).toList();
        Set<String> types = new LinkedHashSet<>();
        for (Object sample : samples) {
            String json = mapper.json(
                    (out, writing) -> ((ValueSerializer<Object>) serializer).serialize(sample, out, writing));
            types.add(
                    switch (json.isEmpty() ? 'n' : json.charAt(0)) {
                        case '"' -> "string";
                        case 't', 'f' -> "boolean";
                        case '[' -> "array";
                        case '{' -> "object";
                        case 'n' -> "null";
                        default ->
                            json.matches("-?\\d+") && (sample instanceof Number || boxed.isEnum())
                                    ? "integer"
                                    : "number";
                    });
        }
        if (!type.isPrimitive()) {
            types.add("null");
        }
        return samples.isEmpty() ? ANYTHING : Map.of("type", List.copyOf(types));
    }

    /** Converts Spring's type to Jackson's. A wildcard or a type variable becomes its bound. */
    private JavaType javaType(ResolvableType type, int depth) {
        TypeFactory types = context.getTypeFactory();
        if (type.isArray()) {
            return types.constructArrayType(javaType(type.getComponentType(), depth + 1));
        }
        ResolvableType[] arguments = type.getGenerics();
        return depth > MAX_DEPTH
                        || arguments.length == 0
                        || arguments.length != type.toClass().getTypeParameters().length
                ? types.constructType(type.toClass())
                : types.constructParametricType(
                        type.toClass(),
                        Stream.of(arguments)
                                .map(argument -> javaType(argument, depth + 1))
                                .toArray(JavaType[]::new));
    }
}
