package io.github.aphelper.bench.shell;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.shell.core.command.annotation.Command;
import org.springframework.shell.core.command.annotation.Option;

/** Set up as Spring Shell's manual describes. */
@SpringBootApplication(proxyBeanMethods = false)
public class SpringShellProgram {
    public static void main(String[] args) {
        SpringApplication.run(SpringShellProgram.class, args);
    }

    @Command(name = "hello world test")
    public String test(
            @Option(shortName = 'f') boolean foo1,
            @Option boolean foo2,
            @Option boolean foo3,
            @Option boolean foo4,
            @Option boolean foo5,
            @Option boolean foo6,
            @Option boolean bar1,
            @Option boolean bar2) {
        return "test";
    }
}
