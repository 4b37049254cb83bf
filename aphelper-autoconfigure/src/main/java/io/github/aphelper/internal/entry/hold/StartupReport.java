package io.github.aphelper.internal.entry.hold;

import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.command.execution.Settings;
import io.github.aphelper.internal.core.text.ControlCharacters;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.context.ConfigurableApplicationContext;

/** The text of {@code --aphelper-startup}: what a command holds back, what it starts, and what has started by itself. */
public final class StartupReport {
    private final ConfigurableApplicationContext context;
    private final Settings settings;
    private final Map<String, LifecycleBean> beans;
    private final List<DeferredWork> deferred;
    private final Map<String, List<String>> threads;

    private record Row(String label, String name, Class<?> type) {}

    StartupReport(
            ConfigurableApplicationContext context,
            Settings settings,
            Map<String, LifecycleBean> beans,
            List<DeferredWork> deferred,
            Map<String, List<String>> threads) {
        this.threads = threads;
        this.context = context;
        this.settings = settings;
        this.beans = beans;
        this.deferred = deferred;
    }

    public String text() {
        List<Row> held = new ArrayList<>();
        for (LifecycleBean bean : beans.values()) {
            if (bean.work() != null
                    && bean.startsAsDependency()
                    && !bean.lifecycle().isRunning()) {
                held.add(new Row(bean.work().spelling(), bean.name(), bean.type()));
            }
        }
        deferred.forEach(work -> work.beans()
                .forEach((name, type) -> held.add(new Row(work.kind().spelling(), name, type))));
        List<Row> started =
                new ArrayList<>(startedBeans().stream().map(StartupReport::row).toList());
        boolean onlyNeeded = settings.properties().beans() == AphelperProperties.Beans.NEEDED;
        List<String> sections = new ArrayList<>();
        if (onlyNeeded || settings.mode() == AphelperProperties.Mode.SERVICE) {
            held.removeIf(row -> !context.getBeanFactory().containsSingleton(row.name()));
            sections.add(section("a command holds back:", lines(held)));
        } else {
            started.addAll(held);
            sections.add("a command holds back nothing, because aphelper.mode is not service\n");
        }
        sections.add(section("a command starts:", lines(started)));
        sections.add(section(
                "running already:",
                lines(beans.values().stream()
                        .filter(bean -> bean.lifecycle().isRunning())
                        .map(StartupReport::row)
                        .toList())));
        sections.add(section(
                "threads were started by:",
                threads.entrySet().stream().map(starter -> starter.getKey() + ": " + abridged(starter.getValue()))));
        if (onlyNeeded) {
            sections.add(section("the application's beans that were left out:", leftOut()));
        }
        sections.add(
                Stream.of(context.getBeanDefinitionNames())
                                .filter(context.getBeanFactory()::containsSingleton)
                                .count() + " of " + context.getBeanDefinitionCount() + " beans were created\n");
        return String.join("\n", sections);
    }

    private static Row row(LifecycleBean bean) {
        return new Row(
                bean.work() != null ? "by hand" : bean.verdict().name().toLowerCase(Locale.ROOT),
                bean.name(),
                bean.type());
    }

    private static String abridged(List<String> names) {
        return names.get(0) + (names.size() > 1 ? " and " + (names.size() - 1) + " more" : "");
    }

    /**
     * Returns the names of the application's beans that were not created. A bean is the application's if its class, or
     * the class of its {@code @Bean} method, is in one of the application's packages.
     */
    private Stream<String> leftOut() {
        ConfigurableListableBeanFactory factory = context.getBeanFactory();
        Map<String, Class<?>> types = KnownBeans.declaredTypes(factory);
        Predicate<@Nullable Class<?>> isOwn = type -> type != null
                && (AutoConfigurationPackages.has(factory)
                        ? AutoConfigurationPackages.get(factory).stream()
                                .anyMatch(own -> type.getName().startsWith(own + "."))
                        : !type.getName().startsWith("org.springframework."));
        return types.keySet().stream()
                .filter(name -> !factory.containsSingleton(name) && !name.startsWith("aphelper"))
                .filter(name -> isOwn.test(factory.getType(name, false))
                        || isOwn.test(types.get(
                                String.valueOf(factory.getBeanDefinition(name).getFactoryBeanName()))))
                .sorted();
    }

    private static Stream<String> lines(List<Row> rows) {
        return rows.stream()
                .sorted(Comparator.comparing(Row::label).thenComparing(Row::name))
                .map(row -> "%-9s  %s (%s)"
                        .formatted(row.label(), row.name(), row.type().getName()));
    }

    private static String section(String heading, Stream<String> lines) {
        String text = lines.map(line -> "  " + ControlCharacters.escapeLine(line) + "\n")
                .collect(Collectors.joining());
        return heading + (text.isEmpty() ? " nothing\n" : "\n" + text);
    }

    /**
     * Returns the beans that a command starts: those that Spring starts automatically, their dependencies, and
     * held-back beans that are running anyway.
     */
    private Collection<LifecycleBean> startedBeans() {
        Map<String, LifecycleBean> started = new LinkedHashMap<>();
        beans.values().stream()
                .filter(LifecycleBean::startsByItself)
                .forEach(bean -> addWithDependencies(bean, started));
        beans.values().stream()
                .filter(bean -> bean.lifecycle().isRunning() && bean.work() != null)
                .forEach(bean -> started.put(bean.name(), bean));
        return started.values();
    }

    private void addWithDependencies(@Nullable LifecycleBean bean, Map<String, LifecycleBean> started) {
        if (bean != null
                && bean.work() == null
                && bean.startsAsDependency()
                && started.putIfAbsent(bean.name(), bean) == null) {
            for (String dependency : context.getBeanFactory().getDependenciesForBean(bean.name())) {
                addWithDependencies(beans.get(dependency), started);
            }
        }
    }
}
