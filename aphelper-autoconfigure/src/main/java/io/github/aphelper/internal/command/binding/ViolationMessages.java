package io.github.aphelper.internal.command.binding;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.command.result.KotlinResults;
import io.github.aphelper.internal.core.outcome.ParsedArguments;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.executable.ExecutableValidator;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.validation.MessageInterpolatorFactory;
import org.springframework.core.KotlinDetector;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.validation.annotation.Validated;
import org.springframework.validation.beanvalidation.SpringConstraintValidatorFactory;

/** Asks the validator, and traces each violation back to its argument. */
final class ViolationMessages {
    private final Validator validator;

    ViolationMessages(ConfigurableListableBeanFactory beans) {
        this.validator = beans.getBeanProvider(Validator.class)
                .getIfUnique(() -> Validation.byDefaultProvider()
                        .configure()
                        // Without an expression language on the class path, this falls back on plain messages.
                        .messageInterpolator(new MessageInterpolatorFactory().getObject())
                        .constraintValidatorFactory(new SpringConstraintValidatorFactory(beans))
                        .addProperty("hibernate.validator.allow_parameter_constraint_override", "true")
                        .buildValidatorFactory()
                        .getValidator());
    }

    /** Returns the violation messages in alphabetical order, since the validator's own order varies. */
    List<String> find(
            MethodBinding binding,
            Object bean,
            Map<BindingTarget, @Nullable Object> values,
            List<ValueBinder.Built> built,
            ParsedArguments arguments) {
        Report report = new Report(arguments);
        // An interface-based proxy does not have the constraints of the class behind it.
        Object target = AopProxyUtils.getSingletonTarget(bean);
        Object owner = binding.method().getDeclaringClass().isInstance(target) ? requireNonNull(target) : bean;
        Method method = AopUtils.selectInvocableMethod(binding.method(), owner.getClass());
        Class<?>[] groups =
                groups(AnnotatedElementUtils.hasAnnotation(method, Validated.class) ? method : binding.beanType());
        report.addAll(
                validator.forExecutables().validateParameters(owner, method, parameters(method, values), groups),
                binding.sources(),
                binding.method(),
                values);
        built.forEach(one -> validate(one, groupsOf(one, binding, groups), report));
        return List.copyOf(report.complaints);
    }

    /**
     * Validates a filled object. Its constraints are on its fields and getters, or on the parameters of its constructor
     * and setters.
     */
    private void validate(ValueBinder.Built built, Class<?>[] groups, Report report) {
        Map<BindingTarget, ParameterSource> sources = built.source().members();
        report.addAll(validator.validate(built.object(), groups), sources, null, built.values());
        ExecutableValidator executables = validator.forExecutables();
        built.values().keySet().stream()
                .flatMap(member -> Stream.ofNullable(member.declarer()))
                .filter(declarer -> !declarer.isSynthetic() && !Modifier.isStatic(declarer.getModifiers()))
                .distinct()
                .forEach(declarer -> report.addAll(
                        declarer instanceof Method setter
                                ? executables.validateParameters(
                                        built.object(), setter, parameters(setter, built.values()), groups)
                                : executables.validateConstructorParameters(
                                        (Constructor<?>) declarer, parameters(declarer, built.values()), groups),
                        sources,
                        declarer,
                        built.values()));
    }

    /** Orders the values as the compiled method takes them, with Kotlin's value classes unboxed. */
    private static @Nullable Object[] parameters(Executable executable, Map<BindingTarget, @Nullable Object> values) {
        @Nullable Object[] parameters = new Object[executable.getParameterCount()];
        values.forEach((target, value) -> {
            if (isParameterOf(target, executable) && !(value instanceof ObjectType.Unconverted)) {
                boolean unboxed = value != null
                        && KotlinDetector.isInlineClass(value.getClass())
                        && executable.getParameterTypes()[target.index()] != value.getClass();
                parameters[target.index()] = value != null && unboxed ? KotlinResults.unbox(value) : value;
            }
        });
        return parameters;
    }

    private static boolean isParameterOf(BindingTarget target, Executable executable) {
        Executable declarer = target.declarer();
        return declarer != null && declarer.getName().equals(executable.getName());
    }

    private static Class<?>[] groupsOf(ValueBinder.Built built, MethodBinding binding, Class<?>[] common) {
        return binding.sources().entrySet().stream()
                .filter(parameter -> parameter.getValue().equals(built.source()))
                .flatMap(
                        parameter -> Stream.ofNullable(parameter.getKey().type().getAnnotation(Validated.class)))
                .map(Validated::value)
                .findFirst()
                .orElse(common);
    }

    private static Class<?>[] groups(AnnotatedElement element) {
        Validated validated = AnnotatedElementUtils.findMergedAnnotation(element, Validated.class);
        return validated == null ? new Class<?>[0] : validated.value();
    }

    private static final class Report {
        private final Set<String> complaints = new TreeSet<>();
        private final ParsedArguments arguments;

        Report(ParsedArguments arguments) {
            this.arguments = arguments;
        }

        void addAll(
                Set<? extends ConstraintViolation<?>> violations,
                Map<BindingTarget, ParameterSource> sources,
                @Nullable Executable executable,
                Map<BindingTarget, @Nullable Object> values) {
            violations.forEach(violation -> add(violation, sources, executable, values));
        }

        private void add(
                ConstraintViolation<?> violation,
                Map<BindingTarget, ParameterSource> start,
                @Nullable Executable executable,
                Map<BindingTarget, @Nullable Object> values) {
            Map<BindingTarget, ParameterSource> sources = start;
            String dest = null;
            for (Path.Node node : violation.getPropertyPath()) {
                BindingTarget target = sources.keySet().stream()
                        .filter(one -> isAt(node, one, executable))
                        .findFirst()
                        .orElse(null);
                if (target != null && node.getKind() == ElementKind.PARAMETER && !isConverted(target, values)) {
                    // The validator saw null in place of a Kotlin default or of a value that Jackson converts.
                    return;
                } else if (target != null) {
                    ParameterSource source = requireNonNull(sources.get(target));
                    dest = source.dest();
                    sources = source instanceof ParameterSource.Filled filled ? filled.members() : Map.of();
                }
            }
            complaints.add((dest == null ? "" : arguments.value(dest).errorPrefix(dest)) + violation.getMessage());
        }

        private static boolean isConverted(BindingTarget target, Map<BindingTarget, @Nullable Object> values) {
            return values.containsKey(target) && !(values.get(target) instanceof ObjectType.Unconverted);
        }

        private static boolean isAt(Path.Node node, BindingTarget target, @Nullable Executable executable) {
            return node.getKind() == ElementKind.PARAMETER
                    ? executable != null
                            && isParameterOf(target, executable)
                            && target.index()
                                    == node.as(Path.ParameterNode.class).getParameterIndex()
                    : node.getKind() == ElementKind.PROPERTY && node.getName().equalsIgnoreCase(target.name());
        }
    }
}
