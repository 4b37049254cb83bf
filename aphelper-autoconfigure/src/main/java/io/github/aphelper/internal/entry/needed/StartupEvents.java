package io.github.aphelper.internal.entry.needed;

import io.github.aphelper.internal.run.CurrentRun;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.ExitCodeEvent;
import org.springframework.boot.availability.AvailabilityChangeEvent;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.boot.context.event.SpringApplicationEvent;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.event.ApplicationContextEvent;
import org.springframework.context.event.ApplicationEventMulticaster;
import org.springframework.context.event.ApplicationListenerMethodAdapter;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.context.event.EventListenerFactory;
import org.springframework.context.event.SimpleApplicationEventMulticaster;
import org.springframework.context.support.AbstractApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.core.PriorityOrdered;
import org.springframework.core.ResolvableType;

/**
 * Keeps the context's start-up and shutdown events from creating their listeners, and replays the start-up events to a
 * listener that is created later. Any other event creates its listeners as usual.
 */
final class StartupEvents implements EventListenerFactory, Ordered {
    /** The types of the context's start-up and shutdown events. */
    private static final List<Class<?>> OF_CONTEXT = List.of(
            ApplicationContextEvent.class,
            SpringApplicationEvent.class,
            AvailabilityChangeEvent.class,
            ExitCodeEvent.class);

    private final ConfigurableApplicationContext context;
    private final Predicate<String> isStarted;
    private final Supplier<SimpleApplicationEventMulticaster> multicasters;
    private final List<ApplicationEvent> past = new CopyOnWriteArrayList<>();
    private final List<GatedMethod> methods = new CopyOnWriteArrayList<>();
    private final Map<String, StandIn> standIns = new ConcurrentHashMap<>();

    StartupEvents(
            ConfigurableApplicationContext context,
            Predicate<String> isStarted,
            Supplier<SimpleApplicationEventMulticaster> multicasters) {
        this.context = context;
        this.isStarted = isStarted;
        this.multicasters = multicasters;
    }

    void install() {
        context.getBeanFactory().registerSingleton(StartupEvents.class.getName(), this);
        context.addApplicationListener(new Recorder());
    }

    /** Puts this factory just before Spring's default one, so that a transactional listener keeps its own factory. */
    @Override
    public int getOrder() {
        return LOWEST_PRECEDENCE - 1;
    }

    @Override
    public boolean supportsMethod(Method method) {
        return true;
    }

    @Override
    public ApplicationListener<?> createApplicationListener(String bean, Class<?> type, Method method) {
        GatedMethod listener = new GatedMethod(bean, type, method);
        methods.add(listener);
        return listener;
    }

    /**
     * Registers a stand-in for each listener bean that does not exist yet and may listen for start-up events. Spring
     * would create an {@code ApplicationListener} bean just to ask whether it supports an event.
     */
    void gateListenerBeans() {
        ConfigurableListableBeanFactory beans = context.getBeanFactory();
        for (String name : beans.getBeanNamesForType(ApplicationListener.class, true, false)) {
            String plain = BeanFactoryUtils.transformedBeanName(name);
            if (beans.containsSingleton(plain) || standIns.containsKey(plain) || !beans.containsBeanDefinition(plain)) {
                continue;
            }
            Class<?> wanted = eventOf(beans.getMergedBeanDefinition(plain).getResolvableType());
            wanted = wanted == ApplicationEvent.class
                    ? eventOf(ResolvableType.forClass(beans.getType(name, false)))
                    : wanted;
            if (wanted == ApplicationEvent.class || isOfContext(wanted)) {
                StandIn standIn = new StandIn(name, wanted);
                standIns.put(plain, standIn);
                multicaster().removeApplicationListenerBean(name);
                multicaster().addApplicationListener(standIn);
            }
        }
    }

    void created(String name) {
        StandIn standIn = standIns.remove(name);
        if (standIn != null) {
            multicaster().addApplicationListenerBean(standIn.name);
            multicaster().removeApplicationListener(standIn);
        }
    }

    /**
     * Prepares for destroyed beans to be created again. Spring has removed them from its listeners, so they are
     * registered anew.
     */
    void forget(Collection<String> names) {
        methods.stream().filter(method -> names.contains(method.bean)).forEach(method -> method.delivered.clear());
        for (String name : context.getBeanFactory().getBeanNamesForType(ApplicationListener.class, true, false)) {
            if (names.contains(BeanFactoryUtils.transformedBeanName(name))) {
                multicaster().addApplicationListenerBean(name);
            }
        }
        gateListenerBeans();
    }

    void replay(List<String> names) {
        SimpleApplicationEventMulticaster late = multicaster(names.stream()
                .filter(name -> context.getBeanFactory().getSingleton(name) instanceof ApplicationListener));
        methods.stream().filter(method -> names.contains(method.bean)).forEach(late::addApplicationListener);
        past.forEach(late::multicastEvent);
    }

    private SimpleApplicationEventMulticaster multicaster(Stream<String> listeners) {
        SimpleApplicationEventMulticaster only = multicasters.get();
        only.setBeanFactory(context.getBeanFactory());
        listeners.forEach(name -> only.addApplicationListenerBean(
                context.getBeanFactory().getSingleton(name) instanceof FactoryBean
                        ? BeanFactory.FACTORY_BEAN_PREFIX + name
                        : name));
        return only;
    }

    private ApplicationEventMulticaster multicaster() {
        return context.getBean(
                AbstractApplicationContext.APPLICATION_EVENT_MULTICASTER_BEAN_NAME, ApplicationEventMulticaster.class);
    }

    private static Class<?> eventOf(ResolvableType listener) {
        return listener.as(ApplicationListener.class).getGeneric().resolve(ApplicationEvent.class);
    }

    private static boolean isOfContext(Class<?> event) {
        return OF_CONTEXT.stream().anyMatch(type -> type.isAssignableFrom(event));
    }

    /**
     * Returns whether an event belongs to the context's start-up or shutdown. A change of availability that a command
     * publishes does not.
     */
    private static boolean isOfContext(ApplicationEvent event) {
        return event instanceof AvailabilityChangeEvent
                ? CurrentRun.get() == null
                : isOfContext(event.getClass()) || event.getClass().getName().startsWith("org.springframework.test.");
    }

    private final class Recorder implements ApplicationListener<ApplicationEvent>, PriorityOrdered {
        @Override
        public void onApplicationEvent(ApplicationEvent event) {
            if ((event instanceof ContextRefreshedEvent refreshed
                            && refreshed.getApplicationContext().equals(context))
                    || (event instanceof ApplicationStartedEvent started
                            && started.getApplicationContext().equals(context))) {
                past.add(event);
            }
        }

        @Override
        public int getOrder() {
            return HIGHEST_PRECEDENCE;
        }
    }

    /** Calls an {@code @EventListener} method, but passes it start-up and shutdown events only once its bean has started. */
    private final class GatedMethod extends ApplicationListenerMethodAdapter {
        private final String bean;

        /**
         * Prevents a second delivery. If another listener of an event creates the bean, the event comes both from
         * Spring and from the replay.
         */
        private final Set<ApplicationEvent> delivered =
                Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

        GatedMethod(String bean, Class<?> type, Method method) {
            super(bean, type, method);
            this.bean = bean;
        }

        @Override
        public void onApplicationEvent(ApplicationEvent event) {
            if (!isOfContext(event) || (isStarted.test(bean) && delivered.add(event))) {
                super.onApplicationEvent(event);
            }
        }
    }

    /** Listens in place of an {@code ApplicationListener} bean until that exists. */
    private final class StandIn implements ApplicationListener<ApplicationEvent> {
        private final String name;
        private final Class<?> wanted;

        StandIn(String name, Class<?> wanted) {
            this.name = name;
            this.wanted = wanted;
        }

        @Override
        public void onApplicationEvent(ApplicationEvent event) {
            if (wanted.isInstance(event) && !isOfContext(event) && !context.isClosed()) {
                multicaster(Stream.of(name)).multicastEvent(event);
            }
        }
    }
}
