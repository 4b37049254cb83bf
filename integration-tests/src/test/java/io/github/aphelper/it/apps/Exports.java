package io.github.aphelper.it.apps;

import io.github.aphelper.Progress;
import java.io.IOException;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import reactor.core.publisher.Flux;
import reactor.core.scheduler.Schedulers;

/** An application with more rows than its heap could hold. */
@EnableAutoConfiguration
public class Exports {
    public record Row(long id, String name, String note) {}

    public static void main(String[] args) {
        SpringApplication.run(Exports.class, args);
    }

    public Stream<Row> stream() {
        return LongStream.range(0, 1_000_000).mapToObj(id -> new Row(id, "name " + id, "n".repeat(80)));
    }

    public Flux<Row> flux() {
        return Flux.fromStream(stream()).subscribeOn(Schedulers.boundedElastic());
    }

    public String ask(Progress progress) throws InterruptedException {
        progress.start("working");
        Thread.sleep(300);
        progress.suspend();
        char[] password = System.console().readPassword("Password: ");
        progress.resume();
        return "read " + password.length;
    }

    public void fail() {
        throw new IllegalStateException("Import failed", new IOException("disk full"));
    }
}
