package io.github.aphelper.internal.command.binding;

import static java.util.Objects.requireNonNullElse;

import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.KotlinDetector;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.ResolvableType;

/** A class whose objects are filled from several destinations. */
public sealed interface ObjectType permits RecordType, KotlinType, JacksonType {
    /** A value as it was parsed, for a member that Jackson reads by itself. */
    record Unconverted(@Nullable Object content) {}

    /** A constructor or a setter has refused a value. */
    final class Refusal extends Exception {
        private final transient @Nullable BindingTarget member;

        Refusal(@Nullable BindingTarget member, @Nullable String reason, Throwable cause) {
            super(requireNonNullElse(reason, "invalid value"), cause);
            this.member = member;
        }

        static Refusal of(@Nullable BindingTarget member, ReflectiveOperationException thrown) {
            Throwable cause = NestedExceptionUtils.getMostSpecificCause(thrown);
            return new Refusal(member, cause.getMessage(), cause);
        }

        @Nullable
        BindingTarget member() {
            return member;
        }
    }

    Class<?> javaClass();

    List<BindingTarget> members();

    /** Creates an object from the members' values. A member that has no entry keeps its own default. */
    Object create(Map<BindingTarget, @Nullable Object> values) throws Refusal;

    /**
     * Describes how to fill one of the application's own classes. Returns null for any other type, and for a class that
     * Jackson cannot create.
     */
    static @Nullable ObjectType of(ResolvableType type) {
        Class<?> own = type.toClass();
        if (own.isEnum()
                || own.isArray()
                || own.isPrimitive()
                || own.getName().startsWith("java.")
                || KotlinDetector.isInlineClass(own)) {
            return null;
        } else if (own.isRecord() && own.getInterfaces().length == 0 && !hasJacksonAnnotation(own, Set.of())) {
            return new RecordType(type);
        }
        ObjectType kotlin = KotlinDetector.isKotlinReflectPresent()
                        && KotlinDetector.isKotlinType(own)
                        && !hasJacksonAnnotation(
                                own,
                                Set.of(
                                        "JsonProperty",
                                        "JsonIgnore",
                                        "JsonNaming",
                                        "JsonInclude",
                                        "JsonIgnoreProperties"))
                ? KotlinType.of(type)
                : null;
        return kotlin != null ? kotlin : JacksonType.of(type);
    }

    private static boolean hasJacksonAnnotation(Class<?> type, Set<String> harmless) {
        return Annotations.within(type)
                .map(Annotation::annotationType)
                .anyMatch(kind -> (kind.getName().contains(".jackson.") && !harmless.contains(kind.getSimpleName()))
                        || Stream.of(kind.getAnnotations())
                                .anyMatch(meta ->
                                        meta.annotationType().getSimpleName().equals("JacksonAnnotationsInside")));
    }
}
