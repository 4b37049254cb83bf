package io.github.aphelper.internal.entry.needed;

import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.cache.CacheManager;
import org.springframework.cache.annotation.CachingConfigurer;
import org.springframework.cache.interceptor.CacheAspectSupport;
import org.springframework.cache.interceptor.SimpleCacheResolver;

/**
 * Delays the creation of the cache manager until the first cached call. Spring's cache advice would create it at once,
 * and it may join a cluster.
 */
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
