package io.github.aphelper.internal.command.binding;

import io.github.aphelper.internal.core.outcome.ParsedArguments;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.ListableBeanFactory;

/** Asks the validator, and traces each violation back to its argument. */
final class ViolationMessages {
    private final Validator validator;

    ViolationMessages(ListableBeanFactory beans) {
        this.validator = beans.getBeanProvider(Validator.class)
                .getIfUnique(() -> Validation.buildDefaultValidatorFactory().getValidator());
    }

    /** The complaints in alphabetical order, since the validator's own order varies. */
    List<String> find(
            MethodBinding binding,
            Object bean,
            @Nullable Object[] values,
            Map<ParameterSource.Filled, Object> built,
            ParsedArguments arguments) {
        Set<String> complaints = new TreeSet<>();
        Method method = AopUtils.selectInvocableMethod(binding.method(), bean.getClass());
        for (ConstraintViolation<Object> violation :
                validator.forExecutables().validateParameters(bean, method, values)) {
            complaints.add(describe(violation, null, binding, arguments));
        }
        built.forEach((filled, object) -> validator
                .validate(object)
                .forEach(violation -> complaints.add(describe(violation, filled, binding, arguments))));
        return List.copyOf(complaints);
    }

    private static String describe(
            ConstraintViolation<?> violation,
            @Nullable ParameterSource start,
            MethodBinding binding,
            ParsedArguments arguments) {
        ParameterSource source = start;
        for (jakarta.validation.Path.Node node : violation.getPropertyPath()) {
            if (node.getKind() == ElementKind.PARAMETER) {
                source = binding.sources()
                        .get(node.as(jakarta.validation.Path.ParameterNode.class)
                                .getParameterIndex());
            } else if (node.getKind() == ElementKind.PROPERTY && source instanceof ParameterSource.Filled filled) {
                source = filled.members().entrySet().stream()
                        .filter(member -> node.getName().equals(member.getKey().name()))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse(null);
            }
        }
        String dest = source == null ? null : source.dest();
        return (dest == null ? "" : arguments.value(dest).errorPrefix(dest)) + violation.getMessage();
    }
}
