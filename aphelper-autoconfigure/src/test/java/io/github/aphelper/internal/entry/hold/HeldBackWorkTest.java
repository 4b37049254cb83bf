package io.github.aphelper.internal.entry.hold;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.Cli;
import io.github.aphelper.autoconfigure.AphelperAutoConfiguration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quartz.Job;
import org.quartz.JobBuilder;
import org.quartz.JobExecutionContext;
import org.quartz.JobKey;
import org.quartz.Scheduler;
import org.quartz.SchedulerException;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.Lifecycle;
import org.springframework.context.LifecycleProcessor;
import org.springframework.context.SmartLifecycle;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.DependsOn;
import org.springframework.context.support.DefaultLifecycleProcessor;
import org.springframework.core.annotation.Order;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;
import org.springframework.scheduling.quartz.SchedulerFactoryBean;

/** A service's commands, started in this JVM. Each bean that starts notes its name. */
@ExtendWith(OutputCaptureExtension.class)
class HeldBackWorkTest {
    private static final List<String> EVENTS = new CopyOnWriteArrayList<>();
    private static final String TYPE = Worker.class.getName();

    static class Part implements Lifecycle {
        final String name;
        boolean running;

        Part(String name) {
            this.name = name;
        }

        @Override
        public void start() {
            running = true;
            EVENTS.add(name);
        }

        @Override
        public void stop() {
            running = false;
            EVENTS.add("stopped " + name);
        }

        @Override
        public boolean isRunning() {
            return running;
        }
    }

    static class Worker extends Part implements SmartLifecycle {
        Worker(String name) {
            super(name);
        }
    }

    /** Its name ends as Spring's containers do, which must not decide anything. */
    static class AuditListenerContainer extends Worker {
        AuditListenerContainer() {
            super("audit");
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ImportAutoConfiguration(AphelperAutoConfiguration.class)
    static class Service {
        @Bean
        Cli cli() {
            return Cli.fromText("""
                    meta: {prog: app}
                    subcommands:
                      run: {meta: {function: work}}
                      listen: {meta: {function: work, starts: listeners}}
                      tick: {meta: {function: work, starts: [schedules, runners]}}
                    """);
        }

        @Bean
        Commands commands(BeanFactory beans) {
            return new Commands(beans);
        }
    }

    record Commands(BeanFactory beans) {
        public void work() throws SchedulerException {
            EVENTS.add("command");
            for (Scheduler scheduler : beans.getBeanProvider(Scheduler.class)) {
                scheduler.triggerJob(JobKey.jobKey("job"));
            }
        }
    }

    @Configuration(proxyBeanMethods = false)
    static class Library {
        @Bean
        Part connection() {
            return new Part("connection");
        }

        @Bean
        Part unused() {
            return new Part("unused");
        }

        @Bean({"poller", "fetcher"})
        @DependsOn("connection")
        Worker poller() {
            return new Worker("poller");
        }

        @Bean
        AuditListenerContainer audit() {
            return new AuditListenerContainer();
        }

        @Bean
        ThreadPoolTaskExecutor pool() {
            return new ThreadPoolTaskExecutor();
        }
    }

    @BeforeEach
    void forget() {
        EVENTS.clear();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run    |                |        | connection poller audit command
            run    | poller         |        | audit command
            run    | fetcher,audit  |        | command
            run    | TYPE           |        | command
            run    | TYPE           | audit  | audit command
            run    | poller         | TYPE   | audit command
            run    | poller         | poller | audit command
            tick   | TYPE           |        | command
            listen | poller         |        | audit connection poller command
            """)
    void theSettingsDecideByNameOrType(String command, String holdBack, String allow, String started) {
        try (ConfigurableApplicationContext context =
                start(Library.class, command, setting("hold-back", holdBack), setting("allow", allow))) {
            assertThat(String.join(" ", EVENTS)).isEqualTo(started);
            assertThat(context.getBean("pool", Lifecycle.class).isRunning()).isTrue();
        }
        assertThat(EVENTS.contains("stopped poller")).isEqualTo(started.contains("poller"));
    }

    @Test
    void theCheckWarnsOfEachUnknownBeanAndStartsNone(CapturedOutput output) {
        start(Library.class, "--aphelper-check").close();
        assertThat(EVENTS).isEmpty();
        assertThat(output.getOut()).contains("3 warnings");
        assertThat(output.getErr())
                .contains(
                        "the bean 'poller': warning: every command starts this " + TYPE,
                        "this service has not chosen",
                        "'audit'",
                        "aphelper.service.hold-back")
                .doesNotContain("'pool'", "'unused'");
    }

    @Test
    void aSettledBeanDrawsNoWarningAndANameThatMatchesNothingDoes(CapturedOutput output) {
        start(
                        Library.class,
                        "--aphelper-check",
                        setting("hold-back", "poller,polled,commands"),
                        setting("allow", "TYPE"),
                        "--aphelper.beans=all")
                .close();
        assertThat(output.getOut()).contains("2 warnings");
        assertThat(output.getErr())
                .contains("'polled' is neither", "did you mean 'poller'?", "'commands' is neither")
                .doesNotContain("the bean '");
    }

    @Test
    void theReportListsBothSidesAndStartsNothing() {
        try (ConfigurableApplicationContext context = start(
                Library.class, "--aphelper-startup", setting("hold-back", "audit"), setting("allow", "connection"))) {
            assertThat(HeldBackWork.of(context).report().text().replace(HeldBackWorkTest.class.getName() + "$", ""))
                    .startsWith("""
                    a command holds back:
                      listeners  audit (AuditListenerContainer)

                    a command starts:
                      allowed    connection (Part)
                      harmless   pool (org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor)
                      harmless   springBootLoggingLifecycle (org.springframework.boot.context.logging.LoggingApplicationListener$Lifecycle)
                      unknown    poller (Worker)

                    running already:
                      harmless   pool (org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor)
                    """);
            assertThat(EVENTS).isEmpty();
        }
    }

    @Configuration(proxyBeanMethods = false)
    static class OwnProcessor extends Library {
        @Bean
        LifecycleProcessor lifecycleProcessor() {
            return new DefaultLifecycleProcessor() {
                @Override
                public void onRefresh() {
                    EVENTS.add("own refresh");
                    super.onRefresh();
                }

                @Override
                public void onClose() {
                    EVENTS.add("own close");
                    super.onClose();
                }
            };
        }
    }

    @Test
    void theApplicationsLifecycleProcessorIsKept() {
        start(OwnProcessor.class, "run", setting("hold-back", "poller")).close();
        assertThat(EVENTS).containsExactly("own refresh", "audit", "command", "own close", "stopped audit");
    }

    @Configuration(proxyBeanMethods = false)
    static class Runners {
        @Bean
        ApplicationRunner last() {
            return args -> EVENTS.add("last");
        }

        @Bean
        @Order(2)
        ApplicationRunner second() {
            return args -> EVENTS.add("second");
        }

        @Bean
        @Order(1)
        CommandLineRunner first() {
            return args -> EVENTS.add("first");
        }
    }

    @Test
    void runnersStartInBootsOrder() {
        start(Runners.class, "tick").close();
        assertThat(EVENTS).startsWith("first", "second", "last", "command");
    }

    @Configuration(proxyBeanMethods = false)
    static class QuartzInMemory {
        @Bean
        SchedulerFactoryBean scheduler() {
            SchedulerFactoryBean factory = new SchedulerFactoryBean();
            factory.setJobDetails(JobBuilder.newJob(SlowJob.class)
                    .withIdentity("job")
                    .storeDurably()
                    .build());
            return factory;
        }
    }

    public static class SlowJob implements Job {
        @Override
        public void execute(JobExecutionContext context) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(300));
            EVENTS.add("job");
        }
    }

    @Test
    void aJobThatCannotRunDrawsAWarning(CapturedOutput output) {
        start(QuartzInMemory.class, "run").close();
        assertThat(EVENTS).containsExactly("command");
        assertThat(output.getErr()).contains("app: warning: Quartz keeps this job in memory", "starts: schedules");
    }

    @Test
    void withSchedulesTheProcessWaitsForATriggeredJob(CapturedOutput output) {
        try (ConfigurableApplicationContext context = start(QuartzInMemory.class, "tick")) {

            assertThat(EVENTS).containsExactly("command", "job");
        }
        assertThat(output.getErr()).doesNotContain("warning");
    }

    private static String setting(String key, String value) {
        return "--aphelper.service." + key + "=" + requireNonNullElse(value, "").replace("TYPE", TYPE);
    }

    private static ConfigurableApplicationContext start(Class<?> beans, String... args) {
        SpringApplication application = new SpringApplication(Service.class, beans);
        application.setWebApplicationType(WebApplicationType.NONE);
        application.setDefaultProperties(Map.of("aphelper.mode", "service"));
        return application.run(args);
    }
}
