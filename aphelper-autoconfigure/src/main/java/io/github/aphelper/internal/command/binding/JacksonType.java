package io.github.aphelper.internal.command.binding;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.github.aphelper.Arg;
import io.github.aphelper.internal.command.result.KotlinModules;
import java.lang.annotation.Annotation;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.cfg.ConstructorDetector;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.bean.BeanDeserializerBase;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.AnnotatedParameter;
import tools.jackson.databind.introspect.JacksonAnnotationIntrospector;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.util.TokenBuffer;

/**
 * A class whose members are those that Jackson's deserializer has. Each value is converted first, exactly as a
 * parameter's is, and Jackson is handed the finished values.
 */
final class JacksonType implements ObjectType {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .annotationIntrospector(
                    AnnotationIntrospector.pair(new JacksonAnnotationIntrospector(), new BindingIntrospector()))
            .constructorDetector(
                    ConstructorDetector.USE_PROPERTIES_BASED.withAllowImplicitWithDefaultConstructor(false))
            .addModules(KotlinModules.find())
            .addModule(new SimpleModule().addDeserializer(Lookup.class, new LookupDeserializer()))
            .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .disable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .build();

    /** A type such as {@code Enum<E extends Enum<E>>} has no end. */
    private static final int MAX_DEPTH = 8;

    private final JavaType type;
    private final List<BindingTarget> members;

    private JacksonType(JavaType type, BeanDeserializerBase deserializer) {
        this.type = type;
        Map<String, SettableBeanProperty> properties = new LinkedHashMap<>();
        deserializer.creatorProperties().forEachRemaining(property -> properties.put(property.getName(), property));
        deserializer.properties().forEachRemaining(property -> properties.putIfAbsent(property.getName(), property));
        this.members = properties.values().stream()
                .filter(property -> !property.isIgnorable() && property.getAnnotation(JsonIgnore.class) == null)
                .map(this::target)
                .toList();
    }

    /** Returns null if Jackson cannot create such an object from named values. */
    static @Nullable JacksonType of(ResolvableType given) {
        JavaType type = javaType(given);
        try {
            return deserializerOf(type) instanceof BeanDeserializerBase bean
                            && (bean.getValueInstantiator().canCreateFromObjectWith()
                                    || bean.getValueInstantiator().canCreateUsingDefault())
                    ? new JacksonType(type, bean)
                    : null;
        } catch (DatabindException | IllegalArgumentException unusable) {
            return null;
        }
    }

    /** Reads one member by Jackson's usual rules, such as a creator with one parameter. */
    static @Nullable Object read(Unconverted value, BindingTarget member) throws Refusal {
        try {
            return JsonMapper.shared()
                    .convertValue(value.content(), javaType(member.type().getResolvableType()));
        } catch (DatabindException refused) {
            throw refusal(refused, member);
        }
    }

    @Override
    public Class<?> javaClass() {
        return type.getRawClass();
    }

    @Override
    public List<BindingTarget> members() {
        return members;
    }

    @Override
    public Object create(Map<BindingTarget, @Nullable Object> values) throws Refusal {
        try (TokenBuffer tokens = TokenBuffer.forGeneration()) {
            tokens.writeStartObject();
            values.forEach((member, value) -> {
                tokens.writeName(member.jsonName());
                if (value instanceof Unconverted raw) {
                    MAPPER.writeValue(tokens, raw.content());
                } else {
                    tokens.writeEmbeddedObject(new BindingIntrospector.ConvertedValue(value));
                }
            });
            tokens.writeEndObject();
            return MAPPER.readValue(tokens, type);
        } catch (DatabindException failure) {
            if (failure.getCause() == null && !(failure instanceof MismatchedInputException)) {
                throw failure;
            }
            String name =
                    failure.getPath().isEmpty() ? "" : failure.getPath().get(0).getPropertyName();
            throw refusal(
                    failure,
                    members.stream()
                            .filter(member -> Objects.equals(name, member.jsonName()))
                            .findFirst()
                            .orElse(null));
        }
    }

    private static Refusal refusal(DatabindException failure, @Nullable BindingTarget member) {
        Throwable cause = NestedExceptionUtils.getMostSpecificCause(failure);
        return new Refusal(
                member, cause instanceof JacksonException own ? own.getOriginalMessage() : cause.getMessage(), cause);
    }

    private BindingTarget target(SettableBeanProperty property) {
        AnnotatedMember member = property.getMember();
        Executable declarer = member.getMember() instanceof Executable executable ? executable : null;
        int index = member instanceof AnnotatedParameter parameter ? parameter.getIndex() : 0;
        String name = member instanceof AnnotatedParameter && declarer != null
                ? declarer.getParameters()[index].getName()
                : member.getName().replaceFirst("^(set|with)(?=\\p{Lu})", "");
        // Lombok leaves the annotations on the field, of which a builder knows nothing.
        Field field = field(name);
        Annotation[] annotations = Stream.concat(
                        annotationsOf(member), field == null ? Stream.empty() : Stream.of(field.getAnnotations()))
                .distinct()
                .toArray(Annotation[]::new);
        TypeDescriptor described = new TypeDescriptor(resolvable(property.getType(), 0), null, annotations);
        boolean ofBuilder = !member.getDeclaringClass().isAssignableFrom(javaClass());
        boolean marked = described.hasAnnotation(Arg.class) || described.hasAnnotation(JsonProperty.class);
        boolean meant = marked
                || (ofBuilder
                        ? field != null
                        : Modifier.isPublic(member.getMember().getModifiers()));
        BindingTarget.Need need = member instanceof AnnotatedParameter
                ? BindingTarget.Need.NULLABLE
                : meant ? BindingTarget.Need.KEEPS_OWN : BindingTarget.Need.INCIDENTAL;
        return new BindingTarget(
                field != null ? field.getName() : StringUtils.uncapitalizeAsProperty(name),
                property.getName(),
                described,
                need,
                ofBuilder ? null : declarer,
                index);
    }

    /** In Jackson 3.0, which Boot 4.0.0 to 4.0.3 bring, {@code annotations()} throws for a member that has none. */
    private static Stream<Annotation> annotationsOf(AnnotatedMember member) {
        try {
            return member.annotations();
        } catch (NullPointerException none) {
            return Stream.empty();
        }
    }

    private @Nullable Field field(String name) {
        List<Field> found = new ArrayList<>();
        ReflectionUtils.doWithFields(
                javaClass(),
                found::add,
                field -> field.getName().equalsIgnoreCase(name) && !Modifier.isStatic(field.getModifiers()));
        return found.isEmpty() ? null : found.get(0);
    }

    private static JavaType javaType(ResolvableType type) {
        return MAPPER.constructType(type.getType() instanceof ParameterizedType ? type.getType() : type.toClass());
    }

    private static ResolvableType resolvable(JavaType type, int depth) {
        if (type.isArrayType()) {
            return ResolvableType.forArrayComponent(resolvable(type.getContentType(), depth + 1));
        }
        List<JavaType> arguments = type.getBindings().getTypeParameters();
        return arguments.isEmpty()
                        || depth > MAX_DEPTH
                        || arguments.size() != type.getRawClass().getTypeParameters().length
                ? ResolvableType.forClass(type.getRawClass())
                : ResolvableType.forClassWithGenerics(
                        type.getRawClass(),
                        arguments.stream()
                                .map(argument -> resolvable(argument, depth + 1))
                                .toArray(ResolvableType[]::new));
    }

    /** Jackson hands out its deserializers only to code that is deserializing, so this reads a dummy value. */
    private static ValueDeserializer<?> deserializerOf(JavaType type) {
        return MAPPER.readerFor(Lookup.class)
                .withAttribute(Lookup.class, type)
                .<Lookup>readValue("0")
                .found();
    }

    private record Lookup(ValueDeserializer<?> found) {}

    private static final class LookupDeserializer extends ValueDeserializer<Lookup> {
        @Override
        public Lookup deserialize(JsonParser parser, DeserializationContext context) {
            return new Lookup(
                    context.findNonContextualValueDeserializer((JavaType) context.getAttribute(Lookup.class)));
        }
    }
}
