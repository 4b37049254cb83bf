package io.github.aphelper.internal.invoke;

import java.lang.reflect.Method;
import java.util.List;

/** A method of a bean, and what goes into each of its parameters. */
public record Binding(String beanName, Class<?> beanType, Method method, List<Supply> supplies) {
    /** Such as {@code com.example.Files.checksum}. */
    public String describe() {
        return beanType.getName() + "." + method.getName();
    }
}
