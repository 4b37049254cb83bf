package io.github.aphelper.internal.command.binding;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.command.result.Coroutines;
import java.lang.annotation.Annotation;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kotlin.jvm.JvmClassMappingKt;
import kotlin.reflect.KClass;
import kotlin.reflect.KFunction;
import kotlin.reflect.KParameter;
import kotlin.reflect.KType;
import kotlin.reflect.full.KCallables;
import kotlin.reflect.full.KClasses;
import kotlin.reflect.jvm.KCallablesJvm;
import kotlin.reflect.jvm.ReflectJvmMapping;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.TypeDescriptor;

/**
 * Inspects and calls Kotlin functions and constructors as the source declares them. This class is loaded only if
 * kotlin-reflect is present.
 */
final class KotlinCalls {
    private KotlinCalls() {}

    /**
     * Returns the parameters that the Kotlin source declares, without the continuation, or null if the method is not a
     * Kotlin function.
     */
    static @Nullable List<BindingTarget> targets(Method method, ResolvableType owner) {
        KFunction<?> function = ReflectJvmMapping.getKotlinFunction(method);
        return function == null ? null : targets(function, method, owner);
    }

    static boolean isFunction(Method method) {
        return ReflectJvmMapping.getKotlinFunction(method) != null;
    }

    static List<BindingTarget> targets(KFunction<?> function, Executable declarer, ResolvableType owner) {
        List<BindingTarget> targets = new ArrayList<>();
        for (KParameter parameter : valueParameters(function)) {
            BindingTarget.Need need = parameter.isOptional()
                    ? BindingTarget.Need.KOTLIN_DEFAULT
                    : parameter.getType().isMarkedNullable()
                            ? BindingTarget.Need.NULLABLE
                            : BindingTarget.Need.NOT_NULL;
            targets.add(BindingTarget.parameter(
                    parameter.getName(),
                    typeOf(parameter.getType(), owner.as(declarer.getDeclaringClass())),
                    parameter.getAnnotations().toArray(Annotation[]::new),
                    need,
                    declarer,
                    targets.size()));
        }
        return targets;
    }

    /**
     * Reads the type from Kotlin's metadata, because the JVM's signature shows a value class as its underlying type.
     */
    static ResolvableType typeOf(KType type, ResolvableType owner) {
        return type.getClassifier() instanceof KClass<?> known && known.isValue()
                ? ResolvableType.forClass(JvmClassMappingKt.getJavaClass(known))
                : ResolvableType.forType(ReflectJvmMapping.getJavaType(type), owner);
    }

    /**
     * Calls the function. {@code values} is keyed by parameter index, and a parameter without an entry gets its
     * default.
     */
    static @Nullable Object call(Object bean, Method method, Map<Integer, @Nullable Object> values)
            throws ReflectiveOperationException, InterruptedException {
        KFunction<?> function = requireNonNull(ReflectJvmMapping.getKotlinFunction(method));
        Map<KParameter, @Nullable Object> named = named(function, values);
        named.put(function.getParameters().get(0), bean);
        return function.isSuspend()
                ? Coroutines.await(continuation -> KCallables.callSuspendBy(function, named, continuation))
                : function.callBy(named);
    }

    static Object construct(KFunction<?> constructor, Map<Integer, @Nullable Object> values)
            throws ReflectiveOperationException {
        return requireNonNull(constructor.callBy(named(constructor, values)));
    }

    /** The type that a value class holds. */
    static TypeDescriptor contentOf(Class<?> valueClass) {
        KType content = primaryConstructor(valueClass).getParameters().get(0).getType();
        return new TypeDescriptor(typeOf(content, ResolvableType.NONE), null, null);
    }

    /** Makes an instance of a value class through its constructor, so that its {@code init} checks the value. */
    static Object box(Class<?> valueClass, @Nullable Object content) throws ReflectiveOperationException {
        return construct(primaryConstructor(valueClass), Collections.singletonMap(0, content));
    }

    private static KFunction<?> primaryConstructor(Class<?> valueClass) {
        return requireNonNull(KClasses.getPrimaryConstructor(JvmClassMappingKt.getKotlinClass(valueClass)));
    }

    private static Map<KParameter, @Nullable Object> named(
            KFunction<?> function, Map<Integer, @Nullable Object> values) {
        KCallablesJvm.setAccessible(function, true);
        List<KParameter> parameters = valueParameters(function);
        Map<KParameter, @Nullable Object> named = new HashMap<>();
        values.forEach((index, value) -> named.put(parameters.get(index), value));
        return named;
    }

    private static List<KParameter> valueParameters(KFunction<?> function) {
        return function.getParameters().stream()
                .filter(parameter -> parameter.getKind() != KParameter.Kind.INSTANCE)
                .toList();
    }
}
