package io.github.aphelper.internal.entry.needed;

import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.cache.CacheManager;
import org.springframework.cache.annotation.CachingConfigurer;
import org.springframework.cache.interceptor.CacheAspectSupport;
import org.springframework.cache.interceptor.SimpleCacheResolver;

/** Spring's cache advice would create the cache manager at once, which may join a cluster. This makes it wait for the first cached call. */
record LazyCaches(ListableBeanFactory beans) implements BeanPostProcessor {
    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof CacheAspectSupport advice
                && beans.getBeanNamesForType(CachingConfigurer.class, true, false).length == 0
                && advice.getCacheResolver() == null) {
            advice.setCacheResolver(
                    call -> new SimpleCacheResolver(beans.getBean(CacheManager.class)).resolveCaches(call));
        }
        return bean;
    }
}
