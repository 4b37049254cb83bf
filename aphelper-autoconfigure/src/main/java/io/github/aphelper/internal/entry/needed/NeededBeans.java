package io.github.aphelper.internal.entry.needed;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.run.CurrentRun;
import io.github.aphelper.internal.terminal.Registration;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.beans.factory.BeanFactoryInitializer;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.CommandLineRunner;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.Lifecycle;
import org.springframework.context.event.SimpleApplicationEventMulticaster;
import org.springframework.context.weaving.LoadTimeWeaverAware;
import org.springframework.util.ClassUtils;

/**
 * Lets the context refresh with every bean lazy. A bean that is created afterwards goes through the steps that it has
 * missed, in Spring's order: the database's migrations, {@code afterSingletonsInstantiated}, its lifecycle start, and
 * the start-up events.
 */
public final class NeededBeans implements BeanFactoryInitializer<DefaultListableBeanFactory> {
    private static final String EAGER_BEAN = "aphelperNeededBeans";

    /** This post-processor would create every endpoint of Spring Integration, only to give it metrics. */
    private static final String INTEGRATION_METRICS =
            "org.springframework.integration.config.IntegrationManagementConfigurer";

    private final ConfigurableApplicationContext context;
    private final DefaultListableBeanFactory beans;
    private final Starter starter;
    private final StartupEvents events;
    private final Migrations migrations;

    /** The beans that have been started, or that a thread is starting. */
    private final Set<String> claimed = ConcurrentHashMap.newKeySet();

    /**
     * The starts that are in progress. They are tracked without a lock, which would deadlock with Spring's lock for
     * singletons.
     */
    private final Set<Start> starting = ConcurrentHashMap.newKeySet();

    /**
     * One thread's start of new beans. Beans that are created meanwhile join {@code awaitingEvents}, so that one
     * listener returns before the next is called.
     */
    private record Start(Thread thread, CompletableFuture<Boolean> ended, Queue<String> awaitingEvents) {}

    private Registration hidden = () -> {};
    private volatile boolean refreshed;
    private volatile @Nullable Thread creating;

    /** Decides which background work a newly created bean may start. */
    public interface Starter {
        /** Starts the lifecycle beans among these, apart from those that are held back. */
        void startLate(Set<String> names);

        /**
         * Returns whether the start-up events must be withheld from this bean, because they would start work that is
         * held back.
         */
        boolean withholdsEvents(Object bean);

        SimpleApplicationEventMulticaster newMulticaster();
    }

    private NeededBeans(ConfigurableApplicationContext context, Starter starter, boolean onlyLooks) {
        this.context = context;
        this.beans = (DefaultListableBeanFactory) context.getBeanFactory();
        this.starter = starter;
        this.events = new StartupEvents(context, claimed::contains, starter::newMulticaster);
        this.migrations = new Migrations(beans, context.getEnvironment(), onlyLooks);
    }

    /**
     * Installs lazy creation. Call this once the bean definitions are known, and before any bean is created. With
     * {@code onlyLooks}, no migration runs.
     */
    public static NeededBeans install(ConfigurableApplicationContext context, Starter starter, boolean onlyLooks) {
        NeededBeans needed = new NeededBeans(context, starter, onlyLooks);
        needed.events.install();
        if (ClassUtils.isPresent(INTEGRATION_METRICS, context.getClassLoader())) {
            needed.hidden = Definitions.hide(
                    needed.beans, ClassUtils.resolveClassName(INTEGRATION_METRICS, context.getClassLoader()));
        }
        needed.beans.addBeanPostProcessor(new LazyCaches(needed.beans));
        if (ClassUtils.isPresent("jakarta.servlet.ServletContext", context.getClassLoader())
                && ClassUtils.isPresent("org.springframework.boot.web.server.WebServer", context.getClassLoader())
                && ClassUtils.isPresent(
                        "org.springframework.web.context.ServletContextAware", context.getClassLoader())) {
            IdleWebServer.install(context);
        }
        needed.beans.registerSingleton(NeededBeans.class.getName(), needed);
        return needed;
    }

    /**
     * Makes all beans lazy. Spring calls this after the application's own initializers, just before it would create all
     * beans.
     */
    @Override
    public void initialize(DefaultListableBeanFactory factory) {
        hidden.close();
        for (String name : beans.getBeanDefinitionNames()) {
            if (!beans.containsSingleton(name)) {
                Definitions.change(beans, name, NeededBeans::makeLazy);
                beans.addSingletonCallback(name, bean -> created(name, bean));
            }
        }
        migrations.prepare();
        events.gateListenerBeans();
        // Spring creates the LoadTimeWeaverAware beans next, lazy or not, and JPA's factory is one of them. So they are
        // hidden until Spring creates the one eager bean, which happens just afterwards.
        if (!beans.containsBean(ConfigurableApplicationContext.LOAD_TIME_WEAVER_BEAN_NAME)) {
            hidden = Definitions.hide(beans, LoadTimeWeaverAware.class);
            beans.registerBeanDefinition(EAGER_BEAN, new RootBeanDefinition(Boolean.class, () -> {
                hidden.close();
                return true;
            }));
            Definitions.change(beans, EAGER_BEAN, definition -> definition.setAutowireCandidate(false));
        }
    }

    private static void makeLazy(AbstractBeanDefinition definition) {
        definition.setLazyInit(true);
        definition.setBackgroundInit(false);
    }

    /** Marks the existing beans as started. Call this when Spring is about to start them. */
    public void refreshing() {
        if (!refreshed) {
            claimed.addAll(List.of(beans.getSingletonNames()));
            Stream.of(beans.getSingletonNames()).forEach(name -> migrations.created(beans.getSingleton(name)));
            refreshed = true;
        }
    }

    /**
     * Creates these beans, and returns when all existing beans have started. This runs outside the command's run, so
     * that a cancellation cannot interrupt it.
     */
    public synchronized void create(Collection<String> names) {
        CurrentRun.runForProcess(() -> {
            creating = Thread.currentThread();
            try {
                names.stream().filter(beans::isSingleton).forEach(beans::getBean);
            } catch (BeansException failure) {
                discard(Stream.of(beans.getSingletonNames())
                        .filter(name -> !claimed.contains(name))
                        .toList());
                throw failure;
            } finally {
                creating = null;
            }
            startNewBeans();
        });
        starting.stream()
                .filter(start -> !start.thread().equals(Thread.currentThread()))
                .forEach(start -> start.ended().join());
    }

    /** Keeps Boot from finding the runners that do not exist yet, until the result is closed. */
    public Registration hideRunners() {
        return Definitions.hide(beans, ApplicationRunner.class, CommandLineRunner.class);
    }

    /**
     * Handles a newly created singleton. A command may look a bean up at any time, and the bean is then started before
     * the command gets it.
     */
    @SuppressWarnings("ReferenceEquality")
    private void created(String name, Object bean) {
        events.created(name);
        migrations.created(bean);
        if (refreshed && creating != Thread.currentThread() && !context.isClosed() && !isCreatingBeans()) {
            CurrentRun.runForProcess(this::startNewBeans);
        }
    }

    public boolean isCreatingBeans() {
        return Stream.of(beans.getBeanDefinitionNames()).anyMatch(beans::isSingletonCurrentlyInCreation);
    }

    /** Destroys the beans of a failed start, as a failed refresh would. Only a command that needs them then tries again. */
    private void discard(Collection<String> names) {
        Set<String> gone = new HashSet<>(List.of(beans.getSingletonNames()));
        for (String name : names) {
            if (beans.getSingleton(name) instanceof Lifecycle bean && bean.isRunning()) {
                bean.stop();
            }
            beans.destroySingleton(name);
        }
        gone.removeIf(beans::containsSingleton);
        claimed.removeAll(gone);
        events.forget(gone);
        migrations.reset();
    }

    private void startNewBeans() {
        Set<String> fresh = new LinkedHashSet<>();
        Optional<Start> outer = starting.stream()
                .filter(other -> other.thread().equals(Thread.currentThread()))
                .findAny();
        Start start = new Start(
                Thread.currentThread(),
                new CompletableFuture<>(),
                outer.map(Start::awaitingEvents).orElseGet(ArrayDeque::new));
        starting.add(start);
        try {
            Stream.of(beans.getSingletonNames()).filter(claimed::add).forEach(fresh::add);
            migrations.runIfDue();
            for (String name : fresh) {
                if (beans.getSingleton(name) instanceof SmartInitializingSingleton bean) {
                    bean.afterSingletonsInstantiated();
                }
            }
            if (!fresh.isEmpty()) {
                starter.startLate(fresh);
                start.awaitingEvents().addAll(fresh);
            }
            while (outer.isEmpty() && !start.awaitingEvents().isEmpty()) {
                List<String> names = List.copyOf(start.awaitingEvents());
                start.awaitingEvents().clear();
                fresh.addAll(names);
                events.replay(names.stream()
                        .filter(name -> beans.containsSingleton(name)
                                && !starter.withholdsEvents(requireNonNull(beans.getSingleton(name))))
                        .toList());
            }
        } catch (RuntimeException failure) {
            discard(fresh);
            // Spring would swallow an IllegalStateException from a singleton's callback.
            throw failure instanceof BeanCreationException
                    ? failure
                    : new BeanCreationException("a bean did not start", failure);
        } finally {
            starting.remove(start);
            start.ended().complete(true);
        }
    }
}
