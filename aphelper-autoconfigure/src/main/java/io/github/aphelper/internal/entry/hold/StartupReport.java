package io.github.aphelper.internal.entry.hold;

import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.command.execution.Settings;
import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.model.Place;
import io.github.aphelper.internal.core.python.Similarity;
import io.github.aphelper.internal.core.text.ControlCharacters;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ConfigurableApplicationContext;

/** Says what a command holds back and what it starts: as text for {@code --aphelper-startup}, and as warnings for the check. */
public final class StartupReport {
    private static final String QUARTZ_SCHEMA = "spring.quartz.jdbc.initialize-schema";

    private final ConfigurableApplicationContext context;
    private final Settings settings;
    private final Map<String, LifecycleBean> beans;
    private final List<DeferredWork> deferred;

    private record Row(String label, String name, Class<?> type) {}

    StartupReport(
            ConfigurableApplicationContext context,
            Settings settings,
            Map<String, LifecycleBean> beans,
            List<DeferredWork> deferred) {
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
        List<Row> started = new ArrayList<>();
        for (LifecycleBean bean : startedBeans()) {
            started.add(new Row(
                    bean.work() != null ? "by hand" : bean.verdict().name().toLowerCase(Locale.ROOT),
                    bean.name(),
                    bean.type()));
        }
        if (settings.mode() != AphelperProperties.Mode.SERVICE) {
            started.addAll(held);
            return "a command holds back nothing, because aphelper.mode is not service\n\n"
                    + section("a command starts:", started);
        }
        return section("a command holds back:", held) + "\n" + section("a command starts:", started);
    }

    private static String section(String heading, List<Row> rows) {
        StringBuilder text = new StringBuilder(heading + (rows.isEmpty() ? " nothing\n" : "\n"));
        rows.stream()
                .sorted(Comparator.comparing(Row::label).thenComparing(Row::name))
                .forEach(row -> text.append(ControlCharacters.escapeLine("  %-9s  %s (%s)"
                                .formatted(row.label(), row.name(), row.type().getName())))
                        .append('\n'));
        return text.toString();
    }

    /** For {@code --aphelper-check}. */
    List<Diagnostic> warnings() {
        List<Diagnostic> warnings = new ArrayList<>(unmatchedEntries());
        if (settings.mode() != AphelperProperties.Mode.SERVICE) {
            return warnings;
        }
        for (LifecycleBean bean : startedBeans()) {
            Place place = Place.of("the bean '" + bean.name() + "'");
            if (bean.verdict() == LifecycleBean.Verdict.UNKNOWN) {
                warnings.add(
                        new Diagnostic(
                                place,
                                "every command starts this " + bean.type().getName()
                                        + ", which may take work that is meant for the server",
                                "name the bean or its type in aphelper.service.hold-back, or in aphelper.service.allow if it is harmless"));
            } else if (bean.work() != null) {
                warnings.add(new Diagnostic(
                        place,
                        "the application's own code starts this " + bean.type().getName()
                                + ", so a command cannot hold it back",
                        "leave starting it to Spring, or mark that code with @ConditionalOnServing"));
            }
        }
        if ("always".equalsIgnoreCase(context.getEnvironment().getProperty(QUARTZ_SCHEMA))) {
            warnings.add(new Diagnostic(
                    Place.of(QUARTZ_SCHEMA),
                    "every command runs Quartz's schema script, which on most databases drops the stored schedule",
                    "set it to never under aphelper.service.command-properties"));
        }
        return warnings;
    }

    /** The entries of {@code hold-back} and {@code allow} that match no lifecycle bean, and so have no effect. */
    public List<Diagnostic> unmatchedEntries() {
        AphelperProperties.Service service = settings.properties().service();
        return Stream.concat(
                        unmatched("aphelper.service.hold-back", service.holdBack()),
                        unmatched("aphelper.service.allow", service.allow()))
                .toList();
    }

    private Stream<Diagnostic> unmatched(String property, List<String> entries) {
        return entries.stream()
                .filter(entry -> beans.values().stream()
                        .allMatch(bean -> bean.bestMatch(List.of(entry), context.getBeanFactory()) == 0))
                .map(entry -> {
                    String closest = Similarity.closest(
                            entry,
                            beans.values().stream()
                                    .flatMap(bean ->
                                            Stream.of(bean.name(), bean.type().getName()))
                                    .toList());
                    return new Diagnostic(
                            Place.of(property),
                            "'" + entry + "' is neither the name nor the full type of a lifecycle bean",
                            closest != null ? "did you mean '" + closest + "'?" : "--aphelper-startup lists the beans");
                });
    }

    /** Those that are running, those that Spring starts by itself, and those that it starts because one of them depends on them. */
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
