package io.github.aphelper.internal.core.model;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a help page that children inherit in aphelper's format.
 *
 * @param color false if the definition rules colour out
 * @param markup whether texts may hold style tags such as {@code [bold]}
 * @param markdown whether the description and the epilog are Markdown
 * @param showRules whether help states the {@code requires} rules
 * @param maxHelpPosition the column in which the help of arguments starts at the latest
 * @param width the width of help, or null to go by the terminal
 */
public record HelpOptions(
        Set<FormatterClass> formatters,
        boolean color,
        boolean markup,
        boolean markdown,
        boolean showRules,
        int maxHelpPosition,
        @Nullable Integer width) {
    public static final HelpOptions DEFAULT = new HelpOptions(Set.of(), true, false, false, false, 24, null);

    public boolean has(FormatterClass formatter) {
        return formatters.contains(formatter);
    }
}
