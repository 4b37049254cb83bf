package io.github.aphelper.internal.command.binding;

import io.github.aphelper.internal.command.result.ResultShape;
import java.lang.reflect.Method;
import java.util.Map;

/** A method of a bean, and what goes into each of its parameters, in their order. */
public record MethodBinding(
        String beanName, Class<?> beanType, Method method, Map<BindingTarget, ParameterSource> sources) {
    /** Such as {@code com.example.Files.checksum}. */
    public String describe() {
        return beanType.getName() + "." + BeanMethods.nameOf(method);
    }

    public ResultShape result() {
        return new ResultShape(method, beanType);
    }
}
