package io.github.aphelper.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.core.io.ClassPathResource;

/** A signal to a one-shot run whose work is in PostgreSQL. */
class CancelledTransactionsIT extends ApplicationTest {
    private static final String SLEEPING =
            "select pid from pg_stat_activity where datname = current_database() and wait_event = 'PgSleep'";

    private Postgres database;

    @BeforeEach
    void prepare() throws IOException {
        database = Postgres.newDatabase();
        database.execute("create table work (id int)");
        database.execute(new ClassPathResource("org/springframework/integration/jdbc/schema-postgresql.sql")
                .getContentAsString(UTF_8));
        install("Stalling", "jdbc", "sql", "transaction", "persistence");
        write("cli.yaml", "{prog: app, func: work, arguments: [{name: how}]}");
        write("application.properties", "aphelper.definition=cli.yaml\nspring.datasource.url=" + database.url());
    }

    @ParameterizedTest
    @CsvSource({"false, sql", "true, sql", "true, sleep"})
    void aTaskRollsBackAndItsStatementEndsWithoutATrace(boolean virtual, String how) throws Exception {
        String launch = "app";
        if (virtual) {
            String home = System.getenv("JAVA_25_HOME");
            Run.needs("JDK 25, in JAVA_25_HOME,", home != null);
            launch = "sh <(sed \"s|" + Run.JAVA + "|" + home + "/bin/java|\" .bin/app)";
        }
        try (Server command =
                new Server(folder, "exec " + launch + " " + how + " --spring.threads.virtual.enabled=" + virtual)) {
            command.waitFor(virtual ? "> stalling on VirtualThread" : "> stalling on Thread");
            Tmux.eventually(() -> assertThat(database.query(SLEEPING)).hasSize(how.equals("sql") ? 1 : 0));
            assertThat(command.terminate()).isEqualTo(143);
            assertThat(command.output()).hasLineCount(1);
        }
        assertThat(database.query(SLEEPING)).isEmpty();
        assertThat(database.query("select id from work")).isEmpty();
    }

    @Test
    void aCleanUpBlockGivesALockBack() throws Exception {
        try (Server command = new Server(folder, "exec app lock")) {
            command.waitFor("> stalling");
            assertThat(database.query("select lock_key from int_lock")).hasSize(1);
            assertThat(command.terminate()).isEqualTo(143);
        }
        assertThat(database.query("select lock_key from int_lock")).isEmpty();
    }
}
