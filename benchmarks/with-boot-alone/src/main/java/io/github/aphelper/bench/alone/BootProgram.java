package io.github.aphelper.bench.alone;

import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Prints the word without looking at its arguments. */
@SpringBootApplication(proxyBeanMethods = false)
public class BootProgram implements CommandLineRunner {
    public static void main(String[] args) {
        SpringApplication.run(BootProgram.class, args);
    }

    @Override
    public void run(String... args) {
        System.out.println("test");
    }
}
