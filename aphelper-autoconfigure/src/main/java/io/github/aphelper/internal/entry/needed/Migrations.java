package io.github.aphelper.internal.entry.needed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.AotDetector;
import org.springframework.aot.generate.GeneratedFiles;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.io.ClassPathResource;

/**
 * Runs the database's initializers, such as Flyway, as soon as there is a {@code DataSource}. Boot makes a {@code JdbcTemplate} and
 * JPA depend on them, but not a bean that takes the {@code DataSource} itself.
 */
public final class Migrations {
    /** Spring's generated code drops the mark below, so the AOT step lists the marked beans in this resource. */
    private static final String LIST = "META-INF/aphelper/database-initializers";
    /** Boot marks each initializer's definition with this attribute. */
    private static final String MARK = "org.springframework.boot.sql.init.dependency.DatabaseInitializerDetector";

    /** The properties that let Hibernate change the schema, each with the value that turns it off. */
    private static final Map<String, Object> SCHEMA_ACTIONS = Map.of(
            "spring.jpa.hibernate.ddl-auto", "none",
            "spring.jpa.generate-ddl", "false",
            "spring.jpa.properties.hibernate.hbm2ddl.auto", "none",
            "spring.jpa.properties.jakarta.persistence.schema-generation.database.action", "none");

    private final DefaultListableBeanFactory beans;
    private final ConfigurableEnvironment environment;
    private final boolean forbidden;
    private volatile boolean due;
    private List<String> initializers = List.of();

    Migrations(DefaultListableBeanFactory beans, ConfigurableEnvironment environment, boolean onlyLooks) {
        this.beans = beans;
        this.environment = environment;
        this.forbidden =
                onlyLooks && !property("spring.datasource.url").matches("jdbc:(h2|hsqldb|derby|sqlite):+mem.*");
    }

    public static void writeInitializers(ConfigurableListableBeanFactory beans, GeneratedFiles files) {
        files.addResourceFile(LIST, String.join("\n", markedIn(beans)));
    }

    private static List<String> markedIn(ConfigurableListableBeanFactory beans) {
        return Stream.of(beans.getBeanDefinitionNames())
                .filter(name -> beans.getBeanDefinition(name).hasAttribute(MARK))
                .toList();
    }

    private List<String> listedAtBuild() {
        ClassPathResource list = new ClassPathResource(LIST, beans.getBeanClassLoader());
        try {
            return list.exists() ? list.getContentAsString(UTF_8).lines().toList() : List.of();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** For a run that only looks, this takes the initializers out of every bean's dependencies. */
    void prepare() {
        List<String> marked = AotDetector.useGeneratedArtifacts() ? listedAtBuild() : markedIn(beans);
        Map<String, Object> off = new HashMap<>(SCHEMA_ACTIONS);
        off.keySet().removeIf(name -> !property(name).matches("(?i)true|update|create.*|drop.*"));
        boolean byHibernate = !off.isEmpty();
        if (!forbidden) {
            initializers = byHibernate && beans.containsBean("entityManagerFactory")
                    ? Stream.concat(marked.stream(), Stream.of("entityManagerFactory"))
                            .toList()
                    : marked;
            return;
        } else if (byHibernate) {
            environment.getPropertySources().addFirst(new MapPropertySource("aphelperSchema", off));
        }
        for (String name : marked.isEmpty() ? new String[0] : beans.getBeanDefinitionNames()) {
            Definitions.change(
                    beans,
                    name,
                    definition -> definition.setDependsOn(Stream.ofNullable(definition.getDependsOn())
                            .flatMap(Stream::of)
                            .filter(other -> !marked.contains(other))
                            .toArray(String[]::new)));
        }
    }

    void created(@Nullable Object bean) {
        if (!initializers.isEmpty() && bean instanceof DataSource && !isForMetrics()) {
            due = true;
        }
    }

    /** Call this after a failed start has destroyed its beans. */
    void reset() {
        due = false;
    }

    void runIfDue() {
        if (!initializers.isEmpty() && (due || isInjected())) {
            initializers.stream()
                    .filter(name -> !beans.isSingletonCurrentlyInCreation(name))
                    .forEach(beans::getBean);
        }
    }

    /** A meter registry fetches each {@code DataSource} only to watch its pool. */
    private boolean isForMetrics() {
        return Stream.of(beans.getBeanDefinitionNames())
                .filter(beans::isSingletonCurrentlyInCreation)
                .map(name -> beans.getType(name, false))
                .anyMatch(type -> type != null && type.getSimpleName().endsWith("MeterRegistry"));
    }

    private boolean isInjected() {
        return Stream.of(beans.getBeanNamesForType(DataSource.class, false, false))
                .anyMatch(name -> beans.getDependentBeans(name).length > 0);
    }

    private String property(String name) {
        return environment.getProperty(name, "");
    }
}
