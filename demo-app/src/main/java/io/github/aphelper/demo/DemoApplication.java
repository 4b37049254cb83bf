package io.github.aphelper.demo;

import io.github.aphelper.Aphelper;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** The demo's entry point. As a standalone program, it ignores the configuration files in its working directory. */
@SpringBootApplication(proxyBeanMethods = false)
public class DemoApplication {
    public static void main(String[] args) {
        Aphelper.runStandalone(DemoApplication.class, args);
    }
}
