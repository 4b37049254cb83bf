package io.github.aphelper.it.apps;

import java.io.PrintStream;
import java.util.concurrent.Semaphore;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;

/** Commands that show the order of things after a signal. */
@EnableAutoConfiguration
public class Stoppable implements DisposableBean {
    /** Taken while the context starts, as a bean might. */
    private final PrintStream out = System.out;

    public Stoppable() {
        System.out.println("created");
    }

    public static void main(String[] args) {
        SpringApplication.run(Stoppable.class, args);
    }

    public void work(String how) throws Exception {
        try {
            out.println("working");
            switch (how) {
                case "sleep" -> Thread.sleep(600_000);
                case "read" -> System.in.readAllBytes();
                case "deaf" -> new Semaphore(0).acquireUninterruptibly();
                default -> out.println("done");
            }
        } finally {
            Thread.interrupted();
            Thread.sleep(300);
            out.println("unwound");
        }
    }

    @Override
    public void destroy() {
        System.out.println("destroyed");
    }
}
