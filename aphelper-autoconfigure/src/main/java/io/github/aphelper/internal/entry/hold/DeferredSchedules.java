package io.github.aphelper.internal.entry.hold;

import io.github.aphelper.internal.core.model.BackgroundWork;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.event.ApplicationContextEvent;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.scheduling.annotation.ScheduledAnnotationBeanPostProcessor;
import org.springframework.scheduling.annotation.SchedulingConfigurer;
import org.springframework.scheduling.config.TaskManagementConfigUtils;

/**
 * Replaces Spring's processor of {@code @Scheduled} methods. Spring schedules them at the context's refresh event, and
 * this class saves that event until a command asks for the schedules.
 */
final class DeferredSchedules extends ScheduledAnnotationBeanPostProcessor implements DeferredWork {
    private static final String NAME = TaskManagementConfigUtils.SCHEDULED_ANNOTATION_PROCESSOR_BEAN_NAME;

    private final ConfigurableApplicationContext context;
    private final Set<Object> scheduled =
            Collections.synchronizedSet(Collections.newSetFromMap(new IdentityHashMap<>()));
    private final Map<String, Class<?>> beans = Collections.synchronizedMap(new LinkedHashMap<>());
    private @Nullable ApplicationContextEvent refreshed;

    DeferredSchedules(ConfigurableApplicationContext context) {
        this.context = context;
    }

    /** Replaces Spring's processor, if the application has enabled scheduling. */
    void install() {
        if (context.containsBeanDefinition(NAME)
                && context.getBeanFactory() instanceof BeanDefinitionRegistry registry) {
            RootBeanDefinition definition = new RootBeanDefinition(DeferredSchedules.class, () -> this);
            definition.setRole(BeanDefinition.ROLE_INFRASTRUCTURE);
            registry.removeBeanDefinition(NAME);
            registry.registerBeanDefinition(NAME, definition);
        }
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        Object result = super.postProcessAfterInitialization(bean, name);
        if (scheduled.remove(bean) || bean instanceof SchedulingConfigurer) {
            beans.put(name, KnownBeans.typeOf(bean));
        }
        return result;
    }

    @Override
    protected void processScheduled(Scheduled annotation, Method method, Object bean) {
        scheduled.add(bean);
        super.processScheduled(annotation, method, bean);
    }

    @Override
    public void onApplicationEvent(ApplicationContextEvent event) {
        if (!(event instanceof ContextRefreshedEvent)) {
            super.onApplicationEvent(event);
        } else if (event.getApplicationContext().equals(context)) {
            refreshed = event;
        }
    }

    @Override
    public BackgroundWork kind() {
        return BackgroundWork.SCHEDULES;
    }

    @Override
    public Map<String, Class<?>> beans() {
        return beans;
    }

    @Override
    public void start() {
        if (refreshed != null) {
            super.onApplicationEvent(refreshed);
        }
    }
}
