package io.github.aphelper.internal.command.binding;

import com.fasterxml.jackson.annotation.JsonCreator;
import io.github.aphelper.Arg;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import tools.jackson.core.JsonParser;
import tools.jackson.core.Version;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.PropertyName;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JsonPOJOBuilder;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.introspect.AnnotatedField;
import tools.jackson.databind.introspect.AnnotatedMethod;
import tools.jackson.databind.introspect.AnnotatedParameter;
import tools.jackson.databind.introspect.NopAnnotationIntrospector;
import tools.jackson.databind.introspect.PotentialCreator;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.util.ClassUtil;

/** Tells Jackson what annotations do not: to take converted values, and how to make the classes that Lombok writes. */
final class BindingIntrospector extends NopAnnotationIntrospector {
    /** Wraps a value that is converted already, so that Jackson passes it through. */
    record ConvertedValue(@Nullable Object value) {}

    @Override
    public Version version() {
        return Version.unknownVersion();
    }

    @Override
    public @Nullable Object findDeserializer(MapperConfig<?> config, Annotated target) {
        boolean setter = target instanceof AnnotatedMethod method && method.getParameterCount() == 1;
        if (setter || target instanceof AnnotatedField || target instanceof AnnotatedParameter) {
            return new ConvertedValueDeserializer(
                    setter ? ((AnnotatedMethod) target).getParameterType(0) : target.getType());
        }
        return null;
    }

    @Override
    public @Nullable PropertyName findNameForDeserialization(MapperConfig<?> config, Annotated target) {
        return target instanceof AnnotatedField && target.hasAnnotation(Arg.class) ? PropertyName.USE_DEFAULT : null;
    }

    /** A class's only constructor is used even if it is not public. */
    @Override
    public @Nullable PotentialCreator findPreferredCreator(
            MapperConfig<?> config,
            AnnotatedClass type,
            List<PotentialCreator> constructors,
            List<PotentialCreator> factories,
            Optional<PotentialCreator> withoutParameters) {
        return constructors.size() == 1
                        && withoutParameters.isEmpty()
                        && !type.getRawType().isRecord()
                ? constructors.get(0).overrideMode(JsonCreator.Mode.PROPERTIES)
                : null;
    }

    /** Chooses the class's {@code builder()} if it has no usable constructor, or if only the builder knows the defaults. */
    @Override
    public @Nullable Class<?> findPOJOBuilder(MapperConfig<?> config, AnnotatedClass annotated) {
        Class<?> type = annotated.getRawType();
        Method builder = ClassUtils.getStaticMethod(type, "builder");
        if (builder == null || Annotations.within(type).anyMatch(JsonCreator.class::isInstance)) {
            return null;
        }
        Class<?> made = concrete(builder.getReturnType());
        boolean hasDefaults = Stream.of(type.getDeclaredMethods())
                .anyMatch(method -> method.getName().startsWith("$default$"));
        boolean hasEmptyConstructor =
                Stream.of(type.getDeclaredConstructors()).anyMatch(one -> one.getParameterCount() == 0);
        boolean needed =
                !hasEmptyConstructor && !type.isRecord() && (hasDefaults || type.getConstructors().length == 0);
        return needed
                        && ClassUtils.hasMethod(builder.getReturnType(), "build")
                        && Stream.of(made.getDeclaredConstructors()).anyMatch(one -> one.getParameterCount() == 0)
                ? made
                : null;
    }

    /** {@code @SuperBuilder} declares an abstract builder, beside the one that it makes. */
    static Class<?> concrete(Class<?> builder) {
        return Stream.ofNullable(builder.getEnclosingClass())
                .flatMap(outer -> Stream.of(outer.getDeclaredClasses()))
                .filter(other -> Modifier.isAbstract(builder.getModifiers()) && other.getSuperclass() == builder)
                .findFirst()
                .orElse(builder);
    }

    /** Jackson expects {@code withName}; Lombok writes {@code name}. */
    @Override
    public JsonPOJOBuilder.@Nullable Value findPOJOBuilderConfig(MapperConfig<?> config, AnnotatedClass builder) {
        String prefix = Stream.of("with", "set")
                .filter(start -> Stream.of(builder.getRawType().getDeclaredMethods())
                        .anyMatch(method -> method.getName().matches(start + "\\p{Lu}.*")))
                .findFirst()
                .orElse("");
        return new JsonPOJOBuilder.Value("build", prefix);
    }

    /**
     * Passes a converted value through. Any other is read by Jackson's usual rules, such as a one-parameter creator.
     */
    private static final class ConvertedValueDeserializer extends ValueDeserializer<Object> {
        private final JavaType type;

        ConvertedValueDeserializer(JavaType type) {
            this.type = type;
        }

        /** Returns the value for a null, which Jackson also passes to an ignored parameter. */
        @Override
        public @Nullable Object getNullValue(DeserializationContext context) {
            return type.isPrimitive() ? ClassUtil.defaultValue(type.getRawClass()) : null;
        }

        @Override
        public @Nullable Object deserialize(JsonParser parser, DeserializationContext context) {
            return parser.getEmbeddedObject() instanceof ConvertedValue ready
                    ? ready.value()
                    : JsonMapper.shared().readerFor(type).readValue(context.readTree(parser));
        }
    }
}
