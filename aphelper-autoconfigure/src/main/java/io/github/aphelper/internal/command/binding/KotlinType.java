package io.github.aphelper.internal.command.binding;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import kotlin.jvm.JvmClassMappingKt;
import kotlin.reflect.KClass;
import kotlin.reflect.KFunction;
import kotlin.reflect.KMutableProperty;
import kotlin.reflect.KProperty1;
import kotlin.reflect.full.KClasses;
import kotlin.reflect.jvm.KCallablesJvm;
import kotlin.reflect.jvm.ReflectJvmMapping;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/** A Kotlin class, filled through its primary constructor and its public {@code var}s. */
final class KotlinType implements ObjectType {
    private final Class<?> type;
    private final KFunction<?> constructor;
    private final List<BindingTarget> parameters;
    private final Map<BindingTarget, KFunction<?>> setters = new LinkedHashMap<>();

    private KotlinType(ResolvableType owner, KClass<?> kotlin, KFunction<?> constructor, Constructor<?> declarer) {
        this.type = owner.toClass();
        this.constructor = constructor;
        this.parameters = KotlinCalls.targets(constructor, declarer, owner);
        for (KProperty1<?, ?> property : KClasses.getMemberProperties(kotlin)) {
            if (property instanceof KMutableProperty<?> variable
                    && parameters.stream()
                            .noneMatch(parameter -> property.getName().equals(parameter.name()))) {
                addSetter(variable, owner);
            }
        }
    }

    /** Describes a Kotlin class, or returns null if it has no primary constructor that can be called from outside. */
    static @Nullable KotlinType of(ResolvableType type) {
        KClass<?> kotlin = JvmClassMappingKt.getKotlinClass(type.toClass());
        KFunction<?> constructor = KClasses.getPrimaryConstructor(kotlin);
        Constructor<?> declarer = constructor == null ? null : ReflectJvmMapping.getJavaConstructor(constructor);
        return constructor == null
                        || declarer == null
                        || kotlin.isInner()
                        || Modifier.isAbstract(type.toClass().getModifiers())
                ? null
                : new KotlinType(type, kotlin, constructor, declarer);
    }

    private void addSetter(KMutableProperty<?> variable, ResolvableType owner) {
        Method setter = ReflectJvmMapping.getJavaSetter(variable);
        Field field = ReflectJvmMapping.getJavaField(variable);
        if (setter != null
                ? Modifier.isPublic(setter.getModifiers())
                : field != null && Modifier.isPublic(field.getModifiers())) {
            Annotation[] annotations = Stream.of(setter, field)
                    .filter(Objects::nonNull)
                    .flatMap(member -> Stream.of(member.getAnnotations()))
                    .toArray(Annotation[]::new);
            setters.put(
                    BindingTarget.parameter(
                            variable.getName(),
                            KotlinCalls.typeOf(variable.getReturnType(), owner),
                            annotations,
                            variable.isLateinit() ? BindingTarget.Need.NOT_NULL : BindingTarget.Need.KEEPS_OWN,
                            setter,
                            0),
                    variable.getSetter());
        }
    }

    @Override
    public Class<?> javaClass() {
        return type;
    }

    @Override
    public List<BindingTarget> members() {
        return Stream.concat(parameters.stream(), setters.keySet().stream())
                .filter(member -> !(member.hasOwnDefault() && member.type().hasAnnotation(JsonIgnore.class)))
                .toList();
    }

    @Override
    public Object create(Map<BindingTarget, @Nullable Object> values) throws Refusal {
        Map<Integer, @Nullable Object> given = new HashMap<>();
        for (BindingTarget parameter : parameters) {
            if (values.containsKey(parameter)) {
                given.put(parameter.index(), read(parameter, values));
            }
        }
        BindingTarget current = null;
        try {
            Object object = KotlinCalls.construct(constructor, given);
            for (Map.Entry<BindingTarget, KFunction<?>> setter : setters.entrySet()) {
                current = setter.getKey();
                if (values.containsKey(current)) {
                    KCallablesJvm.setAccessible(setter.getValue(), true);
                    setter.getValue().call(object, read(current, values));
                }
            }
            return object;
        } catch (ReflectiveOperationException thrown) {
            throw Refusal.of(current, thrown);
        }
    }

    private static @Nullable Object read(BindingTarget member, Map<BindingTarget, @Nullable Object> values)
            throws Refusal {
        return values.get(member) instanceof Unconverted raw ? JacksonType.read(raw, member) : values.get(member);
    }
}
