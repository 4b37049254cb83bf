package io.github.aphelper.internal.command.binding;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.github.aphelper.Arg;
import io.github.aphelper.internal.core.parse.Value;
import java.lang.annotation.Annotation;
import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.MethodParameter;
import org.springframework.core.ParameterNameDiscoverer;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.SynthesizingMethodParameter;
import org.springframework.core.convert.TypeDescriptor;

/**
 * A parameter, record component, setter or field that receives a value.
 *
 * @param name its name in Java; null if the class was compiled without {@code -parameters}
 * @param jsonName the name that Jackson knows it by
 * @param declarer the method or constructor whose parameter it is; null for a field
 * @param index its position among those parameters
 */
public record BindingTarget(
        @Nullable String name,
        @Nullable String jsonName,
        TypeDescriptor type,
        Need need,
        @Nullable Executable declarer,
        int index) {

    /** Says what happens to a target if there is no value for it. */
    public enum Need {
        /** The target receives null, or an empty container. */
        NULLABLE,
        /** The run ends with a usage error, because the target's Kotlin type is not nullable. */
        NOT_NULL,
        /** The target keeps its own value, as with a setter or a field. */
        KEEPS_OWN,
        /**
         * The target keeps its own value, and the command need not have an argument for it. An example is a private
         * field that Jackson can reach.
         */
        INCIDENTAL,
        /** The target receives its Kotlin default value. */
        KOTLIN_DEFAULT
    }

    private static final ParameterNameDiscoverer NAMES = new DefaultParameterNameDiscoverer();

    static List<BindingTarget> of(Executable executable, ResolvableType owner) {
        List<BindingTarget> targets = new ArrayList<>();
        for (int i = 0; i < executable.getParameterCount(); i++) {
            MethodParameter parameter = SynthesizingMethodParameter.forExecutable(executable, i);
            parameter.initParameterNameDiscovery(NAMES);
            ResolvableType type = ResolvableType.forType(
                    parameter.getGenericParameterType(), owner.as(executable.getDeclaringClass()));
            targets.add(parameter(
                    parameter.getParameterName(),
                    type,
                    parameter.getParameterAnnotations(),
                    Need.NULLABLE,
                    executable,
                    i));
        }
        return targets;
    }

    static BindingTarget parameter(
            @Nullable String name,
            ResolvableType type,
            Annotation[] annotations,
            Need need,
            @Nullable Executable declarer,
            int index) {
        TypeDescriptor described = new TypeDescriptor(type, null, annotations);
        JsonProperty property = described.getAnnotation(JsonProperty.class);
        String jsonName = property == null || property.value().isEmpty() ? name : property.value();
        return new BindingTarget(name, jsonName, described, need, declarer, index);
    }

    /** Returns the name of the destination that this target asks for, or null if the target's name is not known. */
    @Nullable
    String wanted() {
        Arg arg = type.getAnnotation(Arg.class);
        return arg == null ? jsonName : arg.value();
    }

    boolean hasOwnDefault() {
        return need != Need.NULLABLE && need != Need.NOT_NULL;
    }

    /** Whether the target should keep its own default instead of receiving this value. */
    boolean keepsDefault(Value value) {
        boolean noWords = !value.isGiven() && value.content() instanceof List<?> list && list.isEmpty();
        return (hasOwnDefault() && value.content() == null) || (need == Need.KOTLIN_DEFAULT && noWords);
    }

    boolean hasOwnDeserializer() {
        return Arrays.stream(type.getAnnotations())
                .anyMatch(annotation ->
                        annotation.annotationType().getSimpleName().equals("JsonDeserialize"));
    }
}
