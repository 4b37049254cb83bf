package io.github.aphelper.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.io.ClassPathResource;

/** A signal stops a chunk-oriented job on PostgreSQL. After a second run, each row must be there exactly once. */
class BatchChunksIT extends ApplicationTest {
    private static final String ROWS = "select coalesce(string_agg(id::text, ' ' order by id), '') from work";
    private static final String SERVER = """
            aphelper.mode=service
            aphelper.attach.enabled=true
            aphelper.attach.socket=run/s
            spring.main.keep-alive=true
            """;

    /** Boot 4.0 and 4.1 bring Batch 6.0, which treats an interrupt differently. The build unpacks it. */
    @ParameterizedTest
    @CsvSource({"false, before, ''", "false, inside, 1 2 3", "true, before, ''", "true, inside, 1 2 3"})
    void theNextRunGoesOnWhereTheSignalStoppedTheJob(boolean olderBatch, String pause, String written)
            throws Exception {
        Postgres database = installJob(olderBatch, "");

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

    /** If the interrupt makes an item fail, Batch skips it. The next run then repeats that item's chunk. */
    @ParameterizedTest
    @CsvSource({
        "false, quiet, 1 2 3 4 5 6 7 8 9",
        "false, throwing, 1 2 3 4 4 5 6 6 7 8 9",
        "true, quiet, 1 2 3 4 5 6 7 8 9",
        "true, throwing, 1 2 3 4 4 5 6 6 7 8 9"
    })
    void aStepThatSkipsFailuresLosesNoItem(boolean olderBatch, String pause, String written) throws Exception {
        Postgres database = installJob(olderBatch, "");
        try (Server command = new Server(folder, "exec app process " + pause)) {
            assertThat(command.waitFor("> paused").terminate()).isEqualTo(143);
            assertThat(command.output()).contains("STOPPED");
        }
        assertThat(bash("app process never")).isEqualTo(new Run(0, "COMPLETED\n", ""));
        assertThat(database.query(ROWS)).containsExactly(written);
    }

    /** Batch throws nothing when a job stops, so the method returns as it does after a complete job. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anAttachedCallerLearnsWhetherTheJobWasStopped(boolean olderBatch) throws Exception {
        Postgres database = installJob(olderBatch, SERVER);
        try (Server server = new Server(folder, "exec app")) {
            server.waitFor("Accepting commands");
            for (String pause : List.of("start", "before", "inside")) {
                assertThat(interruptAttached(pause, 130)).contains("interrupted; the command was stopped");
            }
            assertThat(database.query(ROWS)).containsExactly("1 2 3");

            assertThat(interruptAttached("end", 0)).contains("COMPLETED", "the command had finished");
            assertThat(database.query(ROWS)).containsExactly("1 2 3 4 5 6 7 8 9");
        }
    }

    @Test
    void anAttachedShellGoesOnAfterAStoppedJobAndEndsAsUsual() throws Exception {
        installJob(false, SERVER);
        try (Server server = new Server(folder, "exec app")) {
            server.waitFor("Accepting commands");
            try (Tmux terminal = Tmux.running(folder, "app --aphelper-attach; echo \"left $?\"")) {
                terminal.waitForLast(">")
                        .enter("copy before")
                        .waitFor("> paused")
                        .press("C-c");
                terminal.waitFor("the command was stopped").waitForLast(">");
                terminal.enter("copy never").waitFor("COMPLETED").waitForLast(">");
                terminal.enter("exit").waitFor("left 0");
            }
        }
    }

    private String interruptAttached(String pause, int expectedCode) throws Exception {
        try (Server caller =
                new Server(folder, "echo $$ >pid; exec env --default-signal=INT app --aphelper-attach copy " + pause)) {
            caller.waitFor("> paused");
            bash("kill -INT $(cat pid)");
            int code = caller.finish();
            assertThat(code).as(pause + ": " + caller.output()).isEqualTo(expectedCode);
            return caller.output();
        }
    }

    private Postgres installJob(boolean olderBatch, String properties) throws Exception {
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
        write(
                "application.properties",
                "aphelper.definition=cli.yaml\nspring.datasource.url=" + database.url() + "\n" + properties);
        write(
                "cli.yaml",
                "meta: {}\nsubcommands: {copy: {meta: {function: copy}, args: {pause: {}}}, process: {meta: {function: process}, args: {pause: {}}}}");
        return database;
    }
}
