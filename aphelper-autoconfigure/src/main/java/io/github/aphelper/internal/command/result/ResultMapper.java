package io.github.aphelper.internal.command.result;

import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonView;
import io.github.aphelper.internal.core.text.Encodings;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.core.NativeDetector;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.function.SingletonSupplier;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JacksonSerializable;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.PropertyName;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.node.POJONode;
import tools.jackson.databind.node.StringNode;
import tools.jackson.databind.ser.AnyGetterWriter;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.FilterProvider;
import tools.jackson.databind.ser.PropertyWriter;
import tools.jackson.databind.ser.bean.BeanAsArraySerializer;
import tools.jackson.databind.ser.bean.BeanSerializerBase;
import tools.jackson.databind.ser.std.StdContainerSerializer;
import tools.jackson.databind.ser.std.ToStringSerializer;
import tools.jackson.databind.util.RawValue;

/** Serializes results with Jackson, through the application's own mapper if it has one. */
final class ResultMapper {
    /** A number that would need more zeros than this is printed with its exponent. */
    private static final int MAX_PLAIN_SCALE = 400;

    private final JsonMapper mapper;
    private final ObjectWriter writer;
    private final ObjectWriter treeWriter;

    private final Supplier<JsonMapper> filtering;

    private ResultMapper(JsonMapper mapper, ObjectWriter writer, Supplier<JsonMapper> filtering) {
        this.filtering = filtering;
        this.mapper = mapper;
        this.writer = writer;
        this.treeWriter = writer.withRootName(PropertyName.NO_NAME);
    }

    static ResultMapper of(ListableBeanFactory beans) {
        JsonMapper own = beans.getBeanProvider(JsonMapper.class).getIfUnique();
        JsonMapper.Builder builder = own != null
                ? own.rebuild()
                : JsonMapper.builder()
                        .disable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY)
                        .addModules(KotlinModules.find());
        if (NativeDetector.inNativeImage()) {
            builder.addModule(new SimpleModule("aphelper-native").setSerializerModifier(new UnregisteredTypes()));
        }
        // Jackson would write a path as an absolute file: URI.
        JsonMapper mapper = builder.addModule(new SimpleModule("aphelper")
                        .addSerializer(Path.class, ToStringSerializer.instance)
                        .setSerializerModifier(new DatabaseValues()))
                .build();
        return new ResultMapper(
                mapper,
                mapper.writer(),
                SingletonSupplier.of(() -> mapper.rebuild()
                        .annotationIntrospector(AnnotationIntrospector.pair(
                                mapper.serializationConfig().getAnnotationIntrospector(),
                                new FieldFilter.ForEveryClass()))
                        .build()));
    }

    /** Returns a mapper that asks a filter about every field. The operator gets the application's own provider, if it has one. */
    ResultMapper filtered(Function<@Nullable FilterProvider, FilterProvider> filter) {
        ObjectWriter asking =
                filtering.get().writer().with(filter.apply(writer.getConfig().getFilterProvider()));
        Class<?> view = writer.getConfig().getActiveView();
        return new ResultMapper(mapper, view == null ? asking : asking.withView(view), filtering);
    }

    /** Returns a mapper that applies the method's {@code @JsonView}, if it has one. */
    ResultMapper forMethod(Method method) {
        JsonView view = AnnotatedElementUtils.findMergedAnnotation(method, JsonView.class);
        return view == null || view.value().length == 0
                ? this
                : new ResultMapper(mapper, writer.withView(view.value()[0]), filtering);
    }

    ObjectWriter writer() {
        return writer;
    }

    /** Whether Jackson writes the value as the list of its items. A collection may have a serializer of its own. */
    boolean isList(Object value) {
        return (value instanceof Collection || value instanceof Object[])
                && serializerOf(value.getClass()) instanceof StdContainerSerializer;
    }

    JsonNode tree(@Nullable Object value) {
        return value instanceof JsonNode node ? node : tree((out, context) -> context.writeValue(out, value));
    }

    /** Returns the JSON tree that the function writes to a generator. */
    JsonNode tree(BiConsumer<JsonGenerator, SerializationContext> writing) {
        return treeWriter.valueToTree(new Writing(writing));
    }

    /** Returns the JSON text that the function writes to a generator. */
    String json(BiConsumer<JsonGenerator, SerializationContext> writing) {
        return treeWriter.writeValueAsString(new Writing(writing));
    }

    /** Jackson hands out its context, which finds serializers, only to code that is being serialized. */
    <T> T withContext(Function<SerializationContext, T> question) {
        List<T> answer = new ArrayList<>();
        tree((out, context) -> {
            answer.add(question.apply(context));
            out.writeNull();
        });
        return answer.get(0);
    }

    ValueSerializer<Object> serializerOf(Class<?> type) {
        return withContext(context -> context.findRootValueSerializer(type));
    }

    private record Writing(BiConsumer<JsonGenerator, SerializationContext> writing) implements JacksonSerializable {
        @Override
        public void serialize(JsonGenerator out, SerializationContext context) {
            writing.accept(Cycles.limitDepth(out), context);
        }

        @Override
        public void serializeWithType(JsonGenerator out, SerializationContext context, TypeSerializer ignored) {
            serialize(out, context);
        }
    }

    /** Parses the text of a {@code @JsonRawValue} into a tree, and returns any other node unchanged. */
    JsonNode resolve(JsonNode node) {
        if (!(node instanceof POJONode embedded)) {
            return node;
        }
        Object content = embedded.getPojo();
        String json =
                content instanceof RawValue raw ? String.valueOf(raw.rawValue()) : writer.writeValueAsString(content);
        try {
            return mapper.reader(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                    .readTree(json);
        } catch (JacksonException notJson) {
            return StringNode.valueOf(json);
        }
    }

    /** Converts a tree to plain maps, lists, strings, numbers and booleans. */
    @Nullable
    Object data(JsonNode given) {
        JsonNode node = resolve(given);
        if (node.isObject()) {
            Map<String, @Nullable Object> members = new LinkedHashMap<>();
            node.forEachEntry((name, member) -> members.put(Encodings.wellFormed(name), data(member)));
            return members;
        } else if (node.isArray()) {
            return node.valueStream().map(this::data).toList();
        } else if (node.isNumber()) {
            return node.numberValue();
        } else if (node.isBoolean()) {
            return node.booleanValue();
        }
        return node.isNull() || node.isMissingNode() ? null : Encodings.wellFormed(node.asString());
    }
    /** Returns a cell's text: empty for null, plain digits for a number, and JSON for a nested value. */
    static String text(JsonNode node) {
        if (node.isNull() || node.isMissingNode()) {
            return "";
        }
        return node.isFloatingPointNumber()
                ? digits(node.numberValue())
                : Encodings.wellFormed(node.isContainer() ? node.toString() : node.asString());
    }

    /** Writes a number without an exponent: 12345678.9 instead of Java's 1.23456789E7. */
    static String digits(Number number) {
        String text = number.toString();
        if (text.indexOf('E') < 0) {
            return text;
        }
        BigDecimal exact = number instanceof BigDecimal decimal ? decimal : new BigDecimal(text).stripTrailingZeros();
        return Math.abs(exact.scale()) > MAX_PLAIN_SCALE ? text : exact.toPlainString();
    }

    /**
     * The fields that Jackson writes for a type.
     *
     * @param complete whether a value of that type can have no others
     */
    record Fields(List<String> names, boolean complete) {}

    Fields fieldsOf(Class<?> type) {
        if (!(serializerOf(type) instanceof BeanSerializerBase serializer)
                || serializer instanceof BeanAsArraySerializer) {
            return new Fields(List.of(), ResultShape.isSimple(type));
        }
        boolean complete = !Modifier.isAbstract(type.getModifiers())
                && !AnnotatedElementUtils.hasAnnotation(type, JsonTypeInfo.class);
        List<String> names = new ArrayList<>();
        for (Iterator<PropertyWriter> properties = serializer.properties(); properties.hasNext(); ) {
            BeanPropertyWriter property = (BeanPropertyWriter) properties.next();
            if (property instanceof AnyGetterWriter || property.isUnwrapping()) {
                complete = false;
            } else if (isInView(property)) {
                names.add(property.getName());
            }
        }
        return new Fields(names, complete);
    }

    /** Returns the class of a field or of its items, or {@code Object} if the field is unknown or has its own serializer. */
    Class<?> typeOfField(Class<?> owner, String name) {
        Iterator<PropertyWriter> properties = serializerOf(owner).properties();
        while (properties.hasNext()) {
            PropertyWriter property = properties.next();
            if (property.getName().equals(name)
                    && property.getAnnotation(JsonRawValue.class) == null
                    && property.getAnnotation(JsonSerialize.class) == null) {
                JavaType type = property.getType();
                while (type.getContentType() != null
                        && !type.isMapLikeType()
                        && !type.getContentType().hasRawClass(type.getRawClass())) {
                    type = type.getContentType();
                }
                return type.getRawClass();
            }
        }
        return Object.class;
    }

    /** Whether the property is written under its own name, in the method's view. */
    boolean isWritten(BeanPropertyWriter property) {
        return !(property instanceof AnyGetterWriter) && !property.isUnwrapping() && isInView(property);
    }

    private boolean isInView(BeanPropertyWriter property) {
        Class<?> active = writer.getConfig().getActiveView();
        Class<?>[] views = property.getViews();
        if (active == null || views == null || views.length == 0) {
            return active == null || mapper.isEnabled(MapperFeature.DEFAULT_VIEW_INCLUSION);
        }
        return Stream.of(views).anyMatch(view -> view.isAssignableFrom(active));
    }
}
