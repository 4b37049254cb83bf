package io.github.aphelper.internal.entry.config;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.core.Ordered;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.MutablePropertySources;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** Keeps a standalone program from reading the configuration of whatever project is in the user's working directory. */
public final class Standalone implements ApplicationListener<ApplicationEnvironmentPreparedEvent>, Ordered {

    /**
     * Boot turns on debug or trace logging if one of these variables has any value but {@code false}. Many other tools
     * read them too.
     */
    private static final List<String> VARIABLES = List.of("DEBUG", "TRACE", "debug", "trace");

    private static final String SOURCE = "aphelperStandalone";

    /** Boot's default locations, without those in the working directory. */
    private static final String LOCATIONS = "optional:classpath:/;optional:classpath:/config/";

    /** Puts this listener before any that loads the configuration. */
    @Override
    public int getOrder() {
        return Ordered.HIGHEST_PRECEDENCE;
    }

    /**
     * Sets the locations and hides the variables. The new property source comes last, so the user's own
     * {@code spring.config.location} still wins.
     */
    @Override
    public void onApplicationEvent(ApplicationEnvironmentPreparedEvent event) {
        MutablePropertySources sources = event.getEnvironment().getPropertySources();
        sources.addLast(new MapPropertySource(SOURCE, Map.of("spring.config.location", LOCATIONS)));
        if (sources.get(StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME)
                instanceof SystemEnvironmentPropertySource system) {
            Map<String, Object> variables = new HashMap<>(system.getSource());
            // Windows keeps a name such as Debug as it was written, and finds it in any case.
            if (variables.keySet().removeIf(name -> VARIABLES.contains(name.toUpperCase(Locale.ROOT)))) {
                sources.replace(system.getName(), new SystemEnvironmentPropertySource(system.getName(), variables));
            }
        }
    }

    static boolean isApplied(ConfigurableEnvironment environment) {
        return environment.getPropertySources().contains(SOURCE);
    }

    /** The variables that have no effect on this application's start. */
    public static List<String> ignoredVariables(ConfigurableEnvironment environment) {
        return isApplied(environment) ? VARIABLES : List.of();
    }
}
