package io.github.aphelper.internal.entry.hold;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.stream.Stream;
import org.springframework.aot.hint.ExecutableMode;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.support.ClassHintUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;
import org.springframework.util.ClassUtils;

/** Registers, for a native image, the proxies and classes with which a command holds back work. */
public final class HoldHints {
    private HoldHints() {}

    public static void register(RuntimeHints hints, ConfigurableListableBeanFactory beans, Environment environment) {
        ClassLoader classes = beans.getBeanClassLoader();
        registerProxy(hints, ConfigurableListableBeanFactory.class);
        KnownBeans.presentTypes().forEach(type -> hints.reflection().registerType(type));
        Stream.of("hold-back", "allow")
                .flatMap(key -> Stream.of(requireNonNull(Binder.get(environment)
                        .bind("aphelper.service." + key, String[].class)
                        .orElse(new String[0]))))
                .forEach(entry -> hints.reflection().registerTypeIfPresent(classes, entry));
        if (ClassUtils.isPresent("org.quartz.Scheduler", classes)) {
            registerProxy(hints, ClassUtils.resolveClassName("org.quartz.Scheduler", classes));
            hints.reflection()
                    .registerType(DeferredQuartz.GuardingFactory.class, MemberCategory.INVOKE_DECLARED_CONSTRUCTORS);
        }
        Collection<Class<?>> types = KnownBeans.declaredTypes(beans).values();
        // With aphelper.beans=needed, Spring's own beans get the servlet context late, through their setter.
        types.stream()
                .filter(type -> ClassUtils.getAllInterfacesForClassAsSet(type).stream()
                        .anyMatch(HoldHints::takesServletContext))
                .flatMap(type -> Stream.of(type.getMethods()))
                .filter(method -> method.getName().equals("setServletContext"))
                .forEach(setter -> hints.reflection().registerMethod(setter, ExecutableMode.INVOKE));
        types.stream().filter(LateContainers::isRegistry).forEach(registry -> {
            ClassHintUtils.registerProxyIfNecessary(LateContainers.generateProxyClass(registry), hints);
            hints.reflection().registerType(registry, MemberCategory.INVOKE_PUBLIC_METHODS);
        });
    }

    private static boolean takesServletContext(Class<?> implemented) {
        return implemented.getName().equals("org.springframework.web.context.ServletContextAware");
    }

    private static void registerProxy(RuntimeHints hints, Class<?> type) {
        hints.proxies().registerJdkProxy(type);
        hints.reflection().registerType(type, MemberCategory.INVOKE_PUBLIC_METHODS);
    }
}
