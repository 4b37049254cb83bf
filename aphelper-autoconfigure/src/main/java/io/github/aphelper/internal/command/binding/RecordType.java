package io.github.aphelper.internal.command.binding;

import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.ReflectionUtils;

/** A record without Jackson's annotations, which is filled without loading Jackson Databind. */
final class RecordType implements ObjectType {
    private final Constructor<?> constructor;
    private final List<BindingTarget> members = new ArrayList<>();

    RecordType(ResolvableType type) {
        RecordComponent[] components = type.toClass().getRecordComponents();
        this.constructor = Stream.of(type.toClass().getDeclaredConstructors())
                .filter(one -> Arrays.equals(
                        one.getParameterTypes(),
                        Stream.of(components).map(RecordComponent::getType).toArray()))
                .findFirst()
                .orElseThrow();
        for (int i = 0; i < components.length; i++) {
            RecordComponent component = components[i];
            Annotation[] annotations = Stream.of(constructor.getParameters()[i], component, component.getAccessor())
                    .flatMap(element -> Stream.of(element.getAnnotations()))
                    .distinct()
                    .toArray(Annotation[]::new);
            members.add(BindingTarget.parameter(
                    component.getName(),
                    ResolvableType.forType(component.getGenericType(), type),
                    annotations,
                    BindingTarget.Need.NULLABLE,
                    constructor,
                    i));
        }
    }

    @Override
    public Class<?> javaClass() {
        return constructor.getDeclaringClass();
    }

    @Override
    public List<BindingTarget> members() {
        return members;
    }

    @Override
    public Object create(Map<BindingTarget, @Nullable Object> values) throws Refusal {
        @Nullable Object[] parameters = new Object[members.size()];
        for (BindingTarget member : members) {
            Object value = values.get(member);
            parameters[member.index()] = value instanceof Unconverted raw ? JacksonType.read(raw, member) : value;
        }
        try {
            ReflectionUtils.makeAccessible(constructor);
            return constructor.newInstance(parameters);
        } catch (ReflectiveOperationException thrown) {
            throw Refusal.of(null, thrown);
        }
    }
}
