package io.github.aphelper.port;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The program that docs/from-java.md ports. Each command returns what it was given. */
public class Notes {
    public enum Priority {
        LOW,
        NORMAL,
        VERY_HIGH;

        /** picocli accepts this spelling beside the name. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    private boolean connected;

    public String add(String text, Priority priority, Map<String, String> settings) {
        return "add " + Arrays.asList(text, priority.name(), sorted(settings));
    }

    public String list(
            String folder, String format, String color, Long limit, Long offset, Map<String, String> settings) {
        return "list " + Arrays.asList(folder, format, color, limit, offset, sorted(settings));
    }

    public String connect() {
        connected = !connected;
        return "connected: " + connected;
    }

    public String sync() {
        return "sync";
    }

    public String whyOffline() {
        return connected ? null : "connect first";
    }

    private static Map<String, String> sorted(Map<String, String> settings) {
        return new TreeMap<>(settings == null ? Map.of() : settings);
    }
}
