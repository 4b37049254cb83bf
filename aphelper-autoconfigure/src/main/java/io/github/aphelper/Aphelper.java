package io.github.aphelper;

import io.github.aphelper.internal.entry.launch.BootStarter;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * An optional stand-in for {@code SpringApplication.run} that answers help, version and usage errors sooner.
 *
 * <pre>{@code
 * public static void main(String[] args) {
 *     Aphelper.run(App.class, args);
 * }
 * }</pre>
 *
 * @since 0.1.0
 */
public final class Aphelper {
    private Aphelper() {}

    /**
     * Prints help, a version or a usage error without starting Spring, if the configuration allows that. Otherwise runs the
     * application.
     *
     * @param application the {@code @SpringBootApplication} class
     * @param args the arguments of {@code main}
     * @return the context. The method returns only if no command ends the process: in a test, in a service that serves, or with
     *     {@code aphelper.mode=none}
     */
    public static ConfigurableApplicationContext run(Class<?> application, String... args) {
        return BootStarter.run(application, false, args);
    }

    /**
     * Runs the application like {@link #run}, but suits a tool that people run inside other projects. It ignores
     * {@code application.*} files in the working directory and its {@code config/}, and the variables {@code DEBUG} and
     * {@code TRACE}. It still reads the files in its jar, and those that {@code spring.config.location},
     * {@code additional-location} or {@code import} name.
     *
     * @param application the {@code @SpringBootApplication} class
     * @param args the arguments of {@code main}
     * @return the context, as for {@link #run}
     */
    public static ConfigurableApplicationContext runStandalone(Class<?> application, String... args) {
        return BootStarter.run(application, true, args);
    }
}
