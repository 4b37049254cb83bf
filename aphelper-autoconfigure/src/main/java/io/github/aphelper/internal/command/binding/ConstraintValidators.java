package io.github.aphelper.internal.command.binding;

import java.util.List;
import java.util.stream.Stream;
import org.springframework.core.annotation.MergedAnnotations;

/** Finds the application's own {@code ConstraintValidator} classes, which Bean Validation creates by reflection. */
public final class ConstraintValidators {
    private ConstraintValidators() {}

    /** Returns the validator classes for the constraints on a method and on the objects that are passed to it. */
    public static List<Class<?>> of(MethodBinding binding) {
        return Stream.concat(
                        Annotations.onMethods(
                                binding.beanType(), binding.method().getName()),
                        ValidationSupport.objectsIn(binding.sources()).flatMap(Annotations::within))
                .flatMap(annotation -> MergedAnnotations.from(annotation).stream("jakarta.validation.Constraint"))
                .<Class<?>>flatMap(constraint -> Stream.of(constraint.getClassArray("validatedBy")))
                .distinct()
                .toList();
    }
}
