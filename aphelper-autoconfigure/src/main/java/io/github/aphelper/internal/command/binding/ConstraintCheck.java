package io.github.aphelper.internal.command.binding;

import io.github.aphelper.UsageException;
import io.github.aphelper.internal.core.outcome.ParsedArguments;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ClassUtils;
import org.springframework.util.function.SingletonSupplier;

/** Checks Bean Validation constraints. A validator takes long to start, so only a method that has some gets one. */
final class ConstraintCheck {
    private final Map<Method, Boolean> constrained = new ConcurrentHashMap<>();
    private final Supplier<ViolationMessages> violations;

    ConstraintCheck(ListableBeanFactory beans) {
        this.violations = SingletonSupplier.of(() -> new ViolationMessages(beans));
    }

    /** Throws a {@link UsageException} that names the flag of each value that breaks a constraint. */
    void check(
            MethodBinding binding,
            Object bean,
            @Nullable Object[] values,
            Map<ParameterSource.Filled, Object> built,
            ParsedArguments arguments) {
        if (constrained.computeIfAbsent(binding.method(), method -> hasAny(binding))) {
            List<String> complaints = violations.get().find(binding, bean, values, built, arguments);
            if (!complaints.isEmpty()) {
                throw new UsageException(String.join("; ", complaints));
            }
        }
    }

    private static boolean hasAny(MethodBinding binding) {
        Method method = binding.method();
        Method declared = ClassUtils.getPubliclyAccessibleMethodIfPossible(method, binding.beanType());
        return Stream.of(method, declared)
                        .anyMatch(one -> isMarked(one)
                                || Stream.of(one.getParameters())
                                        .anyMatch(parameter ->
                                                isMarked(parameter) || isMarked(parameter.getAnnotatedType())))
                || binding.sources().stream().anyMatch(ConstraintCheck::hasAny);
    }

    private static boolean hasAny(ParameterSource source) {
        if (!(source instanceof ParameterSource.Filled filled)) {
            return false;
        }
        for (Class<?> type = filled.type(); type != null; type = type.getSuperclass()) {
            if (isMarked(type)
                    || Stream.of(type.getDeclaredFields())
                            .anyMatch(field -> isMarked(field) || isMarked(field.getAnnotatedType()))
                    || Stream.of(type.getDeclaredMethods()).anyMatch(ConstraintCheck::isMarked)) {
                return true;
            }
        }
        return filled.members().values().stream().anyMatch(ConstraintCheck::hasAny);
    }

    private static boolean isMarked(AnnotatedElement element) {
        for (Annotation annotation : element.getAnnotations()) {
            Class<? extends Annotation> kind = annotation.annotationType();
            if (kind.getName().startsWith("jakarta.validation.")
                    || MergedAnnotations.from(kind).isPresent("jakarta.validation.Constraint")) {
                return true;
            }
        }
        return element instanceof AnnotatedParameterizedType generic
                && Stream.of(generic.getAnnotatedActualTypeArguments()).anyMatch(ConstraintCheck::isMarked);
    }
}
