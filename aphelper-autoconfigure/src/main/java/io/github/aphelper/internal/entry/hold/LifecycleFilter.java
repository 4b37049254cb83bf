package io.github.aphelper.internal.entry.hold;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.command.execution.Settings;
import java.lang.reflect.Proxy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.commons.logging.LogFactory;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.BeanFactoryAware;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.Lifecycle;
import org.springframework.context.LifecycleProcessor;
import org.springframework.context.support.AbstractApplicationContext;
import org.springframework.context.support.DefaultLifecycleProcessor;

/**
 * Keeps the context from starting some lifecycle beans. The application's own {@code lifecycleProcessor} stays in
 * charge, with its timeouts and overrides: it is given a view of the bean factory in which those beans are missing.
 *
 * @param onlyExisting whether the view also hides beans that do not exist yet, so that Spring does not create them
 * @param hidden supplies the names of the beans that must not start
 */
record LifecycleFilter(ConfigurableApplicationContext context, boolean onlyExisting, Supplier<Set<String>> hidden)
        implements BeanPostProcessor {
    private static final String NAME = AbstractApplicationContext.LIFECYCLE_PROCESSOR_BEAN_NAME;

    void install() {
        if (!context.containsLocalBean(NAME)) {
            context.getBeanFactory().registerSingleton(NAME, standardProcessor());
        }
        context.getBeanFactory().addBeanPostProcessor(this);
    }

    @Override
    public Object postProcessBeforeInitialization(Object bean, String name) {
        if (!name.equals(NAME)) {
            return bean;
        } else if (bean instanceof BeanFactoryAware processor) {
            processor.setBeanFactory(view());
            return bean;
        }
        LogFactory.getLog(LifecycleFilter.class)
                .warn(
                        "The lifecycleProcessor is not BeanFactoryAware, so it cannot be kept from starting listeners and servers. Commands use Spring's default one instead");
        return standardProcessor();
    }

    private LifecycleProcessor standardProcessor() {
        DefaultLifecycleProcessor processor = new DefaultLifecycleProcessor();
        processor.setTimeoutPerShutdownPhase(
                Settings.shutdownTimeout(context.getEnvironment()).toMillis());
        processor.setBeanFactory(view());
        return processor;
    }

    ConfigurableListableBeanFactory view() {
        ConfigurableListableBeanFactory beans = context.getBeanFactory();
        return (ConfigurableListableBeanFactory) Proxy.newProxyInstance(
                BeanFactory.class.getClassLoader(),
                new Class<?>[] {ConfigurableListableBeanFactory.class},
                (self, method, arguments) -> switch (method.getName()) {
                    case "getBeanNamesForType" ->
                        visible(List.of((String[]) requireNonNull(
                                        AopUtils.invokeJoinpointUsingReflection(beans, method, arguments))))
                                .toArray(String[]::new);
                    case "getBeansOfType" -> {
                        Map<String, Object> found = new LinkedHashMap<>();
                        visible(List.of(beans.getBeanNamesForType((Class<?>) arguments[0], false, false)))
                                .forEach(name -> found.put(name, beans.getBean(name)));
                        yield found;
                    }
                    default -> AopUtils.invokeJoinpointUsingReflection(beans, method, arguments);
                });
    }

    private List<String> visible(List<String> names) {
        Set<String> hiddenNames = context.isClosed() ? Set.of() : hidden.get();
        return names.stream()
                .filter(name -> !onlyExisting
                        || context.getBeanFactory().containsSingleton(BeanFactoryUtils.transformedBeanName(name)))
                .filter(name -> !hiddenNames.contains(BeanFactoryUtils.transformedBeanName(name)))
                .toList();
    }

    /** Starts these beans as a refresh would: by phase, and each after those that it depends on. */
    static void start(Map<String, Lifecycle> beans, BeanFactory factory) {
        DefaultLifecycleProcessor processor = new DefaultLifecycleProcessor() {
            @Override
            protected Map<String, Lifecycle> getLifecycleBeans() {
                return new LinkedHashMap<>(beans);
            }
        };
        processor.setBeanFactory(factory);
        processor.onRefresh();
    }
}
