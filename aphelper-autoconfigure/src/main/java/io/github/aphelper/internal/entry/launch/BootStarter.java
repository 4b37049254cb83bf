package io.github.aphelper.internal.entry.launch;

import io.github.aphelper.internal.entry.config.Standalone;
import io.github.aphelper.internal.entry.early.EarlyAnswer;
import io.github.aphelper.internal.entry.plan.ProcessRole;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootVersion;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.ClassUtils;

/** Implements {@code Aphelper.run}. A nested class calls Boot, so that an early answer loads none of Boot's classes. */
public final class BootStarter {
    private BootStarter() {}

    public static ConfigurableApplicationContext run(Class<?> source, boolean standalone, String[] args) {
        Launch launch = new Launch(ProcessRole.detect(0), args);
        if (launch.role().ownsProcess() && launch.takenArgument() == null) {
            EarlyAnswer.beforeSpring(launch.typed(), source, standalone, launch.definitions());
        }
        if (!hasBoot4()) {
            refuseBoot3(launch.role());
        }
        return Boot.run(source, launch, standalone, args);
    }

    static boolean hasBoot4() {
        return ClassUtils.isPresent(
                "org.springframework.boot.bootstrap.BootstrapContext", BootStarter.class.getClassLoader());
    }

    /** Boot 3 would fail further on, with a stack trace that does not name the cause. */
    static void refuseBoot3(ProcessRole role) {
        String message = "aphelper-spring-boot-starter needs Spring Boot 4, and this application has "
                + SpringBootVersion.getVersion();
        if (!role.ownsProcess()) {
            throw new IllegalStateException(message);
        }
        System.err.println("error: " + message);
        System.exit(1);
    }

    private static final class Boot {
        static ConfigurableApplicationContext run(Class<?> source, Launch launch, boolean standalone, String[] args) {
            SpringApplication application = new SpringApplication(source);
            application.addBootstrapRegistryInitializer(registry -> registry.register(Launch.class, context -> launch));
            if (standalone) {
                application.addListeners(new Standalone());
            }
            return application.run(args);
        }
    }
}
