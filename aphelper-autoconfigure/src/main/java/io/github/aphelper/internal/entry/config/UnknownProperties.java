package io.github.aphelper.internal.entry.config;

import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.command.execution.ContextWarnings;
import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.model.Place;
import io.github.aphelper.internal.core.python.Similarity;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** Finds the {@code aphelper.*} keys that name no property, such as {@code aphelper.definiton}. Boot ignores them silently. */
public record UnknownProperties(ConfigurableEnvironment environment) implements ContextWarnings {
    private static final String PREFIX = "aphelper";

    @Override
    public List<Diagnostic> warnings() {
        Set<String> known = new TreeSet<>();
        Set<Diagnostic> warnings = new LinkedHashSet<>();
        for (PropertySource<?> source : environment.getPropertySources()) {
            for (String key :
                    source instanceof EnumerablePropertySource<?> listed ? listed.getPropertyNames() : new String[0]) {
                if (key.regionMatches(true, 0, PREFIX + ".", 0, PREFIX.length() + 1) || key.startsWith("APHELPER_")) {
                    if (known.isEmpty()) {
                        addKeys(AphelperProperties.class, PREFIX, known);
                    }
                    check(key, source instanceof SystemEnvironmentPropertySource, known, warnings);
                }
            }
        }
        return List.copyOf(warnings);
    }

    /**
     * Warns about a key that names no property. A variable such as {@code APHELPER_TOKEN} may be the application's own,
     * so it is reported only if it looks like a misspelling.
     */
    private static void check(String key, boolean isVariable, Set<String> known, Set<Diagnostic> warnings) {
        String name = isVariable ? key.toLowerCase(Locale.ROOT).replace('_', '.') : key;
        if (known.stream().anyMatch(property -> sets(name, property, isVariable))) {
            return;
        }
        Set<String> shortNames = known.stream()
                .map(property -> property.substring(PREFIX.length() + 1).replace(".*", ""))
                .collect(Collectors.toSet());
        String closest = Similarity.closest(name.substring(PREFIX.length() + 1), new TreeSet<>(shortNames));
        if (closest != null || !isVariable) {
            warnings.add(new Diagnostic(
                    Place.of(key),
                    "there is no such property, so it has no effect",
                    closest == null ? "remove it" : "did you mean '" + PREFIX + "." + closest + "'?"));
        }
    }

    /**
     * Returns whether a name sets a property. A variable may have an underscore for a dash, so its name is compared
     * without separators.
     */
    private static boolean sets(String name, String property, boolean isVariable) {
        boolean open = property.endsWith(".*");
        String wanted = property.replace(".*", "");
        if (isVariable) {
            String letters = name.replaceAll("[.-]", "");
            return open
                    ? letters.startsWith(wanted.replaceAll("[.-]", ""))
                    : letters.equals(wanted.replaceAll("[.-]", ""));
        }
        ConfigurationPropertyName given = ConfigurationPropertyName.adapt(name, '.');
        ConfigurationPropertyName expected = ConfigurationPropertyName.of(wanted);
        // An empty section in YAML, such as "help:", gives a key of its own.
        return expected.equals(given) || given.isAncestorOf(expected) || (open && expected.isAncestorOf(given));
    }

    /** Adds the keys of a properties record. The key of a list or a map ends in {@code .*}. */
    private static void addKeys(Class<?> type, String prefix, Set<String> known) {
        for (RecordComponent component : type.getRecordComponents()) {
            String key = prefix + "." + DataObjectPropertyName.toDashedForm(component.getName());
            if (component.getType().isRecord()) {
                addKeys(component.getType(), key, known);
            } else if (key.equals("aphelper.help.styles")) {
                Stream.of(Role.values()).forEach(role -> known.add(key + "." + role.key()));
            } else {
                known.add(component.getType() == List.class || component.getType() == Map.class ? key + ".*" : key);
            }
        }
    }
}
