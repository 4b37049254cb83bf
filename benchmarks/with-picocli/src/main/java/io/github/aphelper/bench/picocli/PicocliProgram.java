package io.github.aphelper.bench.picocli;

import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.ExitCodeGenerator;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.stereotype.Component;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Set up as picocli's manual describes for Spring Boot. */
@SpringBootApplication(proxyBeanMethods = false)
@Command(
        name = "demo",
        version = "demo 0.1.0",
        mixinStandardHelpOptions = true,
        subcommands = PicocliProgram.Hello.class)
public class PicocliProgram implements CommandLineRunner, ExitCodeGenerator {
    private final CommandLine.IFactory factory;
    private int exitCode;

    PicocliProgram(CommandLine.IFactory factory) {
        this.factory = factory;
    }

    public static void main(String[] args) {
        System.exit(SpringApplication.exit(SpringApplication.run(PicocliProgram.class, args)));
    }

    @Override
    public void run(String... args) {
        exitCode = new CommandLine(this, factory).execute(args);
    }

    @Override
    public int getExitCode() {
        return exitCode;
    }

    @Component
    @Command(name = "hello", mixinStandardHelpOptions = true, subcommands = World.class)
    static class Hello {}

    @Component
    @Command(name = "world", mixinStandardHelpOptions = true)
    static class World {
        @Command(name = "test", mixinStandardHelpOptions = true)
        int test(
                @Option(names = {"-f", "--foo1"}) boolean foo1,
                @Option(names = "--foo2") boolean foo2,
                @Option(names = "--foo3") boolean foo3,
                @Option(names = "--foo4") boolean foo4,
                @Option(names = "--foo5") boolean foo5,
                @Option(names = "--foo6") boolean foo6,
                @Option(names = "--bar1") boolean bar1,
                @Option(names = "--bar2") boolean bar2) {
            if (foo1 && !(bar1 && bar2)) {
                System.err.println("--foo1 needs both --bar1 and --bar2");
                return 2;
            }
            System.out.println("test");
            return 0;
        }
    }
}
