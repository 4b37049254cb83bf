package io.github.aphelper.it.apps;

import java.io.IOException;
import java.io.InputStream;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.DumbTerminal;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.shell.core.command.annotation.Command;

/** Applications that use Spring Shell or JLine. */
public final class WithSpringShell {
    private WithSpringShell() {}

    public static class Commands {
        @Command(name = "hi")
        public String hi() {
            return "> hi";
        }
    }

    @EnableAutoConfiguration
    @Import(Commands.class)
    public static class Imported {
        public static void main(String[] args) {
            SpringApplication.run(Imported.class, args);
        }
    }

    @EnableAutoConfiguration
    public static class OwnTerminal {
        public static void main(String[] args) {
            SpringApplication.run(OwnTerminal.class, args);
        }

        @Bean
        Terminal terminal() throws IOException {
            return new DumbTerminal(InputStream.nullInputStream(), System.out);
        }

        @Bean
        ApplicationRunner runner(Terminal terminal) {
            return args -> System.out.println("> " + terminal.getType());
        }
    }
}
