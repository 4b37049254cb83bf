package io.github.aphelper.internal.core.model;

import java.util.List;

/**
 * How an argument shows in help.
 *
 * @param text its help text, or an empty text
 * @param metavars its own names for its values; none if the definition gives none
 * @param metavarPerValue whether they were given as a list, which names each value in turn
 * @param keepLines whether the line breaks of its help stay, whatever the formatter
 */
public record ArgumentHelp(String text, List<String> metavars, boolean metavarPerValue, boolean keepLines) {
    public boolean hidden() {
        return text.equals(Suppress.TEXT);
    }
}
