package io.github.aphelper.internal.command.binding;

import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.core.annotation.MergedAnnotations;

/** Finds the application's own {@code ConstraintValidator} classes, which Bean Validation creates by reflection. */
public final class ConstraintValidators {
    private ConstraintValidators() {}

    /** Those of the constraints on a method and on the objects that go into it. */
    public static List<Class<?>> of(MethodBinding binding) {
        return Stream.concat(
                        Annotations.onMethods(
                                binding.beanType(), binding.method().getName()),
                        inObjects(binding.sources()))
                .flatMap(annotation -> MergedAnnotations.from(annotation).stream("jakarta.validation.Constraint"))
                .<Class<?>>flatMap(constraint -> Stream.of(constraint.getClassArray("validatedBy")))
                .distinct()
                .toList();
    }

    private static Stream<Annotation> inObjects(Map<BindingTarget, ParameterSource> sources) {
        return sources.values().stream()
                .flatMap(source -> source instanceof ParameterSource.Filled filled
                        ? Stream.concat(Annotations.within(filled.type().javaClass()), inObjects(filled.members()))
                        : Stream.empty());
    }
}
