package io.github.aphelper.internal.command.binding;

import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.util.ClassUtils;

/** Tells Spring's AOT step which classes binding inspects, so that it can register them for a native image. */
public final class ReflectedTypes {
    private ReflectedTypes() {}

    /** Returns the class and its supertypes, without those of the JDK. */
    public static Stream<Class<?>> hierarchy(Class<?> type) {
        return Annotations.hierarchy(type);
    }

    /** Returns the class that a static {@code builder()} returns, and the subclass that Lombok's {@code @SuperBuilder} really creates. */
    public static Stream<Class<?>> buildersOf(Class<?> type) {
        return Stream.ofNullable(ClassUtils.getStaticMethod(type, "builder"))
                .map(Method::getReturnType)
                .flatMap(builder -> Stream.of(builder, BindingIntrospector.concrete(builder)));
    }

    /** Returns the classes that the validator inspects for this method, or none if it has neither a constraint nor {@code @Valid}. */
    public static List<Class<?>> constrainedBy(MethodBinding binding) {
        boolean cascades = Stream.concat(
                        Annotations.onMethods(
                                binding.beanType(), binding.method().getName()),
                        ValidationSupport.objectsIn(binding.sources()).flatMap(Annotations::within))
                .anyMatch(annotation -> annotation.annotationType().getName().equals("jakarta.validation.Valid"));
        return cascades || ValidationSupport.isAskedFor(binding)
                ? Stream.concat(Stream.of(binding.beanType()), ValidationSupport.objectsIn(binding.sources()))
                        .toList()
                : List.of();
    }

    public static boolean hasValidator(MethodBinding binding) {
        return ValidationSupport.isAvailable(binding.beanType().getClassLoader());
    }
}
