package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sample service, from its jar, on PostgreSQL. */
class SampleOnPostgresIT extends ProcessTest {
    private static final Path SAMPLE = Run.ROOT.resolve("samples/service");

    private Postgres database;

    /** A home of its own stands for another machine, since the lock files are there. */
    @BeforeEach
    void install() throws IOException {
        database = Postgres.newDatabase();
        Run.program(
                folder,
                "accounts",
                "export SPRING_DATASOURCE_URL=${URL:-'" + database.url() + "'}\nexec '" + Run.JAVA
                        + "' -XX:TieredStopAtLevel=1 -Duser.home=$PWD/${MACHINE:-one} $JAVA_OPTS -jar '"
                        + SAMPLE.resolve("target/accounts.jar") + "' \"$@\"");
    }

    @Test
    void theExportRecipeStreamsAMillionRowsAndOnlyTheResultIsOnStandardOutput() throws IOException {
        String recipe = Files.readString(Run.ROOT.resolve("docs/recipes.md"))
                .split("## Export a large table")[1]
                .split("\n## ")[0];
        String sample = bash("cat " + SAMPLE + "/src/main/java/io/github/aphelper/sample/service/Account*.java "
                        + SAMPLE + "/src/main/resources/cli.yaml")
                .out();
        assertThat(Pattern.compile("(?s)```\\w+\n(.*?)```")
                        .matcher(recipe)
                        .results()
                        .flatMap(block -> block.group(1).lines())
                        .map(String::strip))
                .hasSizeGreaterThan(8)
                .allMatch(sample::contains);

        Files.writeString(folder.resolve("logback.xml"), """
                <configuration scan="true" debug="true">
                  <appender name="OUT" class="ch.qos.logback.core.ConsoleAppender"><encoder><pattern>%msg%n</pattern></encoder></appender>
                  <root level="info"><appender-ref ref="OUT"/></root>
                </configuration>""");
        Run noisy = bash("accounts list --spring.jpa.show-sql=true --logging.config=logback.xml");
        assertThat(noisy).isEqualTo(new Run(0, "[]\n", noisy.err()));
        assertThat(noisy.err()).contains("from account", "|-INFO in ch.qos.logback");

        database.execute(
                "insert into account select repeat('x', 50) || n, false from generate_series(1, 1000000) n; insert into signup values ('ada')");
        assertThat(bash("set -o pipefail; JAVA_OPTS=-Xmx128m accounts export | wc -l"))
                .isEqualTo(new Run(0, "1000001\n", ""));
        assertThat(database.query("select login from signup")).containsExactly("ada");
    }

    @Test
    void aLockHoldsAcrossProcessesAndMachinesAndAKilledHolderFreesIt() throws Exception {
        String load = "APHELPER_LOCK_REGISTRY=databaseLocks exec accounts load";
        try (Server holder = new Server(folder, "echo $$ >pid; " + load)) {
            holder.enter("ada").waitFor("added ada");
            long taken = System.nanoTime();
            Run near = bash("XDG_STATE_HOME=$PWD/other " + load);
            assertThat(near).isEqualTo(new Run(75, "", near.err()));
            assertThat(near.err())
                    .startsWith("accounts: error: 'accounts load' is running already; its lock is held by process "
                            + Files.readString(folder.resolve("pid")).strip());

            // The registry's locks expire after ten seconds, unless they are renewed.
            await().atMost(Duration.ofSeconds(20)).until(() -> System.nanoTime() - taken > TimeUnit.SECONDS.toNanos(8));
            Run far = bash("MACHINE=two " + load);
            assertThat(far).isEqualTo(new Run(75, "", far.err()));
            assertThat(far.err()).contains("the registry 'databaseLocks'");
            bash("kill -9 $(cat pid)");
        }
        database.execute("update int_lock set expired_after = expired_after - interval '10 seconds'");
        assertThat(bash("echo bob | { " + load + "; }")).isEqualTo(new Run(0, "", "added bob\n"));
        assertThat(database.query("select login from account union all select lock_key from int_lock"))
                .containsExactly("bob");
    }

    @Test
    void aSignalRollsTheTransactionBackWithoutATrace() throws Exception {
        try (Server command = new Server(
                folder, "exec accounts load --logging.level.root=warn --aphelper.lock.registry=databaseLocks")) {
            command.enter("ada").waitFor("added ada");
            assertThat(command.terminate()).isEqualTo(143);
            assertThat(command.output()).doesNotContain("\tat ", "did not stop");
        }
        assertThat(database.query("select login from account union all select lock_key from int_lock"))
                .isEmpty();
    }

    @Test
    void theServerPollsAndAnAttachedCommandHoldsTheSameLock() throws Exception {
        try (Server server = new Server(
                folder, "exec accounts --server.address=127.0.0.1 --server.port=0 --spring.jpa.show-sql=true")) {
            server.waitFor("Accepting commands");
            database.execute("insert into signup values ('ada')");
            await().until(() -> database.query("select login from account").contains("ada"));
            assertThat(bash("accounts --aphelper-attach list").out())
                    .isEqualTo("[{\"login\":\"ada\",\"locked\":false}]\n");
            try (Server holder = new Server(folder, "exec accounts --aphelper-attach load")) {
                holder.enter("bob").waitFor("added bob");
                assertThat(List.of(
                                bash("accounts load").code(),
                                bash("accounts --aphelper-attach load").code()))
                        .containsOnly(75);
                assertThat(holder.finish()).isZero();
            }
            assertThat(bash("accounts --aphelper-attach load")).isEqualTo(new Run(0, "", ""));
        }
    }

    @Test
    void theLauncherRecordsTheClassesOfTheFirstCommandThatIsRun() {
        String launcher = "export SPRING_DATASOURCE_URL='" + database.url() + "'; sh launcher ";
        assertThat(bash("accounts --aphelper-launcher >launcher; " + launcher + "--help")
                        .out())
                .startsWith("usage: accounts");
        assertThat(database.query("select tablename from pg_tables where schemaname = 'public'"))
                .isEmpty();
        assertThat(bash(launcher + "add ada")).isEqualTo(new Run(0, "added ada\n", ""));
        assertThat(bash("export JAVA_OPTS=-Xlog:class+load:file=classes; " + launcher + "add bob"))
                .isEqualTo(new Run(0, "added bob\n", ""));
        assertThat(
                        bash("grep -c 'org.hibernate.Session source: shared' classes; ls .cache/*/latest/ | grep -c 'recording\\|archiv'")
                                .out())
                .isEqualTo("1\n0\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"all", "all --spring.flyway.enabled=false --logging.level.root=warn", "needed"})
    void aDatabaseThatIsDownIsReportedInAFewLines(String arguments) throws IOException {
        int port = Server.freePort();
        Run run = bash("URL=jdbc:postgresql://127.0.0.1:" + port + "/none accounts list --aphelper.beans=" + arguments);
        assertThat(run).isEqualTo(new Run(1, "", run.err()));
        assertThat(run.err())
                .contains(
                        (arguments.equals("needed") ? "accounts list" : "accounts") + ": error: cannot start the bean",
                        "127.0.0.1:" + port + " refused");
        assertThat(run.err().contains("aphelper.stack-trace=true")).isEqualTo(!arguments.equals("needed"));
        assertThat(run.err().lines()).as(run.err()).hasSizeLessThan(5);
    }
}
