package io.github.aphelper.it.apps;

import io.github.aphelper.Aphelper;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;

/** An application whose bean takes properties that options set. */
@EnableAutoConfiguration
public class Configured {
    @Value("${app.user:nobody}:${app.password:none}")
    String login;

    /** The system property {@code main} chooses how it starts. */
    public static void main(String[] args) {
        switch (System.getProperty("main")) {
            case "plain" -> SpringApplication.run(Configured.class, args);
            case "aphelper" -> Aphelper.run(Configured.class, args);
            default -> Aphelper.runStandalone(Configured.class, args);
        }
    }

    public String show() {
        return login;
    }
}
