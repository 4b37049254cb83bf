package io.github.aphelper.internal.command.binding;

import java.lang.reflect.Method;
import java.util.List;

/** A method of a bean, and what goes into each of its parameters. */
public record MethodBinding(String beanName, Class<?> beanType, Method method, List<ParameterSource> sources) {
    /** Such as {@code com.example.Files.checksum}. */
    public String describe() {
        return beanType.getName() + "." + method.getName();
    }
}
