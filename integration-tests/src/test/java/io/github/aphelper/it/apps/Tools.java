package io.github.aphelper.it.apps;

import io.github.aphelper.Arguments;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;

/** An application whose commands are tools, and which prints wherever it can. */
@EnableAutoConfiguration
public class Tools {
    private final CyclicBarrier pair = new CyclicBarrier(2);

    public enum State {
        OPEN
    }

    public record Order(
            long id,
            double weight,
            State state,
            Instant at,
            Duration age,
            Optional<String> note,
            byte[] raw,
            Map<String, List<Integer>> parts,
            Order next) {}

    Tools() {
        System.out.println("created");
    }

    public static void main(String[] args) {
        SpringApplication.run(Tools.class, args);
    }

    public Map<String, Object> show(Arguments arguments) {
        System.out.println("printed");
        LoggerFactory.getLogger("job").warn("logged");
        Map<String, Object> given = new TreeMap<>(arguments.asMap());
        given.keySet().removeIf(dest -> !arguments.isGiven(dest));
        return given;
    }

    public Order order() {
        return new Order(
                1,
                Double.NaN,
                State.OPEN,
                Instant.EPOCH,
                Duration.ofSeconds(1),
                Optional.empty(),
                new byte[] {1},
                Map.of("a", List.of(1)),
                null);
    }

    public Stream<String> rows(int count) {
        return IntStream.range(0, count).mapToObj(i -> "row " + i);
    }

    /** Returns only if another call runs at the same time. */
    public String meet() throws Exception {
        pair.await();
        return "met";
    }

    public void hang() throws InterruptedException {
        try {
            LoggerFactory.getLogger("job").warn("hanging");
            new CountDownLatch(1).await();
        } finally {
            LoggerFactory.getLogger("job").warn("released");
        }
    }
}
