package io.github.aphelper.internal.entry.hold;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.command.execution.Settings;
import io.github.aphelper.internal.core.model.BackgroundWork;
import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.model.Place;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.python.Similarity;
import io.github.aphelper.internal.entry.needed.NeededBeans;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.Lifecycle;
import org.springframework.context.SmartLifecycle;
import org.springframework.util.ClassUtils;

/**
 * Finds the warnings of {@code --aphelper-check} about a service's start-up. It reads the bean definitions, because the
 * check creates no bean.
 *
 * @param existing the lifecycle beans that exist, some of which have no definition
 */
record StartupWarnings(ConfigurableApplicationContext context, Settings settings, Map<String, LifecycleBean> existing) {
    static final String QUARTZ_RECOVERY =
            "Quartz's store is not clustered, so starting it beside the server runs the server's running jobs a second time";
    static final String QUARTZ_RECOVERY_FIX =
            "set org.quartz.jobStore.isClustered=true and org.quartz.scheduler.instanceId=AUTO, for the server too";

    private static final String QUARTZ_SCHEMA = "spring.quartz.jdbc.initialize-schema";

    List<Diagnostic> all(Program program) {
        List<Diagnostic> warnings = new ArrayList<>(unmatchedEntries());
        if (settings.mode() != AphelperProperties.Mode.SERVICE) {
            return warnings;
        } else if (settings.properties().beans() == null) {
            warnings.add(new Diagnostic(
                    Place.of("aphelper.beans"),
                    "this service has not chosen, so each command creates all beans, and a library among them may take the server's work",
                    "set it to needed, or to all if you have read what --aphelper-startup reports"));
        }
        if (settings.properties().beans() != AphelperProperties.Beans.NEEDED) {
            warnings.addAll(unknownBeans());
        }
        if (is(QUARTZ_SCHEMA, "always")) {
            warnings.add(new Diagnostic(
                    Place.of(QUARTZ_SCHEMA),
                    "every command runs Quartz's schema script, which on most databases drops the stored schedule",
                    "set it to never under aphelper.service.command-properties"));
        }
        if (is("spring.quartz.job-store-type", "jdbc")
                && !is("spring.quartz.properties.org.quartz.jobStore.isClustered", "true")) {
            program.route().tree().stream()
                    .map(Route::command)
                    .filter(command -> command.runOptions().starts().contains(BackgroundWork.SCHEDULES))
                    .limit(1)
                    .forEach(command ->
                            warnings.add(new Diagnostic(command.place(), QUARTZ_RECOVERY, QUARTZ_RECOVERY_FIX)));
        }
        return warnings;
    }

    private boolean is(String property, String value) {
        return value.equalsIgnoreCase(context.getEnvironment().getProperty(property));
    }

    private List<Diagnostic> unknownBeans() {
        AphelperProperties.Service service = settings.properties().service();
        List<String> decided = Stream.concat(service.holdBack().stream(), service.allow().stream())
                .toList();
        return lifecycleTypes().entrySet().stream()
                .filter(bean -> existing.containsKey(bean.getKey())
                        ? isUnknown(requireNonNull(existing.get(bean.getKey())))
                        : SmartLifecycle.class.isAssignableFrom(bean.getValue())
                                && KnownBeans.isUnknown(bean.getValue())
                                && !matches(decided, bean))
                .map(
                        bean -> new Diagnostic(
                                Place.of("the bean '" + bean.getKey() + "'"),
                                "every command starts this " + bean.getValue().getName()
                                        + ", which may take work that is meant for the server",
                                "set aphelper.beans=needed, or name the bean or its type in aphelper.service.hold-back, or in aphelper.service.allow if it is harmless"))
                .toList();
    }

    private static boolean isUnknown(LifecycleBean bean) {
        return bean.verdict() == LifecycleBean.Verdict.UNKNOWN && bean.startsByItself();
    }

    /** The entries of {@code hold-back} and {@code allow} that match no lifecycle bean, and so have no effect. */
    List<Diagnostic> unmatchedEntries() {
        AphelperProperties.Service service = settings.properties().service();
        return Stream.concat(
                        unmatched("aphelper.service.hold-back", service.holdBack()),
                        unmatched("aphelper.service.allow", service.allow()))
                .toList();
    }

    private Stream<Diagnostic> unmatched(String property, List<String> entries) {
        Map<String, Class<?>> types = entries.isEmpty() ? Map.of() : lifecycleTypes();
        return entries.stream()
                .filter(entry -> types.entrySet().stream().noneMatch(bean -> matches(List.of(entry), bean))
                        && existing.values().stream()
                                .allMatch(bean -> bean.bestMatch(List.of(entry), context.getBeanFactory()) == 0)
                        && !mayMatchLater(entry))
                .map(entry -> {
                    String closest = Similarity.closest(
                            entry,
                            types.entrySet().stream()
                                    .flatMap(bean -> Stream.of(
                                            bean.getKey(), bean.getValue().getName()))
                                    .toList());
                    return new Diagnostic(
                            Place.of(property),
                            "'" + entry + "' is neither the name nor the full type of a lifecycle bean",
                            closest != null ? "did you mean '" + closest + "'?" : "--aphelper-startup lists the beans");
                });
    }

    /**
     * Returns whether the entry could match once more beans exist. A bean definition may declare only an interface, and
     * a flow named {@code feed} registers beans such as {@code feed.poller}.
     */
    private boolean mayMatchLater(String entry) {
        ConfigurableListableBeanFactory beans = context.getBeanFactory();
        String owner = entry.replaceFirst("\\..*", "");
        if (beans.containsBeanDefinition(owner) && !beans.containsSingleton(owner)) {
            Class<?> declared = beans.getType(owner, false);
            return !owner.equals(entry) || declared == null || declared.isInterface();
        }
        return beans.containsSingleton(NeededBeans.class.getName())
                && ClassUtils.isPresent(entry, beans.getBeanClassLoader());
    }

    private boolean matches(List<String> entries, Map.Entry<String, Class<?>> bean) {
        return LifecycleBean.bestMatch(entries, bean.getKey(), List.of(bean.getValue()), context.getBeanFactory()) > 0;
    }

    private Map<String, Class<?>> lifecycleTypes() {
        Map<String, Class<?>> types = KnownBeans.declaredTypes(context.getBeanFactory());
        types.values().removeIf(type -> !Lifecycle.class.isAssignableFrom(type));
        existing.forEach((name, bean) -> types.put(name, bean.type()));
        return types;
    }
}
