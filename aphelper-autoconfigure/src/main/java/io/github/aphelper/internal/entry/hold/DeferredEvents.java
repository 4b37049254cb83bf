package io.github.aphelper.internal.entry.hold;

import io.github.aphelper.internal.core.model.BackgroundWork;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.MapPropertySource;
import org.springframework.modulith.events.IncompleteEventPublications;
import org.springframework.util.ClassUtils;

/**
 * Holds back Modulith's {@code republish-outstanding-events-on-restart}. A command is not a restart: the outstanding
 * events are those that the live server is handling, and they would run twice.
 */
record DeferredEvents(ConfigurableApplicationContext context) implements DeferredWork {
    /** The property's current name and its older one. */
    private static final List<String> KEYS = List.of(
            "spring.modulith.events.republish-outstanding-events-on-restart",
            "spring.modulith.republish-outstanding-events-on-restart");

    static boolean isNeeded(ConfigurableApplicationContext context) {
        return ClassUtils.isPresent(
                        "org.springframework.modulith.events.IncompleteEventPublications", context.getClassLoader())
                && KEYS.stream().anyMatch(key -> context.getEnvironment().getProperty(key, Boolean.class, false));
    }

    /** Turns the property off, wherever it was set. */
    DeferredWork install() {
        Map<String, Object> off = new HashMap<>();
        KEYS.forEach(key -> off.put(key, "false"));
        context.getEnvironment().getPropertySources().addFirst(new MapPropertySource("aphelperModulith", off));
        return this;
    }

    @Override
    public BackgroundWork kind() {
        return BackgroundWork.LISTENERS;
    }

    @Override
    public Map<String, Class<?>> beans() {
        Map<String, Class<?>> beans = new LinkedHashMap<>();
        context.getBeansOfType(IncompleteEventPublications.class)
                .forEach((name, bean) -> beans.put(name, KnownBeans.typeOf(bean)));
        return beans;
    }

    @Override
    public void start() {
        context.getBeansOfType(IncompleteEventPublications.class)
                .values()
                .forEach(events -> events.resubmitIncompletePublications(event -> true));
    }
}
