package io.github.aphelper.internal.entry.boot;

import java.util.List;
import org.apache.commons.logging.LogFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.config.ConfigDataEnvironmentPostProcessor;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.support.SpringApplicationJsonEnvironmentPostProcessor;
import org.springframework.core.env.AbstractEnvironment;
import org.springframework.core.env.CommandLinePropertySource;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SimpleCommandLinePropertySource;

/** The property source that Boot makes of the arguments. */
final class CommandLineSource {
    static final String NAME = CommandLinePropertySource.COMMAND_LINE_PROPERTY_SOURCE_NAME;

    private CommandLineSource() {}

    /** An application that has turned command-line properties off has no such source, and gets none. */
    static void replace(ConfigurableEnvironment environment, List<String> words) {
        if (environment.getPropertySources().contains(NAME)) {
            environment
                    .getPropertySources()
                    .replace(NAME, new SimpleCommandLinePropertySource(words.toArray(String[]::new)));
        }
    }

    /** The application's properties as they would be without any arguments, before Boot has read its files. */
    static Environment without(ConfigurableEnvironment environment, SpringApplication application) {
        ConfigurableEnvironment probe = new AbstractEnvironment() {};
        for (PropertySource<?> source : environment.getPropertySources()) {
            if (!source.getName().equals(NAME)
                    && !ConfigurationPropertySources.isAttachedConfigurationPropertySource(source)) {
                probe.getPropertySources().addLast(source);
            }
        }
        ConfigurationPropertySources.attach(probe);
        probe.setActiveProfiles(environment.getActiveProfiles());
        try {
            new SpringApplicationJsonEnvironmentPostProcessor().postProcessEnvironment(probe, application);
            ConfigDataEnvironmentPostProcessor.applyTo(
                    probe, application.getResourceLoader(), null, application.getAdditionalProfiles());
        } catch (RuntimeException needsArguments) {
            // Boot's own pass comes next, and reports this if the arguments do not mend it.

            LogFactory.getLog(CommandLineSource.class)
                    .trace("The configuration does not load without arguments", needsArguments);
        }
        return probe;
    }
}
