package io.github.aphelper.it.apps;

import io.github.aphelper.ConditionalOnCommand;
import io.github.aphelper.ConditionalOnServing;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.Environment;

/** An application with a bean for each purpose. */
@EnableAutoConfiguration
public class Marked {
    public static void main(String[] args) {
        Ordinary.report(SpringApplication.run(Marked.class, args));
    }

    @Bean
    @ConditionalOnServing
    InitializingBean server() {
        return () -> System.out.println("> serving");
    }

    @Bean
    @ConditionalOnCommand
    Commands commands(Environment environment) {
        return new Commands(environment);
    }

    public record Commands(Environment environment) {
        public String show(String key) {
            return key + "=" + environment.getProperty(key);
        }
    }
}
