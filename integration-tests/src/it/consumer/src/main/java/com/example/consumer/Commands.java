package com.example.consumer;

import io.github.aphelper.Streams;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import org.slf4j.LoggerFactory;
import org.springframework.core.env.Environment;
import org.springframework.shell.core.command.annotation.Command;
import org.springframework.shell.core.command.annotation.Option;
import org.springframework.stereotype.Component;

@Component
public class Commands {
    private final Environment environment;

    public record Echo(String name, boolean debug) {}

    Commands(Environment environment) {
        this.environment = environment;
    }

    public String echo(Echo echo) {
        return "<" + echo.name() + ">" + (echo.debug() ? " debug" : "");
    }

    public String property(String key) {
        return String.valueOf(environment.getProperty(key));
    }

    public int fail(int code) {
        return code;
    }

    public void crash() {
        throw new IllegalStateException("it broke");
    }

    public void cat(Streams streams) throws IOException {
        streams.err().println("reading");
        System.in.transferTo(System.out);
    }

    public void copy(InputStream from, OutputStream to) throws IOException {
        to.flush();
        from.transferTo(to);
    }

    public void yes() {
        while (true) {
            System.out.println("y");
        }
    }

    public String log() {
        LoggerFactory.getLogger(Commands.class).info("some detail");
        LoggerFactory.getLogger(Commands.class).warn("a warning");
        return "logged";
    }

    public void sleep() throws InterruptedException {
        System.out.println("sleeping");
        Thread.sleep(120_000);
    }

    /** Ignores interrupts. */
    public void spin() {
        System.out.println("spinning");
        long end = System.nanoTime() + 60_000_000_000L;
        while (System.nanoTime() < end) {
            Thread.onSpinWait();
        }
    }

    public String heap() {
        System.gc();
        return "heap "
                + ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    public String login(String user, String password) {
        return user + " has " + password.length() + " characters";
    }

    @Command(name = "legacy", description = "a Spring Shell command")
    public String legacy(@Option(longName = "word") String word) {
        return "legacy " + word;
    }
}
