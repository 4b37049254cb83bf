package io.github.aphelper;

import io.github.aphelper.internal.launch.Boot;
import io.github.aphelper.internal.launch.EarlyAnswer;
import io.github.aphelper.internal.launch.Launch;
import org.springframework.context.ConfigurableApplicationContext;

/** An optional stand-in for {@code SpringApplication.run} that answers help, version and usage errors sooner. */
public final class Aphelper {
    private Aphelper() {}

    /**
     * Answers without starting Spring where that is sure to give the same result, and else runs the application.
     *
     * @return the context, where the process does not end with the command: in a test, or with {@code aphelper.mode=none}
     */
    public static ConfigurableApplicationContext run(Class<?> application, String... args) {
        Launch launch = new Launch(args);
        EarlyAnswer.beforeSpring(launch, application);
        return Boot.run(application, launch, args);
    }
}
