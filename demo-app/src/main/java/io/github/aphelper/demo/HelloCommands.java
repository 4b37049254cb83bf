package io.github.aphelper.demo;

import io.github.aphelper.Arguments;
import org.springframework.stereotype.Component;

/** The smallest possible command. */
@Component
public class HelloCommands {
    public String test() {
        return "test";
    }

    /** Its flags are there to try the rules. Taking {@code Arguments} tells the check that none of them is forgotten. */
    public String testRules(Arguments flags) {
        return test();
    }
}
