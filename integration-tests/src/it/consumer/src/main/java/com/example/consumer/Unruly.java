package com.example.consumer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import org.springframework.stereotype.Component;

/** Commands that are hard on a shared process. A test brings the definition for them. */
@Component
public class Unruly {
    private final ExecutorService pool = Executors.newFixedThreadPool(1);

    /** Ignores interrupts until the file exists. */
    public String deaf(Path file) {
        System.out.println("waiting");
        while (!Files.exists(file)) {
            Thread.interrupted();
            LockSupport.parkNanos(20_000_000);
        }
        return "done";
    }

    public void touch(Path file) throws IOException {
        Files.createFile(file);
    }

    public int child() throws IOException, InterruptedException {
        return new ProcessBuilder("echo", "from the child").inheritIO().start().waitFor();
    }

    public void pooled() {
        CompletableFuture.runAsync(() -> System.out.println("from the pool"), pool)
                .join();
    }

    public void quit() {
        System.exit(9);
    }
}
