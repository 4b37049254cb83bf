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
     * Answers without starting Spring where that is sure to give the same result, and else runs the application.
     *
     * @param application the {@code @SpringBootApplication} class
     * @param args the arguments of {@code main}
     * @return the context, where the process does not end with a command: in a test, in a service that serves, or with
     *     {@code aphelper.mode=none}
     */
    public static ConfigurableApplicationContext run(Class<?> application, String... args) {
        return BootStarter.run(application, args);
    }
}
