package com.example.consumer;

import jakarta.annotation.PreDestroy;
import java.util.Timer;
import org.springframework.stereotype.Component;

/** Holds a thread that would keep the JVM alive, and tells of its own start and end if TELL is set. */
@Component
class Lifecycle {
    Lifecycle() {
        new Timer(false);
        tell("created");
    }

    @PreDestroy
    void destroy() {
        tell("destroyed");
    }

    private static void tell(String event) {
        if (System.getenv("TELL") != null) {
            System.err.println(event);
        }
    }
}
