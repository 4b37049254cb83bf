package io.github.aphelper.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.internal.entry.attach.AttachClient;
import io.github.aphelper.internal.entry.attach.PrivateSocket;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.CtrlC;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Attached commands in a web server, against PostgreSQL. */
class AttachedTransactionsIT extends ApplicationTest {
    private static final int CALLS = 2000;
    private static final String SLEEPING =
            "select pid from pg_stat_activity where datname = current_database() and wait_event = 'PgSleep'";

    private Postgres database;
    private Server server;
    private int port;

    private void serve(String... jars) throws IOException {
        database = Postgres.newDatabase();
        database.execute("create table ledger(id int)");
        port = Server.freePort();
        install(
                "Ledger",
                Stream.concat(
                                Stream.of(jars),
                                Stream.of(
                                        "webmvc",
                                        "spring-webmvc",
                                        "tomcat",
                                        "servlet",
                                        "web-server",
                                        "http-converter",
                                        "jdbc",
                                        "sql",
                                        "transaction",
                                        "persistence"))
                        .toArray(String[]::new));
        write("application.properties", """
                aphelper.definition=classpath:ledger.yaml
                aphelper.mode=service
                aphelper.attach.enabled=true
                aphelper.attach.socket=run/s
                aphelper.output=jsonl
                spring.application.name=ledger
                server.port=%d
                spring.datasource.url=%s
                """.formatted(port, database.url()));
        server = new Server(folder, "exec app").waitFor("Accepting commands");
    }

    @AfterEach
    void stop() {
        if (server != null) {
            server.close();
        }
    }

    @Test
    void underLoadNoCallerSeesAForeignLineAndOnlyFinishedCallsHaveRows() throws Exception {
        serve();
        ExecutorService threads = Executors.newFixedThreadPool(17);
        ScheduledExecutorService keyboard = Executors.newSingleThreadScheduledExecutor();
        AtomicBoolean busy = new AtomicBoolean(true);
        Future<Integer> requests = threads.submit(() -> {
            int count = 0;
            for (; busy.get(); count++) {
                assertThat(Server.get(port, "/print")).isEqualTo("printed");
            }
            return count;
        });
        Random random = new Random(1);
        AtomicLong usualNanos = new AtomicLong();
        List<Future<Run>> calls = new ArrayList<>();
        for (int id = 0; id < CALLS; id++) {
            int number = id;
            double moment = random.nextDouble() * 1.2;
            calls.add(threads.submit(() -> {
                CtrlC ctrlC = new CtrlC(null);
                long start = System.nanoTime();
                if (number % 10 == 9) {
                    keyboard.schedule(
                            () -> ctrlC.accept(() -> {}), (long) (moment * usualNanos.get()), TimeUnit.NANOSECONDS);
                }
                Run run = call(ctrlC, "book", "" + number);
                if (number % 10 != 9) {
                    usualNanos.set(System.nanoTime() - start);
                }
                return run;
            }));
        }
        List<String> expectedRows = new ArrayList<>();
        for (int id = 0; id < CALLS; id++) {
            Run run = calls.get(id).get();
            String whole = "thread %d\ntask %<d\n\"booked %<d\"\n".formatted(id);
            if (run.code() == 0) {
                assertThat(run.out()).isEqualTo(whole);
                expectedRows.addAll(List.of("" + id, "" + id));
            } else {
                assertThat(id % 10).as(run.toString()).isEqualTo(9);
                assertThat(run.code()).as(run.toString()).isEqualTo(130);
                assertThat(whole).startsWith(run.out());
                assertThat(run.err()).contains("the command was stopped");
            }
            assertThat(run.err().lines()).allMatch(line -> line.matches("ledger: (interrupted;|waiting for) .*"));
        }
        busy.set(false);
        assertThat(requests.get()).isPositive();
        threads.shutdown();
        keyboard.shutdown();

        assertThat(database.query("select id from ledger order by id")).isEqualTo(expectedRows);
        String log = server.output();
        assertThat(log).contains("rolled back").doesNotContain("\nthread ", "\ntask ", "\tat ");
        assertThat(log.lines().filter("request"::equals)).hasSize(2 * requests.get());
        Map<String, String> started = matches(log, "call (?<value>\\d+): \\S+ started \\[book (?<key>\\d+)]");
        Map<String, String> ended =
                matches(log, "call (?<key>\\d+): \\S+ ran \\[(?<value>book \\d+] with exit code \\d+) in \\d+ ms");
        for (int id = 0; id < CALLS; id++) {
            assertThat(ended.get(started.get("" + id)))
                    .isEqualTo("book " + id + "] with exit code "
                            + calls.get(id).get().code());
        }
    }

    @Test
    void ctrlCAndAVanishedCallerEndAWaitInSqlAndRollBack() throws Exception {
        serve("jpa", "hibernate");
        assertThat(server.output()).contains("Initialized JPA EntityManagerFactory");
        for (String signal : List.of("INT", "KILL")) {
            try (Server caller =
                    new Server(folder, "echo $$ >pid; exec env --default-signal=INT app --aphelper-attach stall")) {
                Tmux.eventually(() -> assertThat(database.query(SLEEPING)).isNotEmpty());
                bash("kill -" + signal + " $(cat pid)");
                assertThat(caller.finish()).isEqualTo(signal.equals("INT") ? 130 : 137);
                assertThat(
                                caller.output()
                                        .endsWith(
                                                "ledger: interrupted; the command was stopped; 1 transaction was rolled back\n"))
                        .isEqualTo(signal.equals("INT"));
            }
            Tmux.eventually(() -> assertThat(database.query(SLEEPING)).isEmpty());
        }
        server.waitFor("the caller has gone; the command was stopped; 1 transaction was rolled back");
        assertThat(database.query("select id from ledger")).isEmpty();
    }

    /** The real client, in this process. */
    private Run call(CtrlC ctrlC, String... words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Caller caller = Caller.piped(InputStream.nullInputStream(), out, err, name -> null);
        int code = new AttachClient("ledger", caller, Map.of(), ctrlC)
                .attach(new PrivateSocket(folder.resolve("run/s")), List.of(words));
        return new Run(code, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** It fails if a key comes twice. */
    private static Map<String, String> matches(String text, String pattern) {
        Map<String, String> found = new HashMap<>();
        for (Matcher match = Pattern.compile(pattern).matcher(text); match.find(); ) {
            assertThat(found.put(match.group("key"), match.group("value"))).isNull();
        }
        return found;
    }
}
