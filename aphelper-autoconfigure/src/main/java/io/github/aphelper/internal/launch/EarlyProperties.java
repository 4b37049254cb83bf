package io.github.aphelper.internal.launch;

import io.github.aphelper.internal.settings.Property;
import io.github.aphelper.internal.settings.PropertyLookup;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The few properties that an early answer needs, read without Spring from system properties, the environment and
 * {@code application.properties} or {@code .yml} in Boot's standard places. It gives up on anything that it might read
 * differently: profiles, imports, placeholders, several documents, or a library that adds properties of its own.
 */
final class EarlyProperties implements PropertyLookup {
    private static final List<String> EXTENSIONS = List.of(".properties", ".xml", ".yml", ".yaml");

    /** From the source that wins to the one that yields, each by keys in their plainest form. */
    private final List<Map<String, String>> sources;

    private EarlyProperties(List<Map<String, String>> sources) {
        this.sources = sources;
    }

    /** Null if the properties cannot be known for sure. */
    static @Nullable EarlyProperties read(ClassLoader classes) {
        EarlyProperties early = readFiles(classes);
        return early == null || Extensions.mayAddProperties(classes) ? null : early;
    }

    /** The same without the search for libraries that add properties, which can wait until it matters. */
    static @Nullable EarlyProperties readFiles(ClassLoader classes) {
        EarlyProperties early = new EarlyProperties(new ArrayList<>());
        try {
            boolean sure = early.add(System.getProperties(), '.') && early.add(System.getenv(), '_');
            for (URL file : sure ? files(classes) : List.<URL>of()) {
                Map<?, ?> entries = ConfigFile.read(file);
                sure = sure && entries != null && early.add(entries, '.');
            }
            return sure ? early : null;
        } catch (IOException | IllegalArgumentException unreadable) {
            return null;
        }
    }

    /** The same with Boot's arguments on top, or null if one of those changes how the rest is read. */
    @Nullable
    EarlyProperties with(List<String> bootArguments) {
        Map<String, String> given = new HashMap<>();
        for (String word : bootArguments) {
            int equals = word.indexOf('=');
            given.merge(word.substring(2, equals), word.substring(equals + 1), (first, next) -> first + "," + next);
        }
        EarlyProperties all = new EarlyProperties(new ArrayList<>());
        return all.add(given, '.') && all.sources.addAll(sources) ? all : null;
    }

    @Override
    public @Nullable String get(String key) {
        String plain = plain(key, '.');
        for (Map<String, String> source : sources) {
            if (source.containsKey(plain)) {
                return source.get(plain);
            }
        }
        return null;
    }

    @Override
    public @Nullable List<String> list(String key) {
        String plain = plain(key, '.');
        for (Map<String, String> source : sources) {
            String joined = source.get(plain);
            if (joined != null) {
                return joined.isBlank()
                        ? List.of()
                        : Stream.of(joined.split(",", -1)).map(String::strip).toList();
            }
            List<String> items = new ArrayList<>();
            while (source.containsKey(plain + "." + items.size())) {
                items.add(source.get(plain + "." + items.size()));
            }
            if (!items.isEmpty()) {
                return items;
            }
        }
        return null;
    }

    /** Returns whether the source holds nothing that would make Boot read otherwise. */
    private boolean add(Map<?, ?> entries, char separator) {
        Map<String, String> source = new HashMap<>();
        for (Map.Entry<?, ?> entry : entries.entrySet()) {
            String written = String.valueOf(entry.getKey());
            String key = plain(written, separator);
            String value = String.valueOf(entry.getValue());
            if (key.startsWith("spring.config.")
                    || key.startsWith("spring.profiles.")
                    || key.equals("spring.application.json")
                    || key.equals("vcap.application")) {
                return false;
            } else if (key.startsWith("aphelper.") || key.equals("spring.application.name")) {
                boolean usualSpelling =
                        separator == '.' || (isKnown(key) && written.equals(written.toUpperCase(Locale.ROOT)));
                if (!usualSpelling || value.contains("${") || source.put(key, value) != null) {
                    return false;
                }
            }
        }
        return sources.add(source);
    }

    /** Spring also takes a variable such as APHELPER_STACK_TRACE, whose underscores are not all dots. */
    private static boolean isKnown(String key) {
        for (Property property : Property.values()) {
            if ((key + ".").startsWith(plain(property.key(), '.') + ".")) {
                return true;
            }
        }
        return key.startsWith("spring.");
    }

    /** Lower case, with dots between the parts and nothing else but letters and digits. */
    private static String plain(String key, char separator) {
        StringBuilder plain = new StringBuilder(key.length());
        for (int i = 0; i < key.length(); i++) {
            char c = key.charAt(i);
            if (c == separator || c == '.' || c == '[') {
                plain.append('.');
            } else if (Character.isLetterOrDigit(c)) {
                plain.append(Character.toLowerCase(c));
            }
        }
        return plain.toString();
    }

    /** The configuration files that exist, from the one that wins to the one that yields. */
    private static List<URL> files(ClassLoader classes) throws IOException {
        List<File> folders = new ArrayList<>();
        File[] nested = new File("config").listFiles();
        if (nested != null) {
            Stream.of(nested)
                    .filter(File::isDirectory)
                    .filter(folder -> !folder.getName().startsWith(".."))
                    .sorted(Comparator.reverseOrder())
                    .forEach(folders::add);
            folders.add(new File("config"));
        }
        folders.add(new File("."));
        List<URL> files = new ArrayList<>();
        for (String name : List.of("application-default", "application")) {
            for (File folder : folders) {
                for (String extension : EXTENSIONS) {
                    File file = new File(folder, name + extension);
                    if (file.exists()) {
                        files.add(file.toURI().toURL());
                    }
                }
            }
        }
        for (String name :
                List.of("config/application-default", "application-default", "config/application", "application")) {
            for (String extension : EXTENSIONS) {
                URL resource = classes.getResource(name + extension);
                if (resource != null) {
                    files.add(resource);
                }
            }
        }
        return files;
    }
}
