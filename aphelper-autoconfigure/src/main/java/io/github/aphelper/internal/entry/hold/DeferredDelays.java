package io.github.aphelper.internal.entry.hold;

import io.github.aphelper.internal.core.model.BackgroundWork;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.event.ApplicationEventMulticaster;
import org.springframework.context.support.AbstractApplicationContext;
import org.springframework.integration.handler.DelayHandler;

/**
 * Holds back Spring Integration's delayers. When the context is refreshed, each would release the messages that the
 * server has stored.
 */
record DeferredDelays(ConfigurableApplicationContext context) implements DeferredWork {
    @Override
    public void beforeRefreshEvent() {
        ApplicationEventMulticaster events = context.getBean(
                AbstractApplicationContext.APPLICATION_EVENT_MULTICASTER_BEAN_NAME, ApplicationEventMulticaster.class);
        delayers().forEach((name, delayer) -> {
            events.removeApplicationListenerBean(name);
            events.removeApplicationListener(delayer);
        });
    }

    @Override
    public boolean beginsOnEvent(Object bean) {
        return bean instanceof DelayHandler;
    }

    @Override
    public BackgroundWork kind() {
        return BackgroundWork.LISTENERS;
    }

    @Override
    public Map<String, Class<?>> beans() {
        Map<String, Class<?>> beans = new LinkedHashMap<>();
        delayers().keySet().forEach(name -> beans.put(name, DelayHandler.class));
        return beans;
    }

    @Override
    public void start() {
        delayers().values().forEach(DelayHandler::reschedulePersistedMessages);
    }

    private Map<String, DelayHandler> delayers() {
        return Stream.of(context.getBeanNamesForType(DelayHandler.class, false, false))
                .filter(context.getBeanFactory()::containsSingleton)
                .collect(Collectors.toMap(name -> name, name -> context.getBean(name, DelayHandler.class)));
    }
}
