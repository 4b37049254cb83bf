package io.github.aphelper.internal.command.binding;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.model.MethodName;
import io.github.aphelper.internal.core.model.Place;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.autoproxy.AutoProxyUtils;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport;
import org.springframework.context.annotation.Bean;
import org.springframework.core.BridgeMethodResolver;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;

/** Finds the methods that a definition names, from bean definitions alone: no bean is created. */
final class BeanMethods {
    private final ConfigurableListableBeanFactory beans;
    private final List<Diagnostic> errors;
    private final Set<Diagnostic> absences = Collections.newSetFromMap(new IdentityHashMap<>());
    private @Nullable Map<String, List<Found>> own;

    /** A public method of a bean. */
    record Found(String beanName, Class<?> beanType, Method method) {}

    BeanMethods(ConfigurableListableBeanFactory beans, List<Diagnostic> errors) {
        this.beans = beans;
        this.errors = errors;
    }

    /** Returns the method's name as in the source. Kotlin appends a hash to the name if the signature has a value class. */
    static String nameOf(Method method) {
        int hash = method.getName().indexOf('-');
        return hash < 0 ? method.getName() : method.getName().substring(0, hash);
    }

    /**
     * Returns the overloads with that name, which must all belong to one bean. Otherwise it records an error and
     * returns none.
     */
    List<Found> find(MethodName name) {
        String bean = name.bean() == null ? null : orItsMock(name.bean());
        Class<?> type = bean == null
                ? null
                : typeOf(
                        bean,
                        name.place(),
                        candidate -> Stream.of(candidate.getMethods())
                                .anyMatch(method -> nameOf(method).equals(name.method())));
        if (bean != null && type == null) {
            return List.of();
        }
        Map<String, List<Found>> known =
                bean == null || type == null ? own() : collect(bean, type, new HashMap<>(), true);
        List<Found> found = known.getOrDefault(name.method(), List.of());
        List<String> spellings = found.stream()
                .map(one -> one.beanName() + "." + name.method())
                .distinct()
                .sorted()
                .toList();
        if (spellings.size() == 1) {
            return found;
        } else if (found.isEmpty()) {
            String message = bean == null
                    ? "no bean of the application has a public method '" + name.method() + "'"
                    : "the bean '" + bean + "' has no public method '" + name.method() + "'";
            boolean hidden = type != null && ReflectionUtils.findMethod(type, name.method(), (Class<?>[]) null) != null;
            String nearest = Diagnostic.nearest(name.method(), new TreeSet<>(known.keySet()));
            errors.add(new Diagnostic(
                    name.place(),
                    message,
                    hidden
                            ? "make it a public instance method"
                            : bean == null && !nearest.startsWith("did you mean")
                                    ? "add it to a bean, or make its class a @Component"
                                    : nearest.isEmpty() ? "add it to a bean" : nearest));
            if (bean == null) {
                absences.add(errors.get(errors.size() - 1));
            }
        } else {
            errors.add(new Diagnostic(
                    name.place(), "'" + name + "' is ambiguous", "write one of: " + String.join(", ", spellings)));
        }
        return List.of();
    }

    /**
     * Returns the name of the bean, or of the mock that stands in for it. If a test's {@code @MockitoBean} has no bean
     * to replace, Spring names the mock after its class: {@code com.example.Greeter#0}.
     */
    private String orItsMock(String bean) {
        return bean.isEmpty() || beans.containsBean(bean)
                ? bean
                : mocks().filter(mock -> StringUtils.uncapitalize(mock.replaceFirst(".*[.$](.*)#0", "$1"))
                                .equals(bean))
                        .findFirst()
                        .orElse(bean);
    }

    private Stream<String> mocks() {
        return Stream.of(beans.getBeanDefinitionNames())
                .filter(name -> name.endsWith("#0") && beans.containsSingleton(name));
    }

    /**
     * Returns the class behind a bean's proxies. If there is no such bean, it records an error and returns null. The
     * error suggests only beans whose class passes {@code couldServe}.
     */
    @Nullable
    Class<?> typeOf(String bean, Place place, Predicate<Class<?>> couldServe) {
        Class<?> type = !bean.isEmpty() && beans.containsBean(bean) ? typeOf(bean) : null;
        if (type == null) {
            Map<String, Class<?>> candidates = ownBeans();
            candidates.values().removeIf(couldServe.negate());
            String nearest = Diagnostic.nearest(bean, candidates.keySet());
            errors.add(new Diagnostic(
                    place,
                    "no bean named '" + bean + "'" + whyAbsent(bean),
                    mocks().map(this::typeOf).anyMatch(mock -> mock != null && couldServe.test(mock))
                            ? "if a mock stands for it, give the mock that name: @MockitoBean(name = \"" + bean + "\")"
                            : nearest.isEmpty() ? "declare it as a @Component or a @Bean" : nearest));
            absences.add(errors.get(errors.size() - 1));
        }
        return type;
    }

    /** Returns whether an error only reports a missing bean, which may exist in another configuration. */
    boolean isAbsence(Diagnostic fault) {
        return absences.contains(fault);
    }

    /** Describes the {@code @Conditional} that kept Boot from creating the bean, or returns an empty string. */
    private String whyAbsent(String bean) {
        ConditionEvaluationReport report = ConditionEvaluationReport.find(beans);
        return Stream.ofNullable(report)
                .flatMap(found -> found.getConditionAndOutcomesBySource().entrySet().stream())
                .filter(source -> source.getKey().replaceFirst(".*[.$#]", "").equalsIgnoreCase(bean))
                .flatMap(source -> source.getValue().stream())
                .filter(condition -> !condition.getOutcome().isMatch())
                .map(condition -> " (" + condition.getOutcome().getMessage() + ")")
                .findFirst()
                .orElse("");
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

    /** Returns the application's own beans: those that neither Spring nor an auto-configuration has declared. */
    private Map<String, Class<?>> ownBeans() {
        Map<String, Class<?>> types = new TreeMap<>();
        for (String bean : beans.getBeanDefinitionNames()) {
            BeanDefinition definition = beans.getBeanDefinition(bean);
            if (definition.getRole() != BeanDefinition.ROLE_APPLICATION
                    || definition.isAbstract()
                    || ScopedProxyUtils.isScopedTarget(bean)) {
                continue;
            }
            // Boot has many beans, so skipping them by name saves the time to resolve their types.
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

    /** Returns the configuration class that declares a bean, or else the bean's own class. */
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
                List<Found> same = byName.computeIfAbsent(nameOf(method), name -> new ArrayList<>());
                // Interfaces may declare one method again with narrower types, as repositories do with findAll().
                Found twin = same.stream()
                        .filter(other -> other.beanName().equals(bean)
                                && parameterTypes(other.method(), type).equals(parameterTypes(method, type)))
                        .findFirst()
                        .orElse(null);
                if (twin == null
                        || (twin.method().getDeclaringClass().isAssignableFrom(declarer)
                                || !method.getReturnType()
                                        .isAssignableFrom(twin.method().getReturnType()))) {
                    same.remove(twin);
                    same.add(new Found(bean, type, method));
                }
            }
        }
        return byName;
    }

    private static List<Class<?>> parameterTypes(Method method, Class<?> owner) {
        return IntStream.range(0, method.getParameterCount())
                .<Class<?>>mapToObj(
                        i -> ResolvableType.forMethodParameter(method, i, owner).toClass())
                .toList();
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
