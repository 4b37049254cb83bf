package io.github.aphelper.internal.command.binding;

import io.github.aphelper.Arg;
import io.github.aphelper.DefinitionException;
import io.github.aphelper.UsageException;
import io.github.aphelper.internal.core.outcome.ParsedArguments;
import jakarta.validation.Validator;
import java.lang.annotation.Annotation;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.function.SingletonSupplier;

/**
 * Checks Bean Validation constraints. A validator is slow to start, so none is created for a method that cannot have
 * constraints.
 */
final class ConstraintCheck {
    /**
     * Annotations in these packages are never constraints. Any other annotation may be one, so the validator has to
     * check.
     */
    private static final List<String> NO_CONSTRAINTS = List.of(
            "java.", "kotlin.", "org.jspecify.", "org.springframework.", "com.fasterxml.", "tools.jackson.", "lombok.");

    private final ConfigurableListableBeanFactory beans;

    /**
     * The key is the binding, not the method: two beans may inherit {@code put(T)}, with constraints on only one of
     * their types.
     */
    private final Map<MethodBinding, Boolean> annotated = Collections.synchronizedMap(new IdentityHashMap<>());

    private final Supplier<Boolean> hasValidator;
    private final Supplier<ViolationMessages> violations;

    ConstraintCheck(ConfigurableListableBeanFactory beans) {
        this.beans = beans;
        this.hasValidator = SingletonSupplier.of(() -> ValidationSupport.isAvailable(beans.getBeanClassLoader()));
        this.violations = SingletonSupplier.of(() -> new ViolationMessages(beans));
    }

    /** Throws a {@link UsageException} that names the flag of each value that breaks a constraint. */
    void check(
            MethodBinding binding,
            Object bean,
            Map<BindingTarget, @Nullable Object> values,
            List<ValueBinder.Built> built,
            ParsedArguments arguments) {
        if (!values.isEmpty() && mayHaveAny(binding, built)) {
            List<String> complaints = violations.get().find(binding, bean, values, built, arguments);
            if (!complaints.isEmpty()) {
                throw new UsageException(String.join("; ", complaints));
            }
        }
    }

    /**
     * Returns whether the member has a constraint that the validator cannot see. A validator inspects neither static
     * factories nor the constructors that Kotlin generates for value classes.
     */
    static boolean isOutOfReach(BindingTarget member, Class<?> owner) {
        Executable declarer = member.declarer();
        if (declarer == null || !(declarer.isSynthetic() || Modifier.isStatic(declarer.getModifiers()))) {
            return false;
        }
        Field field = ReflectionUtils.findField(owner, String.valueOf(member.name()));
        return Stream.of(member.type().getAnnotations())
                .anyMatch(annotation ->
                        MergedAnnotations.from(annotation.annotationType()).isPresent("jakarta.validation.Constraint")
                                && (field == null || !field.isAnnotationPresent(annotation.annotationType())));
    }

    private boolean mayHaveAny(MethodBinding binding, List<ValueBinder.Built> built) {
        ClassLoader classes = beans.getBeanClassLoader();
        if (!hasValidator.get()) {
            // With the API but no provider, the constraints are meant to hold, so the method must not run unchecked.
            if (ValidationSupport.hasApi(classes) && ValidationSupport.isAskedFor(binding)) {
                throw new DefinitionException("the constraints of " + binding.shortName() + " need the dependency "
                        + ValidationSupport.DEPENDENCY);
            }
            return false;
        }
        // Constraints may also be declared in XML, or in the code that set up the application's validator.
        return annotated.computeIfAbsent(binding, key -> hasAnnotations(binding, built))
                || (classes != null && classes.getResource("META-INF/validation.xml") != null)
                || Stream.of(beans.getBeanNamesForType(Validator.class, false, false))
                        .anyMatch(beans::containsSingleton);
    }

    private static boolean hasAnnotations(MethodBinding binding, List<ValueBinder.Built> built) {
        return Stream.concat(
                        Annotations.onMethods(
                                binding.beanType(), binding.method().getName()),
                        built.stream()
                                .flatMap(one -> Annotations.within(one.object().getClass())))
                .map(Annotation::annotationType)
                .anyMatch(kind -> kind != Arg.class && NO_CONSTRAINTS.stream().noneMatch(kind.getName()::startsWith));
    }
}
