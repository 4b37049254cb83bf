package io.github.aphelper.internal.entry.boot;

import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** Starts Spring Boot. It is a class of its own so that an early answer loads none of Boot. */
public final class BootStarter {
    private BootStarter() {}

    public static ConfigurableApplicationContext run(Class<?> source, Launch launch, String[] args) {
        launch.preload(Preloader.Stage.ENVIRONMENT);
        SpringApplication application = new SpringApplication(source);
        application.addBootstrapRegistryInitializer(registry -> registry.register(Launch.class, context -> launch));
        return application.run(args);
    }
}
