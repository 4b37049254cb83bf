package io.github.aphelper.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.io.ClassPathResource;

/** Work waits in PostgreSQL, in a folder and on a port. A command must leave it there, and {@code starts} must take it. */
class StoredWorkIT extends ApplicationTest {
    private static final String TRIGGERS =
            "select trigger_name || ' ' || trigger_state || ' ' || next_fire_time from qrtz_triggers order by 1";

    private Postgres database;
    private List<Integer> ports;

    @BeforeEach
    void prepare() throws IOException {
        database = Postgres.newDatabase();
        database.execute("create table work (id int)");
        for (String schema : List.of(
                "org/springframework/integration/jdbc/schema-postgresql.sql",
                "org/springframework/batch/core/schema-postgresql.sql",
                "org/quartz/impl/jdbcjobstore/tables_postgres.sql")) {
            database.execute(new ClassPathResource(schema).getContentAsString(UTF_8));
        }
        ports = List.of(Server.freePort(), Server.freePort());
        install(
                "intake.Stores",
                "integration",
                "quartz",
                "batch",
                "jdbc",
                "sql",
                "transaction",
                "persistence",
                "jackson",
                "spring-modulith-events",
                "spring-modulith-api");
        write("application.properties", """
                aphelper.definition=cli.yaml
                aphelper.mode=service
                spring.datasource.url=%s
                logging.level.org.springframework.integration.store=error
                gateway=%d
                adapters=%d
                spring.integration.poller.fixed-delay=50ms
                spring.quartz.job-store-type=jdbc
                spring.quartz.overwrite-existing-jobs=true
                spring.quartz.properties.org.quartz.jobStore.driverDelegateClass=org.quartz.impl.jdbcjobstore.PostgreSQLDelegate
                spring.modulith.events.jdbc.schema-initialization.enabled=true
                spring.modulith.events.republish-outstanding-events-on-restart=true
                """.formatted(database.url(), ports.get(0), ports.get(1)));
        write("cli.yaml", """
                meta: {prog: app}
                subcommands:
                  seed: {meta: {function: stores.seed}}
                  pause: {meta: {function: stores.pause, starts: schedules}}
                  idle: {meta: {function: stores.idle, needs: [direct, delayed, files, supplied]}}
                  all: {meta: {function: stores.idle, starts: [listeners, schedules, runners]}}
                  launch: {meta: {function: stores.launch}, args: {millis: {}}}
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"all", "needed"})
    void theWorkStaysUntilACommandAsksForIt(String beans) throws Exception {
        Run seeded = bash("printf 'seed\\npause\\n' | SEEDING=1 DELAY=600000 app --aphelper-shell");
        assertThat(seeded.code()).as(seeded.err()).isZero();
        assertThat(seeded.err())
                .contains(
                        "app: warning: the background task Orders.on failed: java.lang.IllegalStateException: not now")
                .doesNotContain("\tat ");
        database.execute("insert into work values (1)");
        write("inbox/work.txt", "work");
        List<String> schedule = database.query(TRIGGERS);
        assertThat(schedule).hasSize(2).anyMatch(trigger -> trigger.startsWith("paused PAUSED"));

        try (Server command = new Server(folder, "exec app idle --aphelper.beans=" + beans)) {
            command.waitFor("> direct work");
            Thread.sleep(1500);
            assertThat(ports).noneMatch(Server::listens);
            assertThat(command.finish()).isZero();
            assertThat(command.output()).isEqualTo("> direct work\n");
        }
        Run check = bash("APHELPER_BEANS=all app --aphelper-check --strict");
        assertThat(check.out()).isEqualTo("checked 5 commands and 0 examples: 0 errors, 1 warning\n");
        assertThat(check.err()).contains("Quartz's store is not clustered");
        Run report = bash("app --aphelper-startup");
        assertThat(report.code()).isZero();
        assertThat(report.out().split("running already:")[0].split("a command starts:"))
                .satisfiesExactly(
                        held -> assertThat(held)
                                .contains(
                                        "SourcePollingChannelAdapter)",
                                        "PollingConsumer)",
                                        "TcpInboundGateway)",
                                        "listeners  gatewayServer (",
                                        "DelayHandler)",
                                        "schedules  quartzScheduler (",
                                        "runners    jobLauncherApplicationRunner (",
                                        "PersistentApplicationEventMulticaster)"),
                        started -> assertThat(started)
                                .contains("EventDrivenConsumer)")
                                .doesNotContain("unknown", "> "));
        assertThat(database.query(TRIGGERS)).isEqualTo(schedule);
        assertThat(waitingWork()).containsExactly("1 row, 2 messages, 1 event, 0 jobs");
        assertThat(folder.resolve("inbox/work.txt")).exists();

        try (Server command = new Server(folder, "exec app all --aphelper.beans=" + beans)) {
            command.waitFor(
                    "warning: Quartz's store is not clustered",
                    "> row",
                    "> supplier",
                    "> file true",
                    "> queue",
                    "> delayed",
                    "> event",
                    "> quartz due",
                    "> batch",
                    "> direct work");
            await().until(() -> ports.stream().allMatch(Server::listens));
            await().untilAsserted(
                            () -> assertThat(waitingWork()).containsExactly("0 row, 0 messages, 0 event, 1 jobs"));
            assertThat(command.finish()).isZero();
            assertThat(command.output()).doesNotContain("> quartz paused");
        }
    }

    @Test
    void aBatchJobThatASignalStopsCanBeRunAgain() throws Exception {
        try (Server command = new Server(folder, "exec app launch 600000")) {
            assertThat(command.waitFor("> batch").terminate()).isEqualTo(143);
            assertThat(database.query("select status from batch_job_execution"))
                    .as(command.output())
                    .containsExactly("STOPPED");
            assertThat(command.output()).doesNotContain("\tat ");
        }
        assertThat(bash("app launch 0")).isEqualTo(new Run(0, "> batch\nCOMPLETED\n", ""));
    }

    private List<String> waitingWork() {
        return database.query("""
                select (select count(*) from work) || ' row, ' || (select count(*) from int_group_to_message) || ' messages, '
                  || (select count(*) from event_publication where completion_date is null) || ' event, '
                  || (select count(*) from batch_job_execution) || ' jobs'""");
    }
}
