package io.github.aphelper.internal.entry.springshell;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.core.MethodIntrospector;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Finds out whether the application uses Spring Shell. It compares type names, so that it loads none of Spring Shell's classes. */
public final class SpringShellUse {
    private static final String COMMAND = "org.springframework.shell.core.command.annotation.Command";
    private static final String COMMAND_TYPES = "org.springframework.shell.core.command.";

    private SpringShellUse() {}

    /** Returns the methods of a class that have Spring Shell's {@code @Command}. */
    static List<Method> commandMethods(Class<?> type) {
        if (type.getName().startsWith("org.springframework.") || type.getName().startsWith("java.")) {
            return List.of();
        }
        return List.copyOf(MethodIntrospector.selectMethods(
                type, (ReflectionUtils.MethodFilter) method -> AnnotatedElementUtils.isAnnotated(method, COMMAND)));
    }

    /** Returns whether a class, or the type of one of its {@code @Bean} methods, has {@code @Command} methods or is a Command. */
    static boolean declaresCommands(Class<?> type) {
        return Stream.concat(Stream.of(type), beanTypes(type))
                .anyMatch(bean -> !commandMethods(bean).isEmpty()
                        || bean.getName().startsWith(COMMAND_TYPES)
                        || ClassUtils.getAllInterfacesForClassAsSet(bean).stream()
                                .anyMatch(face -> face.getName().startsWith(COMMAND_TYPES)));
    }

    /** Whether the classes inject one of Spring Shell's beans, such as a Terminal, that they do not define themselves. */
    public static boolean needBeans(List<Class<?>> types) {
        List<String> made = types.stream()
                .flatMap(SpringShellUse::beanTypes)
                .map(Class::getName)
                .toList();
        return types.stream()
                .flatMap(SpringShellUse::injectedTypes)
                .map(Type::getTypeName)
                .anyMatch(name -> isShellBean(name)
                        && made.stream().noneMatch(own -> name.equals(own) || name.contains("<" + own + ">")));
    }

    /**
     * The classes behind the bean definitions that are known so far. Spring's own and those that do not load are left
     * out.
     */
    public static List<Class<?>> beanClasses(ConfigurableListableBeanFactory beans) {
        List<Class<?>> types = new ArrayList<>();
        for (String bean : beans.getBeanDefinitionNames()) {
            String name = beans.getBeanDefinition(bean).getBeanClassName();
            if (name != null
                    && !name.startsWith("org.springframework.")
                    && !name.startsWith("io.github.aphelper.autoconfigure.")) {
                try {
                    Class<?> type = ClassUtils.forName(name, beans.getBeanClassLoader());
                    // This fails if a member names a class that is absent.
                    ReflectionUtils.getDeclaredMethods(type);
                    types.add(type);
                } catch (ClassNotFoundException | LinkageError | IllegalStateException unusable) {
                    LogFactory.getLog(SpringShellUse.class).trace("Skipping " + name, unusable);
                }
            }
        }
        return types;
    }

    /** Whether the application depends on Spring Shell's starter, which this starter does not bring along. */
    public static boolean isApplicationsOwn(@Nullable ClassLoader classes) {
        return classes != null
                && classes.getResource("META-INF/maven/org.springframework.shell/spring-shell-starter/pom.properties")
                        != null;
    }

    private static Stream<Class<?>> beanTypes(Class<?> type) {
        return Stream.of(type.getDeclaredMethods())
                .filter(method -> method.isAnnotationPresent(Bean.class))
                .map(Method::getReturnType);
    }

    private static Stream<Type> injectedTypes(Class<?> type) {
        List<Type> injected = new ArrayList<>();
        try {
            for (Class<?> level = type; level != null && level != Object.class; level = level.getSuperclass()) {
                Stream.<Executable>concat(
                                Stream.of(level.getDeclaredConstructors()),
                                Stream.of(level.getDeclaredMethods())
                                        .filter(method -> method.getAnnotations().length > 0))
                        .forEach(executable -> injected.addAll(List.of(executable.getGenericParameterTypes())));
                Stream.of(level.getDeclaredFields())
                        .filter(field -> field.getAnnotations().length > 0)
                        .forEach(field -> injected.add(field.getGenericType()));
            }
        } catch (LinkageError | TypeNotPresentException absent) {
            LogFactory.getLog(SpringShellUse.class).trace("Skipping the rest of " + type, absent);
        }
        return injected.stream();
    }

    /**
     * Returns whether a type is one of Spring Shell's beans. The registry and the parser are this starter's own beans,
     * and a command's context is not a bean at all.
     */
    private static boolean isShellBean(String name) {
        return (name.contains("org.jline.") || name.contains("org.springframework.shell."))
                && !name.endsWith(".CommandRegistry")
                && !name.endsWith(".CommandParser")
                && !name.endsWith(".CommandContext");
    }
}
