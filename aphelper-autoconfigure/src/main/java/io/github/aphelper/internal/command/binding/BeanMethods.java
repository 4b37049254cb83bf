package io.github.aphelper.internal.command.binding;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.model.MethodName;
import io.github.aphelper.internal.core.model.Place;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.autoproxy.AutoProxyUtils;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.core.BridgeMethodResolver;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Finds the methods that a definition names, from bean definitions alone: no bean is created. */
final class BeanMethods {
    private final ConfigurableListableBeanFactory beans;
    private final List<Diagnostic> errors;
    private @Nullable Map<String, List<Found>> own;

    /** A public method of a bean. */
    record Found(String beanName, Class<?> beanType, Method method) {}

    BeanMethods(ConfigurableListableBeanFactory beans, List<Diagnostic> errors) {
        this.beans = beans;
        this.errors = errors;
    }

    /** The one method with that name, or null after a fault. */
    @Nullable
    Found find(MethodName name) {
        String bean = name.bean();
        Class<?> type = bean == null ? null : typeOf(bean, name.place());
        if (bean != null && type == null) {
            return null;
        }
        Map<String, List<Found>> known =
                bean == null || type == null ? own() : collect(bean, type, new HashMap<>(), true);
        List<Found> found = known.getOrDefault(name.method(), List.of());
        if (found.size() == 1) {
            return found.get(0);
        } else if (found.isEmpty()) {
            String message = bean == null
                    ? "no bean of the application has a public method '" + name.method() + "'"
                    : "the bean '" + bean + "' has no public method '" + name.method() + "'";
            boolean hidden = type != null && ReflectionUtils.findMethod(type, name.method(), (Class<?>[]) null) != null;
            String nearest = Diagnostic.nearest(name.method(), new TreeSet<>(known.keySet()));
            errors.add(new Diagnostic(
                    name.place(),
                    message,
                    hidden ? "make it a public instance method" : nearest.isEmpty() ? "add it to a bean" : nearest));
        } else {
            List<String> spellings = found.stream()
                    .map(one -> one.beanName() + "." + name.method())
                    .distinct()
                    .sorted()
                    .toList();
            errors.add(
                    spellings.size() > 1
                            ? new Diagnostic(
                                    name.place(),
                                    "'" + name + "' is ambiguous",
                                    "write one of: " + String.join(", ", spellings))
                            : new Diagnostic(
                                    name.place(),
                                    "'" + name + "' is ambiguous: it is overloaded",
                                    "give the command's method a name of its own"));
        }
        return null;
    }

    /** The class behind a bean's proxies, or null after a fault. */
    @Nullable
    Class<?> typeOf(String bean, Place place) {
        Class<?> type = !bean.isEmpty() && beans.containsBean(bean) ? typeOf(bean) : null;
        if (type == null) {
            String nearest = Diagnostic.nearest(bean, ownBeans().keySet());
            errors.add(new Diagnostic(
                    place,
                    "no bean named '" + bean + "'",
                    nearest.isEmpty() ? "declare it as a @Component or a @Bean" : nearest));
        }
        return type;
    }

    private @Nullable Class<?> typeOf(String bean) {
        Class<?> type = beans.getType(bean, false);
        if (type != null && java.lang.reflect.Proxy.isProxyClass(type)) {
            type = AutoProxyUtils.determineTargetClass(beans, bean);
        }
        return type == null ? null : ClassUtils.getUserClass(type);
    }

    private Map<String, List<Found>> own() {
        if (own == null) {
            Map<String, List<Found>> byName = new HashMap<>();
            ownBeans().forEach((bean, type) -> collect(bean, type, byName, false));
            own = byName;
        }
        return own;
    }

    /** The application's own beans are those that neither Spring nor an auto-configuration brought. */
    private Map<String, Class<?>> ownBeans() {
        Map<String, Class<?>> types = new TreeMap<>();
        for (String bean : beans.getBeanDefinitionNames()) {
            BeanDefinition definition = beans.getBeanDefinition(bean);
            if (definition.getRole() != BeanDefinition.ROLE_APPLICATION
                    || definition.isAbstract()
                    || ScopedProxyUtils.isScopedTarget(bean)) {
                continue;
            }
            // Boot's beans are many, and this spares working out their types.
            String className = requireNonNullElse(
                    definition.getFactoryBeanName(), requireNonNullElse(definition.getBeanClassName(), ""));
            Class<?> type = className.startsWith("org.springframework.boot.") ? null : typeOf(bean);
            if (type != null
                    && !isPlatform(type)
                    && type != AphelperProperties.class
                    && !isAutoConfiguration(declarerOf(bean, type))) {
                types.put(bean, type);
            }
        }
        return types;
    }

    /** The configuration class that makes a bean, or else the bean's own class. */
    private @Nullable Class<?> declarerOf(String bean, Class<?> type) {
        BeanDefinition definition = beans.getMergedBeanDefinition(bean);
        if (definition.getFactoryBeanName() != null) {
            return beans.getType(definition.getFactoryBeanName(), false);
        }
        return definition instanceof RootBeanDefinition root && root.hasBeanClass() ? root.getBeanClass() : type;
    }

    private static Map<String, List<Found>> collect(
            String bean, Class<?> type, Map<String, List<Found>> byName, boolean withInherited) {
        for (Method candidate : type.getMethods()) {
            // A public class gets bridges for the public methods of a package-private superclass.
            Method method = BridgeMethodResolver.findBridgedMethod(candidate);
            Class<?> declarer = method.getDeclaringClass();
            boolean offered = withInherited ? declarer != Object.class : !isPlatform(declarer);
            if (offered && !Modifier.isStatic(method.getModifiers()) && !method.isAnnotationPresent(Bean.class)) {
                List<Found> same = byName.computeIfAbsent(method.getName(), name -> new ArrayList<>());
                if (same.stream()
                        .noneMatch(other ->
                                other.beanName().equals(bean) && other.method().equals(method))) {
                    same.add(new Found(bean, type, method));
                }
            }
        }
        return byName;
    }

    private static boolean isPlatform(Class<?> type) {
        return type.getName().startsWith("java.") || type.getName().startsWith("org.springframework.");
    }

    private static boolean isAutoConfiguration(@Nullable Class<?> type) {
        return type != null
                && (ClassUtils.getUserClass(type).isAnnotationPresent(AutoConfiguration.class)
                        || isAutoConfiguration(type.getEnclosingClass()));
    }
}
