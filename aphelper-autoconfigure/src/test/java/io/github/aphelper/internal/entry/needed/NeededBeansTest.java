package io.github.aphelper.internal.entry.needed;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.App;
import io.github.aphelper.Cli;
import io.github.aphelper.CliTester;
import io.github.aphelper.autoconfigure.AphelperAutoConfiguration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.LazyInitializationExcludeFilter;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration;
import org.springframework.boot.jdbc.autoconfigure.DataSourceInitializationAutoConfiguration;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.cache.CacheManager;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.SmartLifecycle;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.scheduling.annotation.Scheduled;

/** Commands with {@code aphelper.beans=needed}, started in this JVM. Each bean notes what happens to it. */
@ExtendWith(OutputCaptureExtension.class)
class NeededBeansTest {
    private static final List<String> EVENTS = new CopyOnWriteArrayList<>();

    static class Part implements SmartLifecycle, SmartInitializingSingleton {
        private final String name;
        private boolean running;

        Part(String name) {
            this.name = name;
            EVENTS.add("new " + name);
        }

        @Override
        public void afterSingletonsInstantiated() {
            EVENTS.add("init " + name);
        }

        @Override
        public void start() {
            if (name.equals("flaky") && !EVENTS.contains("failed")) {
                EVENTS.add("failed");
                throw new IllegalStateException("no broker");
            }
            running = true;
            EVENTS.add("start " + name);
        }

        @EventListener
        public void refreshed(ContextRefreshedEvent event) {
            EVENTS.add("refreshed " + name);
        }

        @Override
        public void stop() {
            running = false;
            EVENTS.add("stop " + name);
        }

        @Override
        public boolean isRunning() {
            return running;
        }
    }

    record Order(String item) {}

    static class Shipping {
        @EventListener
        void placed(Order order) {
            EVENTS.add("ship " + order.item());
        }
    }

    static class Audit implements ApplicationListener<ApplicationEvent> {
        Audit() {
            EVENTS.add("new audit");
        }

        @Override
        public void onApplicationEvent(ApplicationEvent event) {
            if (event.getClass() == org.springframework.context.PayloadApplicationEvent.class
                    || event instanceof ContextRefreshedEvent) {
                EVENTS.add("audit " + event.getClass().getSimpleName());
            }
        }
    }

    static class Ticks {
        @Scheduled(fixedRate = 3_600_000)
        void tick() {
            EVENTS.add("tick");
        }
    }

    public record Plain(ApplicationContext context) {
        public void idle() {}

        public void ask(String bean) {
            EVENTS.add("running " + context.getBean(bean, Part.class).isRunning());
        }

        public void publish() {
            context.publishEvent(new Order("tea"));
        }
    }

    public record Client(Part connection) {
        public void use() {
            EVENTS.add("use");
        }
    }

    public record Queries(DataSource database) {
        public String count() throws SQLException {
            try (Connection connection = database.getConnection()) {
                return String.valueOf(connection.createStatement().execute("select * from migrated"));
            }
        }
    }

    public static class Prices {
        @Cacheable("prices")
        public String price() {
            EVENTS.add("computed");
            return "1";
        }
    }

    @Configuration(proxyBeanMethods = false)
    @EnableScheduling
    @EnableCaching
    @ImportAutoConfiguration({
        AphelperAutoConfiguration.class,
        DataSourceAutoConfiguration.class,
        DataSourceInitializationAutoConfiguration.class
    })
    static class Service {
        @Bean
        Cli cli() {
            return Cli.fromText("""
                    meta: {prog: app}
                    subcommands:
                      idle: {meta: {function: plain.idle}}
                      ask: {meta: {function: plain.ask}, args: {bean: {}}}
                      publish: {meta: {function: plain.publish}}
                      use: {meta: {function: client.use}}
                      count: {meta: {function: queries.count}}
                      price: {meta: {function: prices.price}}
                      tick: {meta: {function: plain.idle, starts: schedules}}
                      listen: {meta: {function: plain.idle, starts: listeners}}
                      flow:
                        meta: {needs: [other]}
                        subcommands:
                          send: {meta: {function: plain.idle}}
                    """);
        }

        @Bean
        Plain plain(ApplicationContext context) {
            return new Plain(context);
        }

        @Bean
        Client client(Part connection) {
            return new Client(connection);
        }

        @Bean
        Queries queries(DataSource database) {
            return new Queries(database);
        }

        @Bean
        Part connection() {
            return new Part("connection");
        }

        @Bean
        @Lazy(false)
        Part other() {
            return new Part("other");
        }

        @Bean
        Part poller() {
            return new Part("poller");
        }

        @Bean
        @Lazy
        Part flaky() {
            return new Part("flaky");
        }

        @Bean
        CacheManager caches() {
            EVENTS.add("new caches");
            return new ConcurrentMapCacheManager();
        }

        @Bean
        ApplicationRunner runner() {
            EVENTS.add("new runner");
            return arguments -> {};
        }

        @Bean
        static LazyInitializationExcludeFilter everything() {
            return (name, definition, type) -> true;
        }

        @Bean
        Shipping shipping() {
            return new Shipping();
        }

        @Bean
        Audit audit() {
            return new Audit();
        }

        @Bean
        Ticks ticks() {
            return new Ticks();
        }

        @Bean
        Prices prices() {
            return new Prices();
        }
    }

    @TempDir
    Path folder;

    private final Map<String, Object> properties = new HashMap<>(
            Map.of("aphelper.mode", "service", "aphelper.beans", "needed", "aphelper.service.hold-back", "poller"));

    @BeforeEach
    void forget() throws IOException {
        EVENTS.clear();
        properties.put(
                "spring.sql.init.schema-locations",
                "file:" + Files.writeString(folder.resolve("schema.sql"), "create table migrated (id int)"));
    }

    private ConfigurableApplicationContext start(String... words) {
        SpringApplication application = new SpringApplication(Service.class);
        application.setDefaultProperties(properties);
        return application.run(words);
    }

    /** The lines are the second and later commands of a process. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            idle              |
            use; use          | new connection, init connection, start connection, refreshed connection, use, use, stop connection
            ask other         | new other, init other, start other, refreshed other, running true, stop other
            flow send         | new other, init other, start other, refreshed other, stop other
            ask poller        | new poller, init poller, refreshed poller, running false
            listen            | new poller, init poller, refreshed poller, start poller, stop poller
            price; price      | new caches, computed
            """)
    void aCommandGetsWhatItNeedsAndNothingElse(String lines, String events, CapturedOutput output) {
        try (ConfigurableApplicationContext context = start("idle")) {
            Stream.of(lines.split("; ")).forEach(line -> App.out(CliTester.from(context), line));
            assertThat(context.getBeanFactory().getSingletonNames()).doesNotContain("dataSource", "ticks");
        }
        assertThat(String.join(", ", EVENTS)).isEqualTo(events == null ? "" : events);
        assertThat(output.getErr()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"one-shot", "auto"})
    void itWorksInAnyMode(String mode) {
        properties.put("aphelper.mode", mode);
        start("use").close();
        assertThat(EVENTS).contains("use").allMatch(event -> event.equals("use") || event.endsWith("connection"));
    }

    @Test
    void aServerIsNeverAffected() {
        properties.put("spring.main.banner-mode", "off");
        EVENTS.add("failed");
        start().close();
        assertThat(EVENTS).contains("start other", "start poller", "new runner", "new audit");
    }

    @Test
    void anEventReachesEveryListenerOnce() {
        try (ConfigurableApplicationContext context = start("publish")) {
            App.out(CliTester.from(context), "publish");
        }
        assertThat(EVENTS)
                .containsExactlyInAnyOrder(
                        "new audit",
                        "audit ContextRefreshedEvent",
                        "audit PayloadApplicationEvent",
                        "audit PayloadApplicationEvent",
                        "ship tea",
                        "ship tea");
    }

    @Test
    void migrationsRunBeforeABeanUsesTheDataSourceItself(CapturedOutput output) {
        start("count").close();
        assertThat(output.getAll()).isEqualTo("true\n");
    }

    @Test
    void aFailedMigrationFailsOnlyTheCommandsThatUseTheDatabase() throws IOException {
        Path script = Files.writeString(folder.resolve("schema.sql"), "nonsense");
        try (ConfigurableApplicationContext context = start("idle")) {
            CliTester cli = CliTester.from(context);
            assertThat(cli.run("count").err()).contains("cannot start the bean");
            App.out(cli, "idle");
            Files.writeString(script, "create table migrated (id int)");
            assertThat(App.out(cli, "count")).isEqualTo("true");
        }
    }

    @Test
    void startsCreatesTheBeansOfItsKind() {
        try (ConfigurableApplicationContext context = start("tick")) {
            org.awaitility.Awaitility.await().until(() -> EVENTS.equals(List.of("tick")));
        }
    }

    @Test
    void aBeanThatFailsToStartFailsItsCommandAndIsTriedAgain() {
        try (ConfigurableApplicationContext context = start("idle")) {
            assertThat(CliTester.from(context).runLine("ask flaky").err())
                    .contains("app ask: error: cannot start the bean 'flaky': no broker");
            App.out(CliTester.from(context), "idle");
            assertThat(EVENTS).containsExactly("new flaky", "init flaky", "failed");
            App.out(CliTester.from(context), "ask flaky");
        }
        assertThat(EVENTS).containsOnlyOnce("start flaky", "refreshed flaky").contains("running true");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--aphelper-check", "--aphelper-explain use", "--aphelper-complete u"})
    void lookingCreatesNoBeanWhateverThePropertySays(String line) {
        properties.put("aphelper.beans", "all");
        properties.put("spring.datasource.url", "jdbc:nothing:");
        start(line.split(" ")).close();
        assertThat(EVENTS).isEmpty();
    }

    @Test
    void theCheckAsksAServiceToChoose(CapturedOutput output) {
        start("--aphelper-check").close();
        assertThat(output.getOut()).contains("0 warnings");
        properties.remove("aphelper.beans");
        start("--aphelper-check").close();
        assertThat(output.getErr()).containsOnlyOnce("aphelper.beans: warning: this service has not chosen");
    }

    @Test
    void aMissingBeanInNeedsIsAFault() {
        App.of("meta: {function: plain.idle, needs: [plian]}", Plain.class)
                .run(context -> assertThat(context).getFailure().hasStackTraceContaining("no bean named 'plian'"));
    }
}
