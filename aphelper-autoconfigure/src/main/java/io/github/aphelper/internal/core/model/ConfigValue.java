package io.github.aphelper.internal.core.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value in a file of option values, with its place. */
public sealed interface ConfigValue {
    Place place();

    /**
     * A value as a word.
     *
     * @param text null if the file gives none
     * @param hasCommas whether several values are separated by commas, since the format has no lists
     */
    record Word(Place place, @Nullable String text, boolean hasCommas) implements ConfigValue {}

    /** A list. */
    record Items(Place place, List<ConfigValue> items) implements ConfigValue {}

    /** Keys and values, in file order. */
    record Section(Place place, Map<String, ConfigValue> entries) implements ConfigValue {}

    /** The file cannot be read. The message starts with the file's name and, if there is one, the line. */
    final class Unreadable extends Exception {
        private final String line;

        public Unreadable(String message, String line) {
            super(message, null, false, false);
            this.line = line;
        }

        /** The text of the faulty line, which the message may quote from; empty if it quotes nothing. */
        public String line() {
            return line;
        }
    }
}
