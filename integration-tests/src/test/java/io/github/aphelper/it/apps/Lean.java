package io.github.aphelper.it.apps;

import jakarta.validation.constraints.Max;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;

/** An application for a class path that lacks some of the starter's libraries. */
@EnableAutoConfiguration
public class Lean {
    public record Row(int id) {}

    public static void main(String[] args) {
        SpringApplication.run(Lean.class, args);
    }

    public List<Row> rows() {
        return List.of(new Row(1));
    }

    public void limited(@Max(5) int count) {}
}
