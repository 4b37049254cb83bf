package io.github.aphelper.it.apps;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.core.task.TaskDecorator;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** A web application whose commands and requests print from one hand-made pool. */
@EnableAutoConfiguration
@RestController
public class Ledger {
    private final ExecutorService pool = Executors.newFixedThreadPool(4);
    private final Executor forCaller;
    private final JdbcTemplate jdbc;

    public Ledger(JdbcTemplate jdbc, @Qualifier("aphelperAsyncTasks") TaskDecorator toCaller) {
        this.jdbc = jdbc;
        this.forCaller = task -> pool.execute(toCaller.decorate(task));
        System.setOut(new PrintStream(System.out, true, UTF_8));
    }

    public static void main(String[] args) {
        SpringApplication.run(Ledger.class, args);
    }

    /** It writes two rows, and meets an interrupt in a different way for each remainder of the id. */
    @Transactional
    public List<String> book(int id) throws InterruptedException {
        jdbc.update("insert into ledger values (?)", id);
        System.out.println("thread " + id);
        CompletableFuture.runAsync(() -> System.out.println("unassigned " + id), pool)
                .join();
        CompletableFuture.runAsync(() -> System.out.println("task " + id), forCaller)
                .join();
        switch (id % 3) {
            case 0 -> Thread.sleep(2);
            case 1 -> jdbc.execute("select pg_sleep(0.002)");
            default -> Thread.interrupted();
        }
        jdbc.update("insert into ledger values (?)", id);
        return List.of("booked " + id);
    }

    @Transactional
    public void stall() {
        jdbc.update("insert into ledger values (-1)");
        jdbc.execute("select pg_sleep(600)");
    }

    @GetMapping("/print")
    public String print() {
        CompletableFuture.runAsync(() -> System.out.println("request"), pool).join();
        CompletableFuture.runAsync(() -> System.out.println("request"), forCaller)
                .join();
        return "printed";
    }
}
