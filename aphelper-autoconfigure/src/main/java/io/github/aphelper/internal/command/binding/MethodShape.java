package io.github.aphelper.internal.command.binding;

import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.model.Place;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;
import org.springframework.core.KotlinDetector;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Inspects and calls a method, whether it is written in Java or in Kotlin. */
final class MethodShape {
    private MethodShape() {}

    /** Returns an error if the method cannot be a command whatever its arguments are, and otherwise null. */
    static @Nullable Diagnostic refusal(MethodBinding binding, String owner, Place place) {
        Method method = binding.method();
        boolean suspends = KotlinDetector.isSuspendingFunction(method);
        String result = method.getReturnType().getName();
        if (!KotlinDetector.isKotlinReflectPresent()
                && (suspends || method.getName().contains("-"))) {
            return new Diagnostic(
                    place,
                    owner + " uses features of Kotlin that need kotlin-reflect",
                    "add the dependency org.jetbrains.kotlin:kotlin-reflect");
        } else if (suspends && !isPresent("kotlinx.coroutines.BuildersKt")) {
            return new Diagnostic(
                    place,
                    owner + " is a suspend function",
                    "add the dependency org.jetbrains.kotlinx:kotlinx-coroutines-core");
        } else if (result.equals("kotlinx.coroutines.Deferred") && !isPresent("kotlinx.coroutines.reactor.MonoKt")) {
            return new Diagnostic(
                    place,
                    owner + " returns a Deferred",
                    "make it a suspend function, or add kotlinx-coroutines-reactor");
        }
        String reason = binding.result().whyNotPrintable();
        return reason == null
                ? null
                : new Diagnostic(
                        place,
                        "the result of " + owner + " cannot be printed: " + reason,
                        "return the value itself, or a Future, Stream, Mono or Flux of it");
    }

    /**
     * Returns whether the method has Kotlin default values while kotlin-reflect is missing. Kotlin compiles default
     * values into a second method, which shows that there are some.
     */
    static boolean hasUnreadableDefaults(Method method) {
        return !KotlinDetector.isKotlinReflectPresent()
                && KotlinDetector.isKotlinType(method.getDeclaringClass())
                && ClassUtils.hasAtLeastOneMethodWithName(method.getDeclaringClass(), method.getName() + "$default");
    }

    static List<BindingTarget> parameters(Method method, ResolvableType owner) {
        List<BindingTarget> kotlin = mayBeKotlin(method) ? KotlinCalls.targets(method, owner) : null;
        return kotlin != null ? kotlin : BindingTarget.of(method, owner);
    }

    /** Calls through the bean's proxy, and throws what the method threw. Values are keyed by parameter index. */
    static @Nullable Object call(Object bean, Method declared, Map<Integer, @Nullable Object> values) throws Exception {
        Method method = AopUtils.selectInvocableMethod(declared, bean.getClass());
        ReflectionUtils.makeAccessible(method);
        try {
            return mayBeKotlin(method) && KotlinCalls.isFunction(method)
                    ? KotlinCalls.call(bean, method, values)
                    : method.invoke(
                            bean,
                            IntStream.range(0, method.getParameterCount())
                                    .mapToObj(values::get)
                                    .toArray());
        } catch (InvocationTargetException thrown) {
            ReflectionUtils.rethrowException(thrown.getTargetException());
            throw thrown;
        }
    }

    private static boolean mayBeKotlin(Method method) {
        return KotlinDetector.isKotlinReflectPresent() && KotlinDetector.isKotlinType(method.getDeclaringClass());
    }

    private static boolean isPresent(String className) {
        return ClassUtils.isPresent(className, MethodShape.class.getClassLoader());
    }
}
