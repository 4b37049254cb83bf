package io.github.aphelper.internal.entry.springshell;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.context.annotation.Bean;
import org.springframework.core.MethodIntrospector;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Tells how a class uses Spring Shell, by names alone, so that asking loads nothing of it. */
final class SpringShellUse {
    private static final String COMMAND = "org.springframework.shell.core.command.annotation.Command";
    private static final String COMMAND_TYPES = "org.springframework.shell.core.command.";

    private SpringShellUse() {}

    /** Its methods that have Spring Shell's {@code @Command}. */
    static List<Method> commandMethods(Class<?> type) {
        if (type.getName().startsWith("org.springframework.") || type.getName().startsWith("java.")) {
            return List.of();
        }
        return List.copyOf(MethodIntrospector.selectMethods(
                type, (ReflectionUtils.MethodFilter) method -> AnnotatedElementUtils.isAnnotated(method, COMMAND)));
    }

    /** Whether it has commands: annotated methods, also in the classes that its methods make, or Command objects. */
    static boolean declaresCommands(Class<?> type) {
        Stream<Class<?>> made = Stream.of(type.getDeclaredMethods())
                .filter(method -> method.isAnnotationPresent(Bean.class))
                .map(Method::getReturnType);
        return Stream.concat(Stream.of(type), made)
                .anyMatch(bean -> !commandMethods(bean).isEmpty()
                        || bean.getName().startsWith(COMMAND_TYPES)
                        || ClassUtils.getAllInterfacesForClassAsSet(bean).stream()
                                .anyMatch(face -> face.getName().startsWith(COMMAND_TYPES)));
    }

    /** Whether it asks for a bean that only Spring Shell's auto-configuration has, such as a Terminal. */
    static boolean injectsBeans(Class<?> type) {
        for (Class<?> level = type; level != null && level != Object.class; level = level.getSuperclass()) {
            List<Executable> injected = new ArrayList<>(List.of(level.getDeclaredConstructors()));
            Stream.of(level.getDeclaredMethods())
                    .filter(method -> method.getAnnotations().length > 0)
                    .forEach(injected::add);
            if (Stream.of(level.getDeclaredFields())
                            .anyMatch(field -> field.getAnnotations().length > 0 && isShellBean(field.getGenericType()))
                    || injected.stream()
                            .flatMap(executable -> Stream.of(executable.getGenericParameterTypes()))
                            .anyMatch(SpringShellUse::isShellBean)) {
                return true;
            }
        }
        return false;
    }

    /** The registry is this starter's own bean, and a command's context is no bean at all. */
    private static boolean isShellBean(java.lang.reflect.Type type) {
        String name = type.getTypeName();
        return (name.contains("org.jline.") || name.contains("org.springframework.shell."))
                && !name.endsWith(".CommandRegistry")
                && !name.endsWith(".CommandContext");
    }
}
