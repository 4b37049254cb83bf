package io.github.aphelper.internal.entry.early;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.command.execution.InvalidSettingException;
import io.github.aphelper.internal.command.execution.Settings;
import io.github.aphelper.internal.core.model.OutputNames;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Parameter;
import java.net.URL;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Reads the settings without Spring, so that {@code Aphelper.run} can answer before Boot is loaded. It knows Boot's
 * standard files and one spelling of each property. For anything else, such as a profile, an import or a placeholder, it
 * gives null, and the answer waits for Boot. EarlyPropertiesTest compares it with Boot's Binder.
 */
final class EarlyProperties {

    private static final List<String> EXTENSIONS = List.of(".properties", ".xml", ".yml", ".yaml");

    /**
     * A key with one of these prefixes changes which configuration Boot reads. Keys are compared by their letters and
     * digits only.
     */
    private static final List<String> REDIRECTING =
            List.of("springconfig", "springprofiles", "springapplicationjson", "springbootenableauto", "vcap");

    private static final Pattern CAPITAL = Pattern.compile("[A-Z]");

    private final Map<String, String> values = new HashMap<>();

    private EarlyProperties() {}

    /** Returns the entries of the standard files, lowest precedence first, or null if only Boot can read one of the files. */
    static @Nullable List<Map<?, ?>> files(ClassLoader classes, @Nullable File directory) {
        List<Map<?, ?>> files = new ArrayList<>();
        try {
            for (URL file : find(classes, directory)) {
                Map<?, ?> entries = ConfigFile.read(file);
                if (entries == null) {
                    return null;
                }
                files.add(0, entries);
            }
            return files;
        } catch (IOException | IllegalArgumentException unreadable) {
            return null;
        }
    }

    /** Binds the settings, or returns null if only Boot can determine them. */
    static @Nullable Settings bind(
            List<Map<?, ?>> files, Map<String, String> variables, Map<?, ?> system, List<String> arguments) {
        Map<String, String> given = new HashMap<>();
        for (String word : arguments) {
            int equals = word.indexOf('=');
            given.merge(word.substring(2, equals), word.substring(equals + 1), (first, next) -> first + "," + next);
        }
        EarlyProperties early = new EarlyProperties();
        try {
            for (Map<?, ?> file : files) {
                early.add(file, false);
            }
            early.add(variables, true);
            early.add(system, false);
            early.add(given, false);
            return early.settings();
        } catch (IllegalArgumentException | InvalidSettingException | ReflectiveOperationException unsure) {
            return null;
        }
    }

    private void add(Map<?, ?> source, boolean variables) {
        for (Map.Entry<?, ?> entry : source.entrySet()) {
            String key = String.valueOf(entry.getKey());
            String letters = lettersOf(key);
            for (String start : REDIRECTING) {
                require(!letters.startsWith(start));
            }
            require(!(letters.startsWith("springautoconfigure")
                    && String.valueOf(entry.getValue()).matches("(?s).*(Aphelper|\\$).*")));
            if (letters.startsWith("aphelper") || letters.equals("springapplicationname")) {
                String value = String.valueOf(entry.getValue());
                require(!value.contains("${")
                        && value.equals(value.strip())
                        && US_ASCII.newEncoder().canEncode(value));
                require(!variables || key.equals(key.toUpperCase(Locale.ROOT)));
                values.put(variables ? key.toLowerCase(Locale.ROOT).replace('_', '.') : key, value);
            }
        }
    }

    /**
     * Binds the collected values, and removes each key that it understands. If a key is left over, it throws, because
     * only Boot can read that key.
     */
    private Settings settings() throws ReflectiveOperationException {
        AphelperProperties properties = (AphelperProperties) bindRecord(AphelperProperties.class, "aphelper");
        Settings settings = Settings.of(properties, values.remove("spring.application.name"));
        // Any other format would be a bean.
        require(properties.output().equals(OutputNames.AUTO) || OutputNames.FORMATS.contains(properties.output()));
        require(values.isEmpty());
        return settings;
    }

    /** Binds a record, with the names and the defaults of its constructor's parameters, as Boot does. */
    private Object bindRecord(Class<?> type, String prefix) throws ReflectiveOperationException {
        Constructor<?> constructor = type.getConstructors()[0];
        List<@Nullable Object> arguments = new ArrayList<>();
        for (Parameter parameter : constructor.getParameters()) {
            String key = prefix + "."
                    + CAPITAL.matcher(parameter.getName()).replaceAll("-$0").toLowerCase(Locale.ROOT);
            arguments.add(
                    parameter.getType().isRecord()
                            ? bindRecord(parameter.getType(), key)
                            : parameter.getType() == Map.class
                                    ? bindMap(key + ".")
                                    : bindValue(parameter, values.remove(key)));
        }
        return constructor.newInstance(arguments.toArray());
    }

    private Map<String, String> bindMap(String prefix) {
        Map<String, String> entries = new HashMap<>();
        for (String key : List.copyOf(values.keySet())) {
            if (key.startsWith(prefix) && key.substring(prefix.length()).matches("[a-z]+")) {
                entries.put(key.substring(prefix.length()), requireNonNull(values.remove(key)));
            }
        }
        return entries;
    }

    private static @Nullable Object bindValue(Parameter parameter, @Nullable String given)
            throws ReflectiveOperationException {
        DefaultValue fallback = parameter.getAnnotation(DefaultValue.class);
        String text = given == null && fallback != null ? String.join(",", fallback.value()) : given;
        Class<?> type = parameter.getType();
        if (text == null || type == String.class) {
            return text;
        } else if (type == Boolean.class) {
            require(text.equals("true") || text.equals("false"));
            return Boolean.valueOf(text);
        } else if (type == List.class) {
            require(given == null
                    || parameter.getParameterizedType().getTypeName().endsWith("<java.lang.String>"));
            return list(text);
        } else if (type.isEnum()) {
            return type.getField(text.toUpperCase(Locale.ROOT).replace('-', '_'))
                    .get(null);
        }
        require(type == Integer.class || type == Duration.class);
        return type == Integer.class ? Integer.valueOf(text) : duration(text);
    }

    private static List<String> list(String text) {
        return text.isEmpty()
                ? List.of()
                : Stream.of(text.split(",", -1)).map(String::trim).toList();
    }

    private static Duration duration(String text) {
        int unit = text.isEmpty() ? -1 : "smh".indexOf(text.charAt(text.length() - 1));
        require(unit >= 0);
        return Duration.ofSeconds((long) Integer.parseInt(text.substring(0, text.length() - 1))
                * List.of(1, 60, 3600).get(unit));
    }

    private static void require(boolean sure) {
        if (!sure) {
            throw new IllegalArgumentException("left to Boot");
        }
    }

    /** Reduces a key to lower-case ASCII letters and digits, since Boot ignores everything else when it compares names. */
    private static String lettersOf(String key) {
        StringBuilder letters = new StringBuilder();
        for (char c : key.toLowerCase(Locale.ROOT).toCharArray()) {
            if (c < 0x80 && Character.isLetterOrDigit(c)) {
                letters.append(c);
            }
        }
        return letters.toString();
    }

    /** The configuration files that exist, highest precedence first. */
    private static List<URL> find(ClassLoader classes, @Nullable File directory) throws IOException {
        List<URL> files = new ArrayList<>();
        File[] config = directory == null ? null : new File(directory, "config").listFiles();
        for (File nested : requireNonNullElse(config, new File[0])) {
            require(nested.isFile());
        }
        List<String> names =
                List.of("config/application-default", "application-default", "config/application", "application");
        for (boolean onDisk : directory == null ? List.of(false) : List.of(true, false)) {
            for (String name : names) {
                for (String extension : EXTENSIONS) {
                    File file = new File(directory, name + extension);
                    URL found = !onDisk
                            ? classes.getResource(name + extension)
                            : file.exists() ? file.toURI().toURL() : null;
                    if (found != null) {
                        require(!onDisk || file.isFile());
                        files.add(found);
                    }
                }
            }
        }
        return files;
    }
}
