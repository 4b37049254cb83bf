package io.github.aphelper.internal.entry.aot;

import io.github.aphelper.internal.command.binding.MethodBinding;
import io.github.aphelper.internal.command.binding.ReflectedTypes;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.metadata.BeanDescriptor;
import jakarta.validation.metadata.CascadableDescriptor;
import jakarta.validation.metadata.ConstraintDescriptor;
import jakarta.validation.metadata.ContainerDescriptor;
import jakarta.validation.metadata.ElementDescriptor;
import jakarta.validation.metadata.ExecutableDescriptor;
import jakarta.validation.metadata.MethodType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.ReflectionHints;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.boot.validation.MessageInterpolatorFactory;

/** Registers what Bean Validation creates by reflection for a command's method, and for the objects that go into it. */
final class ConstraintHints {
    private ConstraintHints() {}

    static void register(MethodBinding binding, RuntimeHints hints) {
        List<Class<?>> types = ReflectedTypes.constrainedBy(binding);
        if (types.isEmpty()) {
            return;
        } else if (ReflectedTypes.hasValidator(binding)) {
            Validators.register(types, hints.reflection());
        } else {
            // Without a validator, the starter reads the class files to refuse a command that has constraints.
            types.stream().flatMap(ReflectedTypes::hierarchy).forEach(hints.resources()::registerType);
        }
    }

    /** This class is loaded only where Bean Validation is present. */
    private static final class Validators {
        static void register(List<Class<?>> types, ReflectionHints reflection) {
            try (ValidatorFactory factory = Validation.byDefaultProvider()
                    .configure()
                    .messageInterpolator(new MessageInterpolatorFactory().getObject())
                    .addProperty("hibernate.validator.allow_parameter_constraint_override", "true")
                    .buildValidatorFactory()) {
                Set<Class<?>> seen = new HashSet<>();
                types.forEach(type -> register(type, factory.getValidator(), seen, reflection));
            }
        }

        /** Follows {@code @Valid} to further classes, whose fields and getters the validator reads. */
        private static void register(
                Class<?> type, Validator validator, Set<Class<?>> seen, ReflectionHints reflection) {
            if (!seen.add(type)) {
                return;
            }
            withParts(validator.getConstraintsForClass(type)).forEach(element -> {
                element.getConstraintDescriptors().forEach(constraint -> register(constraint, reflection));
                if (element instanceof CascadableDescriptor part && part.isCascaded()) {
                    ReflectedTypes.hierarchy(element.getElementClass())
                            .forEach(own -> CommandHints.registerMembers(own, reflection));
                    register(element.getElementClass(), validator, seen, reflection);
                }
            });
        }

        private static void register(ConstraintDescriptor<?> constraint, ReflectionHints reflection) {
            reflection.registerType(
                    constraint.getAnnotation().annotationType(), MemberCategory.INVOKE_DECLARED_METHODS);
            constraint
                    .getConstraintValidatorClasses()
                    .forEach(validator ->
                            reflection.registerType(validator, MemberCategory.INVOKE_DECLARED_CONSTRUCTORS));
            constraint.getComposingConstraints().forEach(part -> register(part, reflection));
        }

        private static Stream<ElementDescriptor> withParts(ElementDescriptor element) {
            List<ElementDescriptor> parts = new ArrayList<>();
            if (element instanceof BeanDescriptor bean) {
                parts.addAll(bean.getConstrainedProperties());
                parts.addAll(bean.getConstrainedConstructors());
                parts.addAll(bean.getConstrainedMethods(MethodType.NON_GETTER));
            } else if (element instanceof ExecutableDescriptor executable) {
                parts.addAll(executable.getParameterDescriptors());
                parts.add(executable.getCrossParameterDescriptor());
            } else if (element instanceof ContainerDescriptor container) {
                parts.addAll(container.getConstrainedContainerElementTypes());
            }
            return Stream.concat(Stream.of(element), parts.stream().flatMap(Validators::withParts));
        }
    }
}
