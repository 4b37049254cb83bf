package io.github.aphelper.internal.entry.config;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.command.execution.Settings;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.entry.early.DefinitionLocations;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.PropertySourcesPlaceholdersResolver;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.PropertySource;

/** Finds the files that Boot has read, and those that it would read if they appeared, as patterns for {@code StartConditions}. */
public final class ConfigurationFiles {
    private static final List<String> EXTENSIONS = List.of(".properties", ".xml", ".yml", ".yaml");
    private static final List<String> LOCATION_KEYS = List.of(
            "spring.config.import", "spring.config.location", "spring.config.additional-location", "logging.config");

    /** Extracts the file from the name that Spring gives a property source. */
    private static final Pattern NAMED_FILE = Pattern.compile("(?:file \\[|URL \\[file:)(.*?)](?:'|$| )");

    private static final Pattern OTHER_PREFIX = Pattern.compile("[a-z][\\w*+-]+:.*");

    private final ConfigurableEnvironment environment;
    private final Set<String> patterns = new LinkedHashSet<>();

    private ConfigurationFiles(ConfigurableEnvironment environment) {
        this.environment = environment;
    }

    public static List<String> of(ConfigurableEnvironment environment) {
        ConfigurationFiles files = new ConfigurationFiles(environment);
        if (!Standalone.isApplied(environment)) {
            List.of("./", "config/", "config/*/").forEach(files::addFolder);
        }
        for (PropertySource<?> source : environment.getPropertySources()) {
            if (!ConfigurationPropertySources.isAttachedConfigurationPropertySource(source)) {
                files.addFrom(source);
            }
        }
        return List.copyOf(files.patterns);
    }

    /** Returns the paths of the definition and of the files that it includes, except those in the jar. */
    public static List<String> ofDefinition(Settings settings, Program program, @Nullable ClassLoader classes) {
        String location = Settings.text(settings.properties().definition());
        Stream<String> own = Stream.ofNullable(location)
                .flatMap(name -> Stream.of(
                        name, DefinitionLocations.resolve(name, classes).name()));
        return Stream.concat(own, program.files().stream())
                .filter(name -> !OTHER_PREFIX.matcher(name).matches())
                .toList();
    }

    /**
     * Adds the file of one source and its imports. A binder over all sources would show only the winning imports. An
     * import may be relative to its file.
     */
    private void addFrom(PropertySource<?> source) {
        Matcher file = NAMED_FILE.matcher(source.getName());
        String folder = "";
        if (file.find()) {
            patterns.add(file.group(1));
            folder = file.group(1).substring(0, file.group(1).lastIndexOf('/') + 1);
        }
        Binder binder = new Binder(
                ConfigurationPropertySources.from(source), new PropertySourcesPlaceholdersResolver(environment));
        for (String key : LOCATION_KEYS) {
            for (String group : requireNonNull(binder.bind(key, String[].class).orElse(new String[0]))) {
                for (String location : group.split(";", -1)) {
                    addLocation(location.strip().replaceFirst("^optional:", ""), folder);
                }
            }
        }
    }

    private void addLocation(String location, String folder) {
        if (location.startsWith("configtree:")) {
            Stream.of("*", "*/*", "*/*/*", "*/*/*/*")
                    .forEach(depth -> patterns.add(location.substring("configtree:".length()) + depth));
        } else if (location.startsWith("file:")) {
            addPath(location.substring("file:".length()));
        } else if (!location.isEmpty() && !OTHER_PREFIX.matcher(location).matches()) {
            addPath(location.startsWith("/") ? location : folder + location);
        }
    }

    /**
     * Adds a folder, or a file and its profile variants, such as {@code db-prod.yaml} for {@code db.yaml}. A hint such
     * as {@code [.yaml]} is not part of the name.
     */
    private void addPath(String path) {
        if (path.endsWith("/")) {
            addFolder(path);
        } else {
            String file = path.replaceFirst("(\\[[^/]*])+$", "");
            patterns.add(file);
            patterns.add(file.replaceFirst("(\\.[^./]*)?$", "-*$1"));
        }
    }

    private void addFolder(String folder) {
        for (String name :
                environment.getProperty("spring.config.name", "application").split(",", -1)) {
            EXTENSIONS.forEach(extension -> patterns.add(folder + name.strip() + "*" + extension));
        }
    }
}
