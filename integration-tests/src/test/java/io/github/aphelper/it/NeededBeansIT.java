package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Twenty files wait for Camel, and twenty tasks for db-scheduler. A command must leave them there. */
class NeededBeansIT extends ApplicationTest {
    private Postgres database;

    @BeforeEach
    void putWorkIn() throws IOException {
        database = Postgres.newDatabase();
        database.execute("""
                create table scheduled_tasks (task_name text, task_instance text, task_data bytea, execution_time timestamptz, picked boolean,
                  picked_by text, last_success timestamptz, last_failure timestamptz, consecutive_failures int, last_heartbeat timestamptz,
                  version bigint, priority smallint, primary key (task_name, task_instance));
                insert into scheduled_tasks (task_name, task_instance, execution_time, picked, version)
                  select 'task', n, now() - interval '1 hour', false, 1 from generate_series(1, 20) n""");
        for (int i = 0; i < 20; i++) {
            write("inbox/" + i, "work");
        }
        install("intake.Libraries", "camel", "db-scheduler", "jdbc", "sql", "transaction", "persistence");
        write("pending.sql", "create table if not exists migrated (id int)");
        write("application.properties", """
                aphelper.definition=cli.yaml
                aphelper.mode=service
                spring.datasource.url=%s
                spring.sql.init.mode=always
                spring.sql.init.schema-locations=file:pending.sql
                db-scheduler.polling-interval=100ms
                # Its auto-configuration names a class of Boot 3.
                logging.level.org.springframework.core.annotation=error
                """.formatted(database.url()));
        write("cli.yaml", """
                meta: {prog: app}
                subcommands:
                  idle: {meta: {function: commands.idle}, args: {name: {nargs: '?', complete: commands.names}}}
                  names: {meta: {function: commands.names}}
                  due: {meta: {function: commands.due}}
                  shout:
                    meta:
                      function: commands.shout
                      needs: routesCollectorListener
                      properties: {camel.main.auto-startup-exclude-pattern: inbox}
                """);
    }

    /** The waiting files, the waiting tasks, and the tables that the migration has made. */
    private String state() {
        return bash("ls inbox | wc -l").out().strip() + " "
                + database.query("select count(*) from scheduled_tasks").get(0) + " "
                + database.query("select count(*) from pg_tables where tablename = 'migrated'")
                        .get(0);
    }

    @Test
    void aCommandLeavesTheWorkOfLibrariesThatItDoesNotUse() {
        String app = "APHELPER_BEANS=needed app ";
        assertThat(bash(app + "idle")).isEqualTo(new Run(0, "", ""));
        assertThat(state()).isEqualTo("20 20 0");
        assertThat(bash("printf 'idle\\nnames\\ndue\\n' | " + app + "--aphelper-shell")
                        .out())
                .contains("task", "20 due");
        assertThat(bash(app + "shout")).isEqualTo(new Run(0, "HI\n", ""));
        assertThat(state()).isEqualTo("20 20 1");
    }

    @Test
    void lookingChangesNothingButTheStartupReportDoes() {
        Run check = bash("app --aphelper-check --strict");
        assertThat(check.code()).isEqualTo(1);
        assertThat(check.err()).containsOnlyOnce("this service has not chosen");
        assertThat(bash("app --aphelper-explain idle").out()).contains("Commands.idle");
        assertThat(bash("app --aphelper-complete idle t").out()).startsWith("task\t");
        assertThat(state()).isEqualTo("20 20 0");

        Run report = bash("app --aphelper-startup");
        assertThat(report.err()).startsWith("--aphelper-startup really starts");
        assertThat(report.out().replaceFirst("(?s).*running already:", ""))
                .contains("camelContext", "dbSchedulerStarter: ", "db-scheduler-");
        assertThat(bash("app idle").code()).isZero();
        assertThat(state()).isEqualTo("0 0 1");
    }
}
