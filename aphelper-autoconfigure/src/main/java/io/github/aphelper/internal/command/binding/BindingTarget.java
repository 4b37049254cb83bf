package io.github.aphelper.internal.command.binding;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.github.aphelper.Arg;
import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.MethodParameter;
import org.springframework.core.ParameterNameDiscoverer;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.SynthesizingMethodParameter;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;

/**
 * A parameter, record component, setter or field that wants a value.
 *
 * @param name its name in Java; null if the class was compiled without {@code -parameters}
 * @param hasOwnDefault whether it is better left alone than set to nothing
 */
public record BindingTarget(@Nullable String name, TypeDescriptor type, boolean hasOwnDefault) {
    private static final ParameterNameDiscoverer NAMES = new DefaultParameterNameDiscoverer();

    static List<BindingTarget> of(Executable executable, ResolvableType owner) {
        List<BindingTarget> targets = new ArrayList<>();
        for (int i = 0; i < executable.getParameterCount(); i++) {
            MethodParameter parameter = SynthesizingMethodParameter.forExecutable(executable, i);
            parameter.initParameterNameDiscovery(NAMES);
            TypeDescriptor type = describe(
                    parameter.getGenericParameterType(), executable, owner, parameter.getParameterAnnotations());
            targets.add(new BindingTarget(parameter.getParameterName(), type, false));
        }
        return targets;
    }

    /** The members that Jackson fills, found by reflection alone so that the start-up check loads no Databind. */
    static List<BindingTarget> membersOf(ResolvableType owner) {
        Class<?> type = owner.toClass();
        Constructor<?> constructor = constructorOf(type);
        Map<@Nullable String, BindingTarget> targets = new LinkedHashMap<>();
        for (BindingTarget target : constructor == null ? List.<BindingTarget>of() : of(constructor, owner)) {
            targets.put(target.name, target);
        }
        for (Method method : type.isRecord() ? new Method[0] : type.getMethods()) {
            if (method.getName().matches("set\\p{Lu}.*")
                    && method.getParameterCount() == 1
                    && !method.isBridge()
                    && isInstance(method)) {
                String name =
                        StringUtils.uncapitalizeAsProperty(method.getName().substring("set".length()));
                Field field = ReflectionUtils.findField(type, name);
                Annotation[] annotations = Stream.of(method, field)
                        .filter(Objects::nonNull)
                        .flatMap(member -> Stream.of(member.getAnnotations()))
                        .toArray(Annotation[]::new);
                targets.putIfAbsent(
                        name,
                        new BindingTarget(
                                name,
                                describe(method.getGenericParameterTypes()[0], method, owner, annotations),
                                true));
            }
        }
        ReflectionUtils.doWithFields(
                type,
                field -> targets.putIfAbsent(
                        field.getName(),
                        new BindingTarget(
                                field.getName(),
                                describe(field.getGenericType(), field, owner, field.getAnnotations()),
                                true)),
                BindingTarget::isFilled);
        return targets.values().stream()
                .filter(target -> !target.type.hasAnnotation(JsonIgnore.class))
                .toList();
    }

    /** A member's type, with the type variables that its owner binds filled in. */
    private static TypeDescriptor describe(
            java.lang.reflect.Type declared, Member member, ResolvableType owner, Annotation[] annotations) {
        return new TypeDescriptor(
                ResolvableType.forType(declared, owner.as(member.getDeclaringClass())), null, annotations);
    }

    /** Whether a type is the application's own record or class, with a constructor that Jackson will choose. */
    static boolean isFillable(Class<?> type) {
        boolean concrete =
                !Modifier.isAbstract(type.getModifiers()) && !type.isEnum() && !ClassUtils.isInnerClass(type);
        return concrete && !type.getName().startsWith("java.") && constructorOf(type) != null;
    }

    /** Its name in Jackson's eyes. */
    @Nullable
    String jsonName() {
        JsonProperty property = type.getAnnotation(JsonProperty.class);
        return property == null || property.value().isEmpty() ? name : property.value();
    }

    /** The destination that it asks for. */
    @Nullable
    String wanted() {
        Arg arg = type.getAnnotation(Arg.class);
        return arg == null ? jsonName() : arg.value();
    }

    boolean hasOwnDeserializer() {
        return Arrays.stream(type.getAnnotations())
                .anyMatch(annotation ->
                        annotation.annotationType().getSimpleName().equals("JsonDeserialize"));
    }

    private static @Nullable Constructor<?> constructorOf(Class<?> type) {
        Constructor<?>[] all = type.getDeclaredConstructors();
        for (Constructor<?> constructor : all) {
            if (constructor.isAnnotationPresent(JsonCreator.class)) {
                return constructor;
            }
        }
        Class<?>[] usual = type.isRecord()
                ? Arrays.stream(type.getRecordComponents())
                        .map(RecordComponent::getType)
                        .toArray(Class<?>[]::new)
                : new Class<?>[0];
        return Arrays.stream(all)
                .filter(constructor -> all.length == 1 || Arrays.equals(constructor.getParameterTypes(), usual))
                .findFirst()
                .orElse(null);
    }

    private static boolean isFilled(Field field) {
        boolean open = Modifier.isPublic(field.getModifiers())
                || field.isAnnotationPresent(JsonProperty.class)
                || field.isAnnotationPresent(Arg.class);
        return open && isInstance(field) && !Modifier.isFinal(field.getModifiers());
    }

    private static boolean isInstance(Member member) {
        return !Modifier.isStatic(member.getModifiers());
    }
}
