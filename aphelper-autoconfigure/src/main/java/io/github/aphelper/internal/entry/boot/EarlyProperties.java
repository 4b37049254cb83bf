package io.github.aphelper.internal.entry.boot;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.command.execution.InvalidSettingException;
import io.github.aphelper.internal.command.execution.Settings;
import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.model.OutputNames;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the settings without Spring, so that {@code Aphelper.run} can answer before Boot is loaded. It knows Boot's
 * standard files and one spelling of each property. For anything else, such as a profile, an import or a placeholder, it
 * gives null, and the answer waits for Boot. EarlyPropertiesTest holds it equal to Boot's Binder.
 */
final class EarlyProperties {

    private static final List<String> EXTENSIONS = List.of(".properties", ".xml", ".yml", ".yaml");

    /** Keys that start like these, once reduced to letters and digits, change what Boot reads. */
    private static final List<String> REDIRECTING =
            List.of("springconfig", "springprofiles", "springapplicationjson", "springbootenableauto", "vcap");

    private final Map<String, String> values = new HashMap<>();

    private EarlyProperties() {}

    /** The entries of the standard files, from the file that yields to the one that wins; null if one is not simple. */
    static @Nullable List<Map<?, ?>> files(ClassLoader classes, File directory) {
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

    /** The settings, or null if they cannot be known for sure. */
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
        } catch (IllegalArgumentException | InvalidSettingException unsure) {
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

    /** Takes each key that it knows out of the values. A key that is left over is one that only Boot can read. */
    private Settings settings() {
        Map<String, String> styles = new HashMap<>();
        for (Role role : Role.values()) {
            String style = values.remove("aphelper.help.styles." + role.key());
            if (style != null) {
                styles.put(role.key(), style);
            }
        }
        String allowed = values.remove("aphelper.boot-arguments");
        String output = take("aphelper.output", OutputNames.AUTO);
        require(output.equals(OutputNames.AUTO) || OutputNames.FORMATS.contains(output));
        AphelperProperties properties = new AphelperProperties(
                values.remove("aphelper.definition"),
                values.remove("aphelper.prog"),
                constant("aphelper.mode", AphelperProperties.Mode.AUTO),
                allowed == null ? BootArguments.STANDARD.patterns() : list(allowed),
                output,
                flag("aphelper.fail-fast", true),
                flag("aphelper.stack-trace", false),
                true,
                flag("aphelper.tools", true),
                new AphelperProperties.Help(
                        constant("aphelper.help.color", AphelperProperties.Color.AUTO),
                        constant("aphelper.help.heading-case", AphelperProperties.HeadingCase.AS_WRITTEN),
                        styles,
                        List.of()),
                new AphelperProperties.Shell(
                        values.remove("aphelper.shell.history-file"),
                        Integer.valueOf(take("aphelper.shell.history-size", "1000")),
                        null),
                new AphelperProperties.Service(Map.of(), Map.of()),
                new AphelperProperties.Attach(
                        flag("aphelper.attach.enabled", false), values.remove("aphelper.attach.socket")),
                new AphelperProperties.Resident(
                        duration(take("aphelper.resident.idle-timeout", "30m")),
                        flag("aphelper.resident.any-directory", false),
                        list(take("aphelper.resident.ignored-variables", ""))));
        Settings settings = Settings.of(properties, values.remove("spring.application.name"));
        require(values.isEmpty());
        return settings;
    }

    private String take(String key, String absent) {
        return requireNonNullElse(values.remove(key), absent);
    }

    private <E extends Enum<E>> E constant(String key, E absent) {
        return Enum.valueOf(
                absent.getDeclaringClass(),
                take(key, absent.name()).toUpperCase(Locale.ROOT).replace('-', '_'));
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

    private boolean flag(String key, boolean absent) {
        String value = take(key, String.valueOf(absent));
        require(value.equals("true") || value.equals("false"));
        return value.equals("true");
    }

    private static void require(boolean sure) {
        if (!sure) {
            throw new IllegalArgumentException("left to Boot");
        }
    }

    /** Boot ignores case and every character but ASCII letters and digits when it compares names. */
    private static String lettersOf(String key) {
        StringBuilder letters = new StringBuilder();
        for (char c : key.toLowerCase(Locale.ROOT).toCharArray()) {
            if (c < 0x80 && Character.isLetterOrDigit(c)) {
                letters.append(c);
            }
        }
        return letters.toString();
    }

    /** The configuration files that exist, from the one that wins to the one that yields. */
    private static List<URL> find(ClassLoader classes, File directory) throws IOException {
        List<URL> files = new ArrayList<>();
        File config = new File(directory, "config");
        for (File nested : requireNonNullElse(config.listFiles(), new File[0])) {
            require(nested.isFile());
        }
        List<String> names =
                List.of("config/application-default", "application-default", "config/application", "application");
        for (boolean onDisk : List.of(true, false)) {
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
