package io.github.aphelper.it.apps;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.aphelper.Arguments;
import io.github.aphelper.Progress;
import io.github.aphelper.Prompter;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jline.reader.LineReader;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.shell.jline.tui.component.flow.ComponentFlow;

/** An application whose commands use the terminal in every way. */
@EnableAutoConfiguration
public class Terminals {
    @Autowired
    ObjectProvider<ComponentFlow.Builder> flows;

    @Autowired
    ObjectProvider<LineReader> readers;

    public static void main(String[] args) {
        System.out.print(System.getenv().getOrDefault("NOISE", ""));
        SpringApplication.run(Terminals.class, args);
    }

    public String say(List<String> words) {
        return "<" + String.join("|", words) + ">";
    }

    public String login(String user, String password) {
        return user + " has " + password.length() + " characters";
    }

    public int child(String script) throws Exception {
        return new ProcessBuilder("sh", "-c", script).inheritIO().start().waitFor();
    }

    public String console() {
        return "read " + System.console().readPassword("secret? ").length;
    }

    public String line() throws IOException {
        System.out.println("reading");
        return "got " + new BufferedReader(new InputStreamReader(System.in, UTF_8)).readLine();
    }

    /** Logs once the file "go" is there. */
    public void later() {
        new Thread(() -> {
                    while (!Files.exists(Path.of("go"))) {
                        LockSupport.parkNanos(20_000_000);
                    }
                    LoggerFactory.getLogger("job").warn("from the background");
                })
                .start();
    }

    public String order(Prompter prompter, Progress progress) {
        progress.start("working");
        String name = prompter.ask("Name");
        String size = prompter.select("Size", List.of("small", "large"));
        int pin = prompter.askSecret("PIN").length();
        return "[" + name + " " + size + " " + pin + " " + prompter.confirm("Sure?", true) + "]";
    }

    public String flow() {
        return "flow "
                + flows.getObject()
                        .withStringInput("name")
                        .name("Your name")
                        .and()
                        .build()
                        .run()
                        .getContext()
                        .get("name");
    }

    public String reader() {
        return "reader " + readers.getObject().readLine("Your answer: ");
    }

    public List<String> candidates(Arguments soFar) {
        System.out.println("printed\tby the method");
        return List.of(
                "dir/",
                "two words",
                "ns:one",
                "conf=" + Files.exists(Path.of(String.valueOf(soFar.getString("conf")))));
    }
}
