package io.github.aphelper.internal.entry.service;

import io.github.aphelper.internal.command.binding.BackgroundStarter;
import io.github.aphelper.internal.core.model.BackgroundWork;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.DefaultApplicationArguments;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.ApplicationPidFileWriter;
import org.springframework.boot.context.event.SpringApplicationEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.Lifecycle;
import org.springframework.context.SmartLifecycle;
import org.springframework.context.event.ApplicationContextEvent;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.context.support.AbstractApplicationContext;
import org.springframework.context.support.DefaultLifecycleProcessor;
import org.springframework.scheduling.annotation.ScheduledAnnotationBeanPostProcessor;
import org.springframework.scheduling.config.TaskManagementConfigUtils;

/**
 * Keeps an application from starting what it starts when it serves, until a command asks for it. All beans are still
 * created. Servers and listeners are lifecycle beans, which are left out of the context's start; they are known by the
 * names of their classes, so that none of those libraries is needed.
 */
public final class HeldBackWork implements BackgroundStarter {
    private static final Map<BackgroundWork, Pattern> LIFECYCLES = Map.of(
            BackgroundWork.WEB,
                    Pattern.compile(
                            "WebServer(StartStop|GracefulShutdown)Lifecycle|ChildManagementContextInitializer|RSocketServerBootstrap|GrpcServerLifecycle"),
            BackgroundWork.SCHEDULES, Pattern.compile("SchedulerFactoryBean"),
            BackgroundWork.LISTENERS,
                    Pattern.compile(
                            "\\w*(ListenerEndpointRegistry|ListenerContainerRegistry|ListenerContainer)|StreamsBuilderFactoryBean|InputBindingLifecycle|MessageProducerSupport|AbstractPollingEndpoint"));

    private final ConfigurableApplicationContext context;
    private final Lifecycles lifecycles = new Lifecycles();
    private final Schedules schedules = new Schedules();
    private final Set<BackgroundWork> started = ConcurrentHashMap.newKeySet();

    private HeldBackWork(ConfigurableApplicationContext context) {
        this.context = context;
    }

    /** Call this once the bean definitions are known, and before any bean is created. */
    public static void install(ConfigurableApplicationContext context) {
        HeldBackWork work = new HeldBackWork(context);
        work.lifecycles.setTimeoutPerShutdownPhase(
                AsyncTasks.shutdownTimeout(context.getEnvironment()).toMillis());
        work.replace(AbstractApplicationContext.LIFECYCLE_PROCESSOR_BEAN_NAME, Lifecycles.class, work.lifecycles);
        if (context.containsBeanDefinition(TaskManagementConfigUtils.SCHEDULED_ANNOTATION_PROCESSOR_BEAN_NAME)) {
            work.replace(
                    TaskManagementConfigUtils.SCHEDULED_ANNOTATION_PROCESSOR_BEAN_NAME,
                    Schedules.class,
                    work.schedules);
        }
        context.getBeanFactory().registerSingleton(HeldBackWork.class.getName(), work);
    }

    /** The file names the live server. A command would overwrite it, and delete it at its end. */
    public static void keepPidFile(SpringApplication application) {
        for (ApplicationListener<?> listener : application.getListeners()) {
            if (listener instanceof ApplicationPidFileWriter writer) {
                writer.setTriggerEventType(NeverPublished.class);
            }
        }
    }

    abstract static class NeverPublished extends SpringApplicationEvent {
        NeverPublished(SpringApplication application, String[] args) {
            super(application, args);
        }
    }

    @Override
    public synchronized void start(BackgroundWork work) throws Exception {
        if (started.contains(work)) {
            return;
        } else if (work == BackgroundWork.RUNNERS) {
            callRunners();
        } else if (work == BackgroundWork.SCHEDULES) {
            schedules.release();
        }
        lifecycles.release(work);
        started.add(work);
    }

    /** Whether a command's {@code starts} has started anything in this context. */
    public static boolean hasStartedAny(ConfigurableApplicationContext context) {
        return context.getBeanFactory().getSingleton(HeldBackWork.class.getName()) instanceof HeldBackWork work
                && !work.started.isEmpty();
    }

    /** In Boot's order, and without the command's words, which a Batch job would take for its parameters. */
    private void callRunners() throws Exception {
        List<String> names = Stream.<Class<?>>of(ApplicationRunner.class, CommandLineRunner.class)
                .flatMap(type -> Stream.of(context.getBeanNamesForType(type)))
                .toList();
        List<Object> runners = Stream.of(context.getBeanNamesForType(Object.class))
                .filter(names::contains)
                .sorted(Comparator.comparingInt(this::orderOf))
                .map(name -> context.getBean(name))
                .toList();
        for (Object runner : runners) {
            if (runner instanceof ApplicationRunner own) {
                own.run(new DefaultApplicationArguments());
            }
            if (runner instanceof CommandLineRunner own) {
                own.run();
            }
        }
    }

    private int orderOf(String name) {
        return ((DefaultListableBeanFactory) context.getBeanFactory()).getOrder(name);
    }

    private <T> void replace(String name, Class<T> type, T bean) {
        BeanDefinitionRegistry registry = (BeanDefinitionRegistry) context.getBeanFactory();
        if (registry.containsBeanDefinition(name)) {
            registry.removeBeanDefinition(name);
        }
        RootBeanDefinition definition = new RootBeanDefinition(type, () -> bean);
        definition.setRole(BeanDefinition.ROLE_INFRASTRUCTURE);
        registry.registerBeanDefinition(name, definition);
    }

    private static @Nullable BackgroundWork kindOf(Lifecycle bean) {
        for (Class<?> type = AopProxyUtils.ultimateTargetClass(bean); type != null; type = type.getSuperclass()) {
            for (Map.Entry<BackgroundWork, Pattern> kind : LIFECYCLES.entrySet()) {
                if (kind.getValue().matcher(type.getSimpleName()).matches()) {
                    return kind.getKey();
                }
            }
        }
        return null;
    }

    private static final class Lifecycles extends DefaultLifecycleProcessor {
        /** One that is running is included, so that it is stopped as usual, whoever started it. */
        @Override
        protected Map<String, Lifecycle> getLifecycleBeans() {
            Map<String, Lifecycle> beans = super.getLifecycleBeans();
            beans.values().removeIf(bean -> kindOf(bean) != null && !bean.isRunning());
            return beans;
        }

        void release(BackgroundWork work) {
            super.getLifecycleBeans().values().stream()
                    .filter(bean -> kindOf(bean) == work
                            && bean instanceof SmartLifecycle smart
                            && smart.isAutoStartup()
                            && !bean.isRunning())
                    .sorted(Comparator.comparingInt(this::getPhase))
                    .forEach(Lifecycle::start);
        }
    }

    /**
     * Spring schedules the {@code @Scheduled} methods when the context is refreshed, so this keeps that event for
     * later.
     */
    private static final class Schedules extends ScheduledAnnotationBeanPostProcessor {
        private @Nullable ApplicationContextEvent refreshed;

        @Override
        public void onApplicationEvent(ApplicationContextEvent event) {
            if (!(event instanceof ContextRefreshedEvent)) {
                super.onApplicationEvent(event);
            } else if (event.getApplicationContext().containsLocalBean(HeldBackWork.class.getName())) {
                refreshed = event;
            }
        }

        void release() {
            if (refreshed != null) {
                super.onApplicationEvent(refreshed);
            }
        }
    }
}
