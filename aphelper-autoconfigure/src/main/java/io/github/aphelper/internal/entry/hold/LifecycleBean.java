package io.github.aphelper.internal.entry.hold;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.core.model.BackgroundWork;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.Lifecycle;
import org.springframework.context.LifecycleProcessor;
import org.springframework.context.SmartLifecycle;
import org.springframework.context.support.DefaultLifecycleProcessor;
import org.springframework.util.ClassUtils;

/**
 * A bean that Spring can start, and what a command does with it.
 *
 * @param target the object that is classified: the product of a factory bean, and otherwise the bean itself
 * @param work the kind that {@code starts} must name to start a {@link Verdict#HELD_BACK} bean
 */
record LifecycleBean(
        String name,
        Lifecycle lifecycle,
        Object target,
        Verdict verdict,
        @Nullable BackgroundWork work) {

    enum Verdict {
        HELD_BACK,
        HARMLESS,
        /** Named in {@code aphelper.service.allow}. */
        ALLOWED,
        UNKNOWN
    }

    /** Finds and classifies all lifecycle beans that this factory exposes, and returns them by name. */
    static Map<String, LifecycleBean> findAll(
            ConfigurableListableBeanFactory beans, AphelperProperties.Service settings) {
        Map<String, LifecycleBean> found = new LinkedHashMap<>();
        new Finder(beans)
                .getLifecycleBeans()
                .forEach((name, bean) -> found.put(name, judge(name, bean, beans, settings)));
        found.values().removeIf(bean -> bean.lifecycle() instanceof LifecycleProcessor);
        return found;
    }

    /**
     * Classifies a bean. An entry that matches by name wins over one that matches by type, and in a tie
     * {@code hold-back} wins over {@code allow}.
     */
    private static LifecycleBean judge(
            String name, Lifecycle bean, ConfigurableListableBeanFactory beans, AphelperProperties.Service settings) {
        BackgroundWork work = KnownBeans.workOf(bean, beans);
        Object target = bean;
        if (work == null && bean instanceof FactoryBean<?> && !KnownBeans.isHarmless(bean, name, beans)) {
            target = beans.getBean(name);
            work = KnownBeans.workOf(target, beans);
        }
        LifecycleBean held = new LifecycleBean(
                name, bean, target, Verdict.HELD_BACK, requireNonNullElse(work, BackgroundWork.LISTENERS));
        int holdBack = held.bestMatch(settings.holdBack(), beans);
        int allow = held.bestMatch(settings.allow(), beans);
        if (allow <= holdBack && (holdBack > 0 || work != null)) {
            return held;
        }
        return new LifecycleBean(
                name,
                bean,
                target,
                allow > 0
                        ? Verdict.ALLOWED
                        : KnownBeans.isHarmless(target, name, beans) ? Verdict.HARMLESS : Verdict.UNKNOWN,
                null);
    }

    /** Returns 2 if an entry is this bean's name, 1 if one is its type or a supertype, and otherwise 0. */
    int bestMatch(List<String> entries, ConfigurableListableBeanFactory beans) {
        return bestMatch(entries, name, List.of(lifecycle.getClass(), target.getClass(), type()), beans);
    }

    static int bestMatch(
            List<String> entries, String name, List<Class<?>> types, ConfigurableListableBeanFactory beans) {
        if (entries.contains(name) || Stream.of(beans.getAliases(name)).anyMatch(entries::contains)) {
            return 2;
        }
        return entries.stream()
                        .filter(entry -> ClassUtils.isPresent(entry, beans.getBeanClassLoader()))
                        .map(entry -> ClassUtils.resolveClassName(entry, beans.getBeanClassLoader()))
                        .anyMatch(type -> types.stream().anyMatch(type::isAssignableFrom))
                ? 1
                : 0;
    }

    Class<?> type() {
        return KnownBeans.typeOf(target);
    }

    boolean startsByItself() {
        return lifecycle instanceof SmartLifecycle smart && smart.isAutoStartup();
    }

    /**
     * Returns whether Spring starts this bean when another bean depends on it. That is the only time it starts a plain
     * {@link Lifecycle}.
     */
    boolean startsAsDependency() {
        return !(lifecycle instanceof SmartLifecycle) || startsByItself();
    }

    /** Finds the beans exactly as Spring does. */
    private static final class Finder extends DefaultLifecycleProcessor {
        Finder(BeanFactory beans) {
            setBeanFactory(beans);
        }

        @Override
        public Map<String, Lifecycle> getLifecycleBeans() {
            return super.getLifecycleBeans();
        }
    }
}
