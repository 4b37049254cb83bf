package io.github.aphelper.internal.entry.config;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.bootstrap.BootstrapContext;
import org.springframework.boot.bootstrap.DefaultBootstrapContext;
import org.springframework.boot.context.config.ConfigData;
import org.springframework.boot.context.config.ConfigDataEnvironmentPostProcessor;
import org.springframework.boot.context.config.ConfigDataLoaderContext;
import org.springframework.boot.context.config.ConfigDataLocation;
import org.springframework.boot.context.config.ConfigDataLocationResolverContext;
import org.springframework.boot.context.config.Profiles;
import org.springframework.boot.context.config.StandardConfigDataLoader;
import org.springframework.boot.context.config.StandardConfigDataLocationResolver;
import org.springframework.boot.context.config.StandardConfigDataResource;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.logging.DeferredLogFactory;
import org.springframework.boot.support.SpringApplicationJsonEnvironmentPostProcessor;
import org.springframework.core.env.AbstractEnvironment;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.core.io.ResourceLoader;
import org.springframework.core.io.support.SpringFactoriesLoader;

/**
 * Loads the configuration as a trial, to learn which arguments Boot may have before they can redirect the real loading. It reads
 * only what can be read twice: regular files and the class path. It skips a part that cannot be loaded, so that
 * {@code aphelper.boot-arguments} in another part still applies.
 *
 * <p>Boot has no hook for choosing resolvers, so this shows it {@code probe.factories} in place of {@code spring.factories}.
 * BootInternalsIT checks that with each supported Boot.
 */
public final class ConfigurationProbe {
    private final ConfigurableEnvironment real;
    private final SpringApplication application;
    private final ResourceLoader resources;
    private final List<PropertySource<?>> loaded = new ArrayList<>();
    private boolean skippedRemote;
    private boolean skippedAny;
    private @Nullable String malformed;

    ConfigurationProbe(ConfigurableEnvironment real, SpringApplication application) {
        this.real = real;
        this.application = application;
        this.resources = requireNonNullElseGet(application.getResourceLoader(), DefaultResourceLoader::new);
    }

    /** The local configuration, as it would be with these arguments. */
    Environment load(List<String> arguments) {
        ClassLoader ownFactories = new ClassLoader(resources.getClassLoader()) {
            @Override
            public Enumeration<URL> getResources(String name) throws IOException {
                return name.equals(SpringFactoriesLoader.FACTORIES_RESOURCE_LOCATION)
                        ? Collections.enumeration(
                                List.of(requireNonNull(ConfigurationProbe.class.getResource("probe.factories"))))
                        : super.getResources(name);
            }
        };
        return load(arguments, new DefaultResourceLoader(ownFactories));
    }

    /** Loads the configuration without arguments, including its remote parts, such as those of a configuration server. */
    Environment loadWithRemoteParts() {
        return load(List.of(), resources);
    }

    boolean hasSkippedRemote() {
        return skippedRemote;
    }

    /** The first file that could not be parsed, or null. */
    @Nullable
    String malformedFile() {
        return malformed;
    }

    boolean hasSkippedAny() {
        return skippedAny;
    }

    private Environment load(List<String> arguments, ResourceLoader loader) {
        ConfigurableEnvironment trial = new AbstractEnvironment() {};
        for (PropertySource<?> source : real.getPropertySources()) {
            if (source.getName().equals(ArgumentFilter.NAME)) {
                trial.getPropertySources().addLast(ArgumentFilter.sourceOf(arguments));
            } else if (!ConfigurationPropertySources.isAttachedConfigurationPropertySource(source)) {
                trial.getPropertySources().addLast(source);
            }
        }
        trial.getPropertySources()
                .addFirst(new MapPropertySource(
                        "aphelperProbe",
                        Map.of(ConfigDataEnvironmentPostProcessor.ON_LOCATION_NOT_FOUND_PROPERTY, "ignore")));
        ConfigurationPropertySources.attach(trial);
        trial.setActiveProfiles(real.getActiveProfiles());
        DefaultBootstrapContext bootstrap = new DefaultBootstrapContext();
        bootstrap.register(ConfigurationProbe.class, context -> this);
        loaded.clear();
        try {
            new SpringApplicationJsonEnvironmentPostProcessor().postProcessEnvironment(trial, application);
            ConfigDataEnvironmentPostProcessor.applyTo(trial, loader, bootstrap, application.getAdditionalProfiles());
        } catch (RuntimeException leftToBoot) {
            // Boot reports this when it really loads. The probe goes on with the files that it has read so far.
            skippedAny = true;
            loaded.forEach(trial.getPropertySources()::addLast);
        }
        return trial;
    }

    /** Replaces all resolvers of files and remote locations, through {@code probe.factories}. */
    public static final class LocalResolver extends StandardConfigDataLocationResolver {
        private final ConfigurationProbe probe;

        LocalResolver(DeferredLogFactory logs, Binder binder, BootstrapContext bootstrap) {
            super(logs, binder, requireNonNull(bootstrap.get(ConfigurationProbe.class)).resources);
            this.probe = requireNonNull(bootstrap.get(ConfigurationProbe.class));
        }

        @Override
        public List<StandardConfigDataResource> resolve(
                ConfigDataLocationResolverContext context, ConfigDataLocation location) {
            return local(location, () -> super.resolve(context, location));
        }

        @Override
        public List<StandardConfigDataResource> resolveProfileSpecific(
                ConfigDataLocationResolverContext context, ConfigDataLocation location, Profiles profiles) {
            return local(location, () -> super.resolveProfileSpecific(context, location, profiles));
        }

        private List<StandardConfigDataResource> local(
                ConfigDataLocation location, Supplier<List<StandardConfigDataResource>> resolver) {
            if (location.getValue().matches("(?!file:|classpath\\*?:|resource:)[a-zA-Z][\\w-]+:.*")) {
                probe.skippedRemote = true;
                probe.skippedAny = true;
                return List.of();
            }
            try {
                return resolver.get();
            } catch (RuntimeException leftToBoot) {
                probe.skippedAny = true;
                return List.of();
            }
        }
    }

    /** Replaces Boot's loader of files. */
    public static final class LocalLoader extends StandardConfigDataLoader {
        @Override
        public ConfigData load(ConfigDataLoaderContext context, StandardConfigDataResource resource) {
            ConfigurationProbe probe =
                    requireNonNull(context.getBootstrapContext().get(ConfigurationProbe.class));
            try {
                if (!resource.getResource().isFile()
                        || isRepeatable(resource.getResource().getFile().toPath())) {
                    ConfigData data = super.load(context, resource);
                    probe.loaded.addAll(data.getPropertySources());
                    return data;
                }
            } catch (IOException | RuntimeException leftToBoot) {
                if (probe.malformed == null && resource.getResource().exists()) {
                    probe.malformed = resource.getResource().getDescription();
                }
                LogFactory.getLog(ConfigurationProbe.class).trace("Skipping " + resource, leftToBoot);
            }
            probe.skippedAny = true;
            return ConfigData.EMPTY;
        }

        /**
         * Returns whether the file can be read twice. On some systems, opening /dev/stdin shares its position even if
         * it is a regular file.
         */
        private static boolean isRepeatable(Path file) {
            return Files.isRegularFile(file) && !file.startsWith("/dev");
        }
    }
}
