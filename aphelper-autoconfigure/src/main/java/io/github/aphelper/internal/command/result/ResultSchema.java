package io.github.aphelper.internal.command.result;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonIdentityReference;
import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.jsonFormatVisitors.JsonArrayFormatVisitor;
import tools.jackson.databind.jsonFormatVisitors.JsonBooleanFormatVisitor;
import tools.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import tools.jackson.databind.jsonFormatVisitors.JsonIntegerFormatVisitor;
import tools.jackson.databind.jsonFormatVisitors.JsonMapFormatVisitor;
import tools.jackson.databind.jsonFormatVisitors.JsonNumberFormatVisitor;
import tools.jackson.databind.jsonFormatVisitors.JsonObjectFormatVisitor;
import tools.jackson.databind.jsonFormatVisitors.JsonStringFormatVisitor;

/** A JSON Schema from Jackson's own account of how it writes a type. It requires nothing, and lets any object be null. */
final class ResultSchema extends JsonFormatVisitorWrapper.Base {
    private static final int MAX_DEPTH = 6;

    private final Map<String, Object> schema = new LinkedHashMap<>();
    private final ObjectWriter writer;
    private final Set<JavaType> above;

    private ResultSchema(ObjectWriter writer, Set<JavaType> above) {
        this.writer = writer;
        this.above = above;
    }

    static Map<String, Object> of(ResultShape shape, ObjectWriter writer) {
        Map<String, Object> row = describe(type(shape.row(), writer), writer, Set.of());
        return shape.content() instanceof ResultType.Many ? Map.of("type", List.of("array"), "items", row) : row;
    }

    private static JavaType type(ResolvableType type, ObjectWriter writer) {
        return writer.typeFactory()
                .constructType(type.hasUnresolvableGenerics() || !type.hasGenerics() ? type.toClass() : type.getType());
    }

    /** A type that holds itself, or whose form Jackson cannot tell, may be anything. */
    private static Map<String, Object> describe(JavaType type, ObjectWriter writer, Set<JavaType> above) {
        Set<JavaType> path = new HashSet<>(above);
        if (!path.add(type)
                || Stream.of(JsonTypeInfo.class, JsonIdentityInfo.class)
                        .anyMatch(mark -> AnnotatedElementUtils.hasAnnotation(type.getRawClass(), mark))
                || path.size() > MAX_DEPTH) {
            return Map.of();
        }
        ResultSchema visitor = new ResultSchema(writer, path);
        writer.acceptJsonFormatVisitor(type, visitor);
        return visitor.schema;
    }

    private void setType(String name, JavaType type) {
        schema.put("type", type != null && type.isPrimitive() ? List.of(name) : List.of(name, "null"));
    }

    @Override
    public JsonObjectFormatVisitor expectObjectFormat(JavaType type) {
        Map<String, Object> properties = new LinkedHashMap<>();
        setType("object", type);
        schema.put("properties", properties);
        return new JsonObjectFormatVisitor.Base(getContext()) {
            @Override
            public void property(BeanProperty property) {
                optionalProperty(property);
            }

            /** An annotation on the member may give it another form than its type has. */
            @Override
            public void optionalProperty(BeanProperty property) {
                boolean reshaped = Stream.of(
                                JsonSerialize.class,
                                JsonFormat.class,
                                JsonRawValue.class,
                                JsonIdentityReference.class,
                                JsonTypeInfo.class)
                        .anyMatch(annotation -> property.getAnnotation(annotation) != null);
                properties.put(property.getName(), reshaped ? Map.of() : describe(property.getType(), writer, above));
            }
        };
    }

    @Override
    public JsonArrayFormatVisitor expectArrayFormat(JavaType type) {
        // Jackson calls bytes and characters an array, and writes them as text.
        if (!type.hasRawClass(byte[].class) && !type.hasRawClass(char[].class)) {
            setType("array", type);
            schema.put("items", type.isContainerType() ? describe(type.getContentType(), writer, above) : Map.of());
        }
        return new JsonArrayFormatVisitor.Base(getContext());
    }

    @Override
    public JsonMapFormatVisitor expectMapFormat(JavaType type) {
        setType("object", type);
        return new JsonMapFormatVisitor.Base(getContext());
    }

    @Override
    public JsonStringFormatVisitor expectStringFormat(JavaType type) {
        setType("string", type);
        return new JsonStringFormatVisitor.Base();
    }

    /** NaN and the infinities are written as text. */
    @Override
    public JsonNumberFormatVisitor expectNumberFormat(JavaType type) {
        schema.put("type", List.of("number", "string", "null"));
        return new JsonNumberFormatVisitor.Base();
    }

    /** Jackson says this of times too, which it may write with a fraction. */
    @Override
    public JsonIntegerFormatVisitor expectIntegerFormat(JavaType type) {
        setType(type.isPrimitive() || type.isTypeOrSubTypeOf(Number.class) ? "integer" : "number", type);
        return new JsonIntegerFormatVisitor.Base();
    }

    @Override
    public JsonBooleanFormatVisitor expectBooleanFormat(JavaType type) {
        setType("boolean", type);
        return new JsonBooleanFormatVisitor.Base();
    }
}
