package io.github.aphelper.demo;

import io.github.aphelper.Aphelper;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** The demo's entry point. A plain {@code SpringApplication.run} works too, and answers help a little later. */
@SpringBootApplication(proxyBeanMethods = false)
public class DemoApplication {
    public static void main(String[] args) {
        Aphelper.run(DemoApplication.class, args);
    }
}
