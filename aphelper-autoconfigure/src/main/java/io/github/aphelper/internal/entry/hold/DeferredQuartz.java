package io.github.aphelper.internal.entry.hold;

import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.model.BackgroundWork;
import io.github.aphelper.internal.run.CurrentRun;
import io.github.aphelper.internal.run.Run;
import io.github.aphelper.internal.support.async.AsyncTasks;
import io.github.aphelper.internal.terminal.DaemonThreads;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quartz.JobDetail;
import org.quartz.JobKey;
import org.quartz.ObjectAlreadyExistsException;
import org.quartz.Scheduler;
import org.quartz.SchedulerException;
import org.quartz.Trigger;
import org.quartz.TriggerKey;
import org.quartz.impl.StdSchedulerFactory;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.scheduling.quartz.SchedulerFactoryBean;

/**
 * Keeps a command from changing Quartz's stored schedule. Spring writes the application's jobs and triggers while it creates the
 * scheduler, which would unpause a trigger or bring back a deleted one. With a persistent store, those writes wait for
 * {@code starts: schedules}, and even then only add what is missing.
 *
 * <p>With a store in memory, a job that a command schedules can run only in this process. So the command gets a warning if the
 * scheduler is held back, and otherwise the process waits for the jobs that it has triggered.
 */
final class DeferredQuartz implements DeferredWork, BeanPostProcessor {
    private static final Set<String> WRITES = Set.of(
            "addJob", "addCalendar", "scheduleJob", "scheduleJobs", "rescheduleJob", "unscheduleJob", "deleteJob");
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

    private final ConfigurableApplicationContext context;
    private final List<Guard> guards = new CopyOnWriteArrayList<>();

    private DeferredQuartz(ConfigurableApplicationContext context) {
        this.context = context;
    }

    static DeferredWork install(ConfigurableApplicationContext context) {
        DeferredQuartz quartz = new DeferredQuartz(context);
        context.getBeanFactory().addBeanPostProcessor(quartz);
        return quartz;
    }

    @Override
    public Object postProcessBeforeInitialization(Object bean, String name) {
        if (bean instanceof SchedulerFactoryBean factory) {
            factory.setOverwriteExistingJobs(false);
            factory.setSchedulerFactoryClass(GuardingFactory.class);
        }
        return bean;
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof SchedulerFactoryBean factory
                && Proxy.isProxyClass(factory.getScheduler().getClass())
                && Proxy.getInvocationHandler(factory.getScheduler()) instanceof Guard guard) {
            guard.context = context;
            guards.add(guard);
        }
        return bean;
    }

    @Override
    public BackgroundWork kind() {
        return BackgroundWork.SCHEDULES;
    }

    /** Returns no bean, because the report lists the scheduler among the lifecycle beans. */
    @Override
    public Map<String, Class<?>> beans() {
        return Map.of();
    }

    @Override
    public void start() throws SchedulerException {
        for (Guard guard : guards) {
            Run run = CurrentRun.get();
            if (run != null
                    && guard.persistent
                    && !guard.scheduler.getMetaData().isJobStoreClustered()) {
                run.message(Role.WARNING, StartupWarnings.QUARTZ_RECOVERY + "; " + StartupWarnings.QUARTZ_RECOVERY_FIX);
            }
            guard.write(call -> true);
        }
    }

    /** Gives Spring a guarded scheduler. Spring creates this factory by reflection. */
    public static final class GuardingFactory extends StdSchedulerFactory {
        @Override
        public Scheduler getScheduler() throws SchedulerException {
            return (Scheduler) Proxy.newProxyInstance(
                    Scheduler.class.getClassLoader(),
                    new Class<?>[] {Scheduler.class},
                    new Guard(super.getScheduler()));
        }
    }

    private record Write(Method method, List<Object> arguments) {}

    private static final class Guard implements InvocationHandler {
        private final Scheduler scheduler;
        private final boolean persistent;
        private final List<Write> deferred = new CopyOnWriteArrayList<>();
        /** Stays null while Spring is still registering the application's jobs. */
        private volatile @Nullable ConfigurableApplicationContext context;

        Guard(Scheduler scheduler) throws SchedulerException {
            this.scheduler = scheduler;
            this.persistent = scheduler.getMetaData().isJobStoreSupportsPersistence();
        }

        @Override
        @SuppressWarnings("ReferenceEquality")
        public @Nullable Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
            ConfigurableApplicationContext ready = context;
            String name = method.getName();
            if (name.equals("equals")) {
                return proxy == arguments[0];
            } else if (ready == null && persistent && WRITES.contains(name)) {
                deferred.add(new Write(method, List.of(arguments)));
                return method.getReturnType() == boolean.class ? false : null;
            }
            JobKey triggered = name.equals("triggerJob") ? (JobKey) arguments[0] : null;
            if (triggered != null) {
                // No server may have stored this job yet.
                write(call -> call.method().getName().equals("addJob")
                        && ((JobDetail) call.arguments().get(0)).getKey().equals(triggered));
            }
            Set<TriggerKey> before = triggered == null || persistent ? Set.of() : triggersOf(triggered);
            Object result = AopUtils.invokeJoinpointUsingReflection(scheduler, method, arguments);
            Run run = CurrentRun.related();
            if (ready != null && !persistent && run != null) {
                if (!scheduler.isStarted() && (triggered != null || name.startsWith("scheduleJob"))) {
                    run.message(
                            Role.WARNING,
                            "Quartz keeps this job in memory and is held back, so the job will not run; give the command 'starts: schedules'");
                } else if (triggered != null) {
                    DaemonThreads.start(
                            "aphelper-quartz",
                            ready.getBean(AsyncTasks.class).decorate(() -> awaitNewTriggers(triggered, before)));
                }
            }
            return result;
        }

        private void write(Predicate<Write> wanted) throws SchedulerException {
            for (Write call : List.copyOf(deferred)) {
                try {
                    if (wanted.test(call) && deferred.remove(call)) {
                        call.method().invoke(scheduler, call.arguments().toArray());
                    }
                } catch (ReflectiveOperationException failure) {
                    // The server may have stored it in the meantime.
                    if (!(failure.getCause() instanceof ObjectAlreadyExistsException)) {
                        throw new SchedulerException("cannot store the application's jobs", failure.getCause());
                    }
                }
            }
        }

        /** Quartz removes the trigger of {@code triggerJob} when the job has ended. */
        private void awaitNewTriggers(JobKey job, Set<TriggerKey> before) {
            try {
                while (!before.containsAll(triggersOf(job))) {
                    LockSupport.parkNanos(POLL_NANOS);
                }
            } catch (SchedulerException shutDown) {
                return;
            }
        }

        private Set<TriggerKey> triggersOf(JobKey job) throws SchedulerException {
            return scheduler.getTriggersOfJob(job).stream().map(Trigger::getKey).collect(Collectors.toSet());
        }
    }
}
