package com.example.consumer;

import java.util.Optional;
import org.springframework.stereotype.Component;

/** The example of the README. */
@Component
public class Greeter {
    public String greet(Optional<String> name, boolean loud) {
        return "Hello, " + name.orElse("world") + (loud ? "!" : ".");
    }
}
