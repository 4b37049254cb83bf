package io.github.aphelper.it.apps;

import com.fasterxml.jackson.annotation.JsonCreator;
import io.github.aphelper.Aphelper;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.event.EventListener;
import org.springframework.core.env.Environment;

/** An application that tells what it saw, and has a few commands. It also runs without the starter. */
@EnableAutoConfiguration
public class Ordinary {
    @Autowired
    Environment environment;

    public static void main(String[] args) {
        report(SpringApplication.run(Ordinary.class, args));
    }

    static void report(ConfigurableApplicationContext context) {
        Environment environment = context.getEnvironment();
        System.out.println("> profiles " + List.of(environment.getActiveProfiles()) + " "
                + List.of(environment.getDefaultProfiles()));
        Stream.of("x", "once", "server.port", "logging.level.root")
                .forEach(key -> System.out.println("> " + key + " " + environment.getProperty(key)));
        context.close();
    }

    @Bean
    ApplicationRunner unordered() {
        return args -> System.out.println("> runner " + List.of(args.getSourceArgs()));
    }

    @EventListener(ApplicationReadyEvent.class)
    void ready() {
        System.out.println("> ready");
    }

    public String show(String key) {
        return key + "=" + environment.getProperty(key);
    }

    /** Jackson fills this. It passes one member a converted value, and reads the other by its own rules. */
    public static class Letter {
        public String to;
        public Stamp stamp;
    }

    public record Stamp(int cents) {
        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        static Stamp worth(String text) {
            return new Stamp(Integer.parseInt(text));
        }
    }

    public String send(Letter letter) {
        return letter.to + " " + letter.stamp.cents();
    }

    public String log() {
        LogFactory.getLog(Ordinary.class).warn("a warning");
        return "{}";
    }

    public String second() throws InterruptedException {
        Runnable start = () -> SpringApplication.run(Second.class, "--job=x").close();
        start.run();
        Thread thread = new Thread(start);
        thread.start();
        thread.join();
        return "still here";
    }

    @EnableAutoConfiguration
    static class Second {
        @Bean
        ApplicationRunner job(Environment environment) {
            return args -> System.out.println("> job " + environment.getProperty("job"));
        }
    }

    @EnableAutoConfiguration(excludeName = "io.github.aphelper.autoconfigure.AphelperAutoConfiguration")
    public static class Excluding {
        public static void main(String[] args) {
            report(SpringApplication.run(Excluding.class, args));
        }

        public static class Early {
            public static void main(String[] args) {
                report(Aphelper.run(Excluding.class, args));
            }
        }
    }

    public static class NotAutoConfigured {
        public static void main(String[] args) {
            report(SpringApplication.run(NotAutoConfigured.class, args));
        }
    }
}
