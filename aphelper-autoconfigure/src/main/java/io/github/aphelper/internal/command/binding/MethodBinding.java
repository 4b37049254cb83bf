package io.github.aphelper.internal.command.binding;

import io.github.aphelper.internal.command.result.ResultShape;
import java.lang.reflect.Method;
import java.util.Map;

/** A method of a bean, what goes into each of its parameters, in their order, and what comes out. */
public record MethodBinding(
        String beanName,
        Class<?> beanType,
        Method method,
        Map<BindingTarget, ParameterSource> sources,
        ResultShape result) {
    /** Such as {@code com.example.Files.checksum}. */
    public String describe() {
        return beanType.getName() + "." + BeanMethods.nameOf(method);
    }

    /** Such as {@code Files.checksum}. */
    String shortName() {
        return beanType.getSimpleName() + "." + BeanMethods.nameOf(method);
    }
}
