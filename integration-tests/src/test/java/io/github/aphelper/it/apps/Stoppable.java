package io.github.aphelper.it.apps;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.core.task.TaskExecutor;

/** Commands that show the order of things after a signal. */
@EnableAutoConfiguration
public class Stoppable implements DisposableBean {
    /** Taken while the context starts, as a bean might. */
    private final PrintStream out = System.out;

    @Autowired
    TaskExecutor tasks;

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
                case "child" ->
                    copyFrom(
                            new ProcessBuilder("sh", "-c", "echo $$ >child; echo begun; sleep 600; echo over").start());
                case "flood" -> flood();
                case "task" -> tasks.execute(this::waitInTask);
                case "later" ->
                    tasks.execute(() -> {
                        LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
                        out.println("task");
                    });
                case "backup" -> {
                    try (Stream<Path> files = Files.walk(Path.of(".local"))) {
                        files.filter(Files::isRegularFile)
                                .forEach(file -> assertThat(file).content().isNotEmpty());
                    }
                    out.println("backed up");
                    System.in.readAllBytes();
                }
                default -> out.println("done");
            }
        } finally {
            Thread.interrupted();
            Thread.sleep(300);
            Files.writeString(Path.of("unwinding"), "");
            out.println("unwound");
            Files.writeString(Path.of("unwound"), "");
        }
    }

    public void quit(Writer file) throws IOException {
        try (file) {
            file.write("new");
        }
        System.exit(0);
    }

    @Bean
    @ConditionalOnProperty("runner")
    CommandLineRunner runner() {
        return args -> System.out.println("runner");
    }

    private void copyFrom(Process child) throws IOException {
        try {
            child.getInputStream().transferTo(out);
        } finally {
            child.destroy();
        }
    }

    private void flood() throws IOException {
        Files.writeString(Path.of("flooding"), "");
        while (true) {
            out.println("y".repeat(100));
        }
    }

    private void waitInTask() {
        while (!Thread.currentThread().isInterrupted()) {
            LockSupport.park();
        }
        out.println("task interrupted");
    }

    @Override
    public void destroy() {
        System.out.println("destroyed");
    }
}
