package io.github.aphelper.internal.entry.hold;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.ApplicationListener;
import org.springframework.context.SmartLifecycle;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.util.ClassUtils;

/**
 * Keeps a listener method, such as a {@code @KafkaListener}, from starting because its bean was created after the refresh. Spring then
 * registers its container with the flag "start at once". The registries share no interface, but they all name that method alike.
 *
 * @param holds says whether a container that is registered now must wait
 */
record LateContainers(BooleanSupplier holds) implements BeanPostProcessor {
    private static final String REGISTER = "registerListenerContainer";

    static boolean isRegistry(Class<?> type) {
        return SmartLifecycle.class.isAssignableFrom(type) && ClassUtils.hasAtLeastOneMethodWithName(type, REGISTER);
    }

    /** A native image cannot generate a class, so the AOT step calls this, and Spring keeps the class. */
    static Class<?> generateProxyClass(Class<?> registry) {
        ProxyFactory proxy = new ProxyFactory(ClassUtils.getAllInterfacesForClass(registry));
        proxy.setTargetClass(registry);
        proxy.setProxyTargetClass(true);
        proxy.addAdvice((MethodInterceptor) MethodInvocation::proceed);
        return proxy.getProxyClass(registry.getClassLoader());
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (!isRegistry(bean.getClass())) {
            return bean;
        }
        ProxyFactory proxy = new ProxyFactory(bean);
        proxy.setProxyTargetClass(true);
        // Once it knows of the refresh, RabbitMQ's registry warns of each new container. So it learns of that when it
        // is started.
        AtomicReference<@Nullable ContextRefreshedEvent> withheld = new AtomicReference<>();
        proxy.addAdvice((MethodInterceptor) call -> {
            @Nullable Object[] arguments = call.getArguments();
            int last = arguments.length - 1;
            if (call.getMethod().getName().equals(REGISTER)
                    && arguments[last] instanceof Boolean
                    && holds.getAsBoolean()) {
                arguments[last] = false;
            } else if (last == 0 && arguments[0] instanceof ContextRefreshedEvent event) {
                withheld.compareAndSet(null, event);
                return null;
            } else if (call.getMethod().getName().equals("start")) {
                deliver(withheld.getAndSet(null), bean);
            }
            return call.proceed();
        });
        return proxy.getProxy(bean.getClass().getClassLoader());
    }

    @SuppressWarnings("unchecked")
    private static void deliver(@Nullable ContextRefreshedEvent event, Object registry) {
        if (event != null) {
            ((ApplicationListener<ContextRefreshedEvent>) registry).onApplicationEvent(event);
        }
    }
}
