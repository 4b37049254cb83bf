package io.github.aphelper.bench.ours;

import io.github.aphelper.Aphelper;
import java.io.IOException;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** With {@code -Dplain=true}, it starts through {@code SpringApplication.run}. */
@SpringBootApplication(proxyBeanMethods = false)
public class AphelperProgram {
    public static void main(String[] args) {
        if (Boolean.getBoolean("plain")) {
            SpringApplication.run(AphelperProgram.class, args);
        } else {
            Aphelper.run(AphelperProgram.class, args);
        }
    }

    public String test() {
        return "test";
    }

    public void cat() throws IOException {
        System.in.transferTo(System.out);
    }

    public List<String> labels() {
        return List.of("alpha", "beta");
    }
}
