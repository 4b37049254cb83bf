package io.github.aphelper.internal.entry.hold;

import java.util.function.BooleanSupplier;
import org.aopalliance.intercept.MethodInterceptor;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.SmartLifecycle;
import org.springframework.util.ClassUtils;

/**
 * Keeps a listener method, such as a {@code @KafkaListener}, from starting because its bean was created after the refresh. Spring then
 * registers its container with the flag "start at once". The registries share no interface, but they all name that method alike.
 *
 * @param holds says whether a container that is registered now must wait
 */
record LateContainers(BooleanSupplier holds) implements BeanPostProcessor {
    private static final String REGISTER = "registerListenerContainer";

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (!(bean instanceof SmartLifecycle) || !ClassUtils.hasAtLeastOneMethodWithName(bean.getClass(), REGISTER)) {
            return bean;
        }
        ProxyFactory proxy = new ProxyFactory(bean);
        proxy.setProxyTargetClass(true);
        proxy.addAdvice((MethodInterceptor) call -> {
            @Nullable Object[] arguments = call.getArguments();
            int last = arguments.length - 1;
            if (call.getMethod().getName().equals(REGISTER)
                    && arguments[last] instanceof Boolean
                    && holds.getAsBoolean()) {
                arguments[last] = false;
            }
            return call.proceed();
        });
        return proxy.getProxy(bean.getClass().getClassLoader());
    }
}
