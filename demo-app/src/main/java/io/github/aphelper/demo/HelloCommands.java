package io.github.aphelper.demo;

import org.springframework.stereotype.Component;

/** The smallest possible command. */
@Component
public class HelloCommands {
    public String test() {
        return "test";
    }
}
