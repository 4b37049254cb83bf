package io.github.aphelper.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.core.io.ClassPathResource;

/** A signal stops a chunk-oriented job on PostgreSQL. After a second run, each row must be there exactly once. */
class BatchChunksIT extends ApplicationTest {
    private static final String ROWS = "select coalesce(string_agg(id::text, ' ' order by id), '') from work";

    /** Boot 4.0 and 4.1 bring Batch 6.0, which treats an interrupt differently. The build unpacks it. */
    @ParameterizedTest
    @CsvSource({"false, before, ''", "false, inside, 1 2 3", "true, before, ''", "true, inside, 1 2 3"})
    void theNextRunGoesOnWhereTheSignalStoppedTheJob(boolean olderBatch, String pause, String written)
            throws Exception {
        Postgres database = Postgres.newDatabase();
        database.execute("create table work (id int)");
        database.execute(new ClassPathResource("org/springframework/batch/core/schema-postgresql.sql")
                .getContentAsString(UTF_8));
        install("Chunks", "batch", "jdbc", "sql", "transaction", "persistence");
        if (olderBatch) {
            Files.createSymbolicLink(
                    folder.resolve("classes"),
                    Run.ROOT.resolve("integration-tests/target/batch-6.0").toRealPath());
        }
        write("application.properties", "aphelper.definition=cli.yaml\nspring.datasource.url=" + database.url());
        write("cli.yaml", "meta: {}\nsubcommands: {copy: {meta: {function: copy}, args: {pause: {}}}}");

        try (Server command = new Server(folder, "exec app copy " + pause)) {
            assertThat(command.waitFor("> paused").terminate()).isEqualTo(143);
            assertThat(command.output()).contains("STOPPED").doesNotContain("\tat ");
        }
        assertThat(database.query("select status || ' ' || exit_code from batch_step_execution"))
                .containsExactly("STOPPED STOPPED");
        assertThat(database.query(ROWS)).containsExactly(written);

        assertThat(bash("app copy never")).isEqualTo(new Run(0, "COMPLETED\n", ""));
        assertThat(database.query(ROWS)).containsExactly("1 2 3 4 5 6 7 8 9");
    }
}
