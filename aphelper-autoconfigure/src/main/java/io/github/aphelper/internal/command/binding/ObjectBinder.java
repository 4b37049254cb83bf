package io.github.aphelper.internal.command.binding;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.Arg;
import io.github.aphelper.UsageException;
import io.github.aphelper.internal.core.outcome.ParsedArguments;
import io.github.aphelper.internal.core.parse.Value;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.Version;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.PropertyName;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.cfg.ConstructorDetector;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.ValueInstantiationException;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.AnnotatedField;
import tools.jackson.databind.introspect.AnnotatedMethod;
import tools.jackson.databind.introspect.AnnotatedParameter;
import tools.jackson.databind.introspect.JacksonAnnotationIntrospector;
import tools.jackson.databind.introspect.NopAnnotationIntrospector;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.util.TokenBuffer;

/**
 * Builds a record or POJO with Jackson Databind. Each member's value is converted first, exactly as a parameter's is,
 * and Jackson is handed the finished values.
 */
final class ObjectBinder {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .annotationIntrospector(
                    AnnotationIntrospector.pair(new JacksonAnnotationIntrospector(), new ConvertedValueIntrospector()))
            .constructorDetector(ConstructorDetector.USE_PROPERTIES_BASED)
            .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    private final ParsedArguments arguments;
    private final SpringTypeConverter converter;
    private final Map<ParameterSource.Filled, Object> built;

    /** Notes each object in a map, nested ones too, so that all of them can be validated. */
    ObjectBinder(ParsedArguments arguments, SpringTypeConverter converter, Map<ParameterSource.Filled, Object> built) {
        this.arguments = arguments;
        this.converter = converter;
        this.built = built;
    }

    Object fill(ParameterSource.Filled filled) {
        try (TokenBuffer tokens = TokenBuffer.forGeneration()) {
            tokens.writeStartObject();
            filled.members().forEach((target, source) -> write(target, source, tokens));
            tokens.writeEndObject();
            Object object = MAPPER.readValue(tokens, filled.type());
            built.put(filled, object);
            return object;
        } catch (ValueInstantiationException | MismatchedInputException refused) {
            throw usageError(refused, filled);
        } catch (DatabindException failure) {
            throw failure.getCause() == null ? failure : usageError(failure, filled);
        }
    }

    private void write(BindingTarget target, ParameterSource source, TokenBuffer tokens) {
        String dest = source.dest();
        Value value = dest == null ? null : arguments.value(dest);
        if (target.hasOwnDefault() && value != null && value.content() == null) {
            return;
        }
        tokens.writeName(target.jsonName());
        if (source instanceof ParameterSource.Filled inner) {
            tokens.writeEmbeddedObject(new ConvertedValue(fill(inner)));
        } else if (source instanceof ParameterSource.Single single) {
            tokens.writeEmbeddedObject(
                    new ConvertedValue(converter.convert(single.dest(), requireNonNull(value), single.type())));
        } else {
            MAPPER.writeValue(tokens, requireNonNull(value).content());
        }
    }

    /** A constructor or setter that throws has rejected what the user typed. */
    private UsageException usageError(DatabindException failure, ParameterSource.Filled filled) {
        Throwable cause = NestedExceptionUtils.getMostSpecificCause(failure);
        String member =
                failure.getPath().isEmpty() ? null : failure.getPath().get(0).getPropertyName();
        String errorPrefix = filled.members().entrySet().stream()
                .filter(entry -> member != null && member.equals(entry.getKey().jsonName()))
                .flatMap(entry -> Stream.ofNullable(entry.getValue().dest()))
                .map(dest -> arguments.value(dest).errorPrefix(dest))
                .findFirst()
                .orElse("");
        String reason = cause instanceof JacksonException own ? own.getOriginalMessage() : cause.getMessage();
        return new UsageException(errorPrefix + requireNonNullElse(reason, "invalid value"));
    }

    /** A value that needs no more reading. */
    private record ConvertedValue(@Nullable Object value) {}

    /** Gives every member that has no deserializer of its own one that takes {@link ConvertedValue} values. */
    private static final class ConvertedValueIntrospector extends NopAnnotationIntrospector {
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
            return target instanceof AnnotatedField && target.hasAnnotation(Arg.class)
                    ? PropertyName.USE_DEFAULT
                    : null;
        }
    }

    /**
     * Passes a converted value through. Any other is read by Jackson's usual rules, such as a one-parameter creator.
     */
    private static final class ConvertedValueDeserializer extends ValueDeserializer<Object> {
        private final JavaType type;

        ConvertedValueDeserializer(JavaType type) {
            this.type = type;
        }

        @Override
        public @Nullable Object deserialize(JsonParser parser, DeserializationContext context) {
            return parser.getEmbeddedObject() instanceof ConvertedValue ready
                    ? ready.value()
                    : JsonMapper.shared().treeToValue(context.readTree(parser), type);
        }
    }
}
