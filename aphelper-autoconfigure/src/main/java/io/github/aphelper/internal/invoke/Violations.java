package io.github.aphelper.internal.invoke;

import io.github.aphelper.internal.outcome.ParsedArguments;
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
final class Violations {
    private final Validator validator;

    Violations(ListableBeanFactory beans) {
        this.validator = beans.getBeanProvider(Validator.class)
                .getIfUnique(() -> Validation.buildDefaultValidatorFactory().getValidator());
    }

    /** The complaints in alphabetical order, since the validator's own order varies. */
    List<String> find(
            Binding binding,
            Object bean,
            @Nullable Object[] values,
            Map<Supply.Filled, Object> built,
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
            ConstraintViolation<?> violation, @Nullable Supply start, Binding binding, ParsedArguments arguments) {
        Supply supply = start;
        for (jakarta.validation.Path.Node node : violation.getPropertyPath()) {
            if (node.getKind() == ElementKind.PARAMETER) {
                supply = binding.supplies()
                        .get(node.as(jakarta.validation.Path.ParameterNode.class)
                                .getParameterIndex());
            } else if (node.getKind() == ElementKind.PROPERTY && supply instanceof Supply.Filled filled) {
                supply = filled.members().entrySet().stream()
                        .filter(member -> node.getName().equals(member.getKey().name()))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse(null);
            }
        }
        String dest = supply == null ? null : supply.dest();
        return (dest == null ? "" : arguments.value(dest).blame(dest)) + violation.getMessage();
    }
}
