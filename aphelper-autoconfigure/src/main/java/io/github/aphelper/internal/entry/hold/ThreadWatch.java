package io.github.aphelper.internal.entry.hold;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.terminal.Registration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.event.SimpleApplicationEventMulticaster;
import org.springframework.context.event.SmartApplicationListener;
import org.springframework.context.support.AbstractApplicationContext;
import org.springframework.core.metrics.ApplicationStartup;
import org.springframework.core.metrics.StartupStep;

/**
 * Finds the beans and listeners that start threads, for {@code --aphelper-startup}. It compares the live threads before
 * and after each bean's creation and each call of a listener. A thread that a pool adds meanwhile is attributed to the
 * wrong bean, so the result is only reported and never acted on.
 */
final class ThreadWatch implements ApplicationStartup {
    private static final Pattern NOT_THE_APPLICATIONS = Pattern.compile(
            "aphelper-.*|background-preinit|Common-Cleaner|Cleaner-\\d+|process reaper.*|Attach Listener");

    private final ApplicationStartup original;
    private final Thread main = Thread.currentThread();
    private final Set<Thread> seen = new HashSet<>(liveThreads());
    private final Deque<String> underWay = new ArrayDeque<>();
    private final Map<Thread, String> starters = new LinkedHashMap<>();

    private ThreadWatch(ApplicationStartup original) {
        this.original = original;
    }

    static ThreadWatch install(ConfigurableListableBeanFactory beans) {
        ThreadWatch watch = new ThreadWatch(beans.getApplicationStartup());
        beans.setApplicationStartup(watch);
        String name = AbstractApplicationContext.APPLICATION_EVENT_MULTICASTER_BEAN_NAME;
        if (!beans.containsLocalBean(name)) {
            SimpleApplicationEventMulticaster events = watch.newMulticaster();
            events.setBeanFactory(beans);
            beans.registerSingleton(name, events);
        }
        return watch;
    }

    /** The names of the threads that are still alive, by the bean or the listener that has started them. */
    Map<String, List<String>> threads() {
        Map<String, List<String>> threads = new TreeMap<>();
        starters.forEach((thread, starter) -> {
            if (thread.isAlive()
                    && !NOT_THE_APPLICATIONS.matcher(thread.getName()).matches()) {
                threads.computeIfAbsent(starter, first -> new ArrayList<>()).add(thread.getName());
            }
        });
        return threads;
    }

    SimpleApplicationEventMulticaster newMulticaster() {
        return new SimpleApplicationEventMulticaster() {
            @Override
            @SuppressWarnings("try")
            protected void invokeListener(ApplicationListener<?> listener, ApplicationEvent event) {
                String id = listener instanceof SmartApplicationListener smart ? smart.getListenerId() : "";
                try (Registration watching =
                        watch(id.isEmpty() ? KnownBeans.typeOf(listener).getName() : id.replaceFirst("\\(.*", ""))) {
                    super.invokeListener(listener, event);
                }
            }
        };
    }

    @Override
    public StartupStep start(String name) {
        return new Step(original.start(name));
    }

    @SuppressWarnings("ReferenceEquality")
    private Registration watch(String starter) {
        if (Thread.currentThread() != main) {
            return () -> {};
        }
        chargeNewThreads();
        underWay.push(starter);
        return () -> {
            chargeNewThreads();
            underWay.pop();
        };
    }

    private void chargeNewThreads() {
        for (Thread thread : liveThreads()) {
            if (seen.add(thread) && !underWay.isEmpty()) {
                starters.put(thread, underWay.element());
            }
        }
    }

    private List<Thread> liveThreads() {
        ThreadGroup group = requireNonNull(main.getThreadGroup());
        Thread[] threads = new Thread[2 * group.activeCount() + 16];
        return List.of(Arrays.copyOf(threads, group.enumerate(threads)));
    }

    /** Watches for new threads during a bean's creation. Spring tags that step with the bean's name. */
    private final class Step implements StartupStep {
        private final StartupStep step;
        private Registration watching = () -> {};

        Step(StartupStep step) {
            this.step = step;
        }

        @Override
        public StartupStep tag(String key, String value) {
            if (key.equals("beanName")) {
                watching = watch(value);
            }
            step.tag(key, value);
            return this;
        }

        @Override
        public StartupStep tag(String key, Supplier<String> value) {
            step.tag(key, value);
            return this;
        }

        @Override
        public void end() {
            watching.close();
            step.end();
        }

        @Override
        public String getName() {
            return step.getName();
        }

        @Override
        public long getId() {
            return step.getId();
        }

        @Override
        public @Nullable Long getParentId() {
            return step.getParentId();
        }

        @Override
        public Tags getTags() {
            return step.getTags();
        }
    }
}
