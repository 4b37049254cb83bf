package io.github.aphelper.internal.entry.hold;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.command.binding.BackgroundStarter;
import io.github.aphelper.internal.command.execution.ContextWarnings;
import io.github.aphelper.internal.command.execution.HiddenFlag;
import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.command.execution.Settings;
import io.github.aphelper.internal.core.model.BackgroundWork;
import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.entry.needed.NeededBeans;
import io.github.aphelper.internal.terminal.Registration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.ApplicationPidFileWriter;
import org.springframework.boot.context.event.SpringApplicationEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.Lifecycle;
import org.springframework.context.event.SimpleApplicationEventMulticaster;
import org.springframework.util.ClassUtils;

/**
 * Keeps a command from taking the work of a live server: it opens no port, fires no schedule and consumes no message, until its
 * {@code starts} key asks for that. Most such work begins when Spring starts a lifecycle bean, which
 * {@link LifecycleFilter} prevents. Each other way has a {@link DeferredWork}. The same holds for a bean that {@link NeededBeans} lets a command create later.
 */
public final class HeldBackWork implements BackgroundStarter, ContextWarnings, NeededBeans.Starter {
    private final ConfigurableApplicationContext context;
    private final Settings settings;
    private final @Nullable HiddenFlag flag;
    private final List<DeferredWork> deferred = new ArrayList<>();
    private final Set<BackgroundWork> started = ConcurrentHashMap.newKeySet();

    /** Creates beans on demand. It is null if the context creates all beans at start-up. */
    private @Nullable NeededBeans needed;

    private @Nullable ThreadWatch threads;

    private HeldBackWork(ConfigurableApplicationContext context, Settings settings, @Nullable HiddenFlag flag) {
        this.context = context;
        this.settings = settings;
        this.flag = flag;
    }

    /**
     * Makes the context hold its background work back. Call this once the bean definitions are known, and before any
     * bean is created.
     */
    public static void install(
            ConfigurableApplicationContext context, Settings settings, @Nullable HiddenFlag flag, boolean onlyNeeded) {
        HeldBackWork work = new HeldBackWork(context, settings, flag);
        work.threads = flag == HiddenFlag.STARTUP ? ThreadWatch.install(context.getBeanFactory()) : null;
        if (onlyNeeded) {
            NeededBeans needed = NeededBeans.install(context, work, flag != null && flag.onlyLooks());
            work.needed = needed;
            context.getBeanFactory()
                    .addBeanPostProcessor(new LateContainers(
                            () -> !work.started.contains(BackgroundWork.LISTENERS) && needed.isCreatingBeans()));
        }
        DeferredSchedules schedules = new DeferredSchedules(context);
        schedules.install();
        work.deferred.add(schedules);
        work.deferred.add(new DeferredRunners((DefaultListableBeanFactory) context.getBeanFactory()));
        if (ClassUtils.isPresent("org.quartz.Scheduler", context.getClassLoader())
                && ClassUtils.isPresent(
                        "org.springframework.scheduling.quartz.SchedulerFactoryBean", context.getClassLoader())) {
            work.deferred.add(DeferredQuartz.install(context));
        }
        if (ClassUtils.isPresent("org.springframework.integration.handler.DelayHandler", context.getClassLoader())) {
            work.deferred.add(new DeferredDelays(context));
        }
        if (DeferredEvents.isNeeded(context)) {
            work.deferred.add(new DeferredEvents(context).install());
        }
        new LifecycleFilter(context, onlyNeeded, work::hiddenBeans).install();
        context.getBeanFactory().registerSingleton(HeldBackWork.class.getName(), work);
    }

    /** Returns the context's instance, or null if the context holds nothing back. */
    public static @Nullable HeldBackWork of(ConfigurableApplicationContext context) {
        return (HeldBackWork) context.getBeanFactory().getSingleton(HeldBackWork.class.getName());
    }

    /** Whether a command's {@code starts} has started anything in this context. */
    public static boolean hasStartedAny(ConfigurableApplicationContext context) {
        HeldBackWork work = of(context);
        return work != null && !work.started.isEmpty();
    }

    /**
     * Keeps Boot from writing the PID file, which belongs to the live server. A command would overwrite it, and delete
     * it on exit.
     */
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

    /**
     * Returns the lifecycle beans that Spring must not start. It is called once all beans exist. A bean that is already
     * running stays visible, so that it is stopped as usual.
     */
    private Set<String> hiddenBeans() {
        deferred.forEach(DeferredWork::beforeRefreshEvent);
        Set<String> hidden = lifecycleBeans().values().stream()
                .filter(bean -> !bean.lifecycle().isRunning() && mustWait(bean))
                .map(LifecycleBean::name)
                .collect(Collectors.toSet());
        if (needed != null) {
            needed.refreshing();
        }
        return hidden;
    }

    private boolean mustWait(LifecycleBean bean) {
        return (bean.work() != null && !started.contains(bean.work()))
                || flag == HiddenFlag.STARTUP
                || (flag == HiddenFlag.CHECK && bean.verdict() == LifecycleBean.Verdict.UNKNOWN);
    }

    @Override
    public boolean createsOnlyNeeded() {
        return needed != null;
    }

    @Override
    public void create(List<String> beans) {
        requireNonNull(needed).create(beans);
    }

    @Override
    public void createBeansOf(BackgroundWork kind) {
        if (needed != null) {
            needed.create(WorkBeans.of(
                    kind,
                    context.getBeanFactory(),
                    settings.properties().service().holdBack()));
        }
    }

    /**
     * Starts the lifecycle beans that were created after the refresh. Plain lifecycle beans are passed along too,
     * because Spring starts one if another bean depends on it.
     */
    @Override
    public void startLate(Set<String> names) {
        Map<String, Lifecycle> beans = new LinkedHashMap<>();
        lifecycleBeans().values().stream()
                .filter(bean -> (names.contains(bean.name()) || !bean.startsByItself())
                        && !mustWait(bean)
                        && !bean.lifecycle().isRunning())
                .forEach(bean -> beans.put(bean.name(), bean.lifecycle()));
        if (!Collections.disjoint(beans.keySet(), names)) {
            LifecycleFilter.start(beans, context.getBeanFactory());
        }
    }

    @Override
    public boolean withholdsEvents(Object bean) {
        return deferred.stream().anyMatch(work -> !started.contains(work.kind()) && work.beginsOnEvent(bean));
    }

    @Override
    public SimpleApplicationEventMulticaster newMulticaster() {
        return threads == null ? new SimpleApplicationEventMulticaster() : threads.newMulticaster();
    }

    /** Keeps Boot from creating runners that no command has needed, until the result is closed. */
    public Registration hideUnneededRunners() {
        return needed == null ? () -> {} : needed.hideRunners();
    }

    @Override
    public synchronized void start(BackgroundWork kind) throws Exception {
        if (started.contains(kind)) {
            return;
        }
        createBeansOf(kind);
        // Quartz's jobs are stored before it starts. Events and delayed messages need their listeners running first.
        if (kind != BackgroundWork.LISTENERS) {
            startDeferred(kind);
        }
        Map<String, Lifecycle> beans = new LinkedHashMap<>();
        lifecycleBeans().values().stream()
                .filter(bean -> bean.work() == kind || (bean.work() == null && !bean.startsByItself()))
                .forEach(bean -> beans.put(bean.name(), bean.lifecycle()));
        LifecycleFilter.start(beans, context.getBeanFactory());
        if (kind == BackgroundWork.LISTENERS) {
            startDeferred(kind);
        }
        started.add(kind);
    }

    private void startDeferred(BackgroundWork kind) throws Exception {
        for (DeferredWork work : deferred) {
            if (work.kind() == kind) {
                work.start();
            }
        }
    }

    public StartupReport report() {
        return new StartupReport(
                context, settings, lifecycleBeans(), deferred, threads == null ? Map.of() : threads.threads());
    }

    public List<Diagnostic> unmatchedEntries() {
        return new StartupWarnings(context, settings, lifecycleBeans()).unmatchedEntries();
    }

    @Override
    public List<Diagnostic> warnings() {
        return new StartupWarnings(context, settings, lifecycleBeans())
                .all(context.getBean(LineExecutor.class).program());
    }

    private Map<String, LifecycleBean> lifecycleBeans() {
        return LifecycleBean.findAll(
                new LifecycleFilter(context, needed != null, Set::of).view(),
                settings.properties().service());
    }
}
