package io.github.aphelper.internal.launch;

import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** Starts Spring Boot for a launch that has already begun. It is apart so that an early answer loads none of Boot. */
public final class Boot {
    private Boot() {}

    public static ConfigurableApplicationContext run(Class<?> source, Launch launch, String[] args) {
        launch.preload(Preloader.Stage.ENVIRONMENT);
        SpringApplication application = new SpringApplication(source);
        application.addBootstrapRegistryInitializer(registry -> registry.register(Launch.class, context -> launch));
        return application.run(args);
    }
}
