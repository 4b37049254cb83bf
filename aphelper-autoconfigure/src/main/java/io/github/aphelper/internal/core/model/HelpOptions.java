package io.github.aphelper.internal.core.model;

import java.util.Set;

/**
 * The settings of a help page that children inherit in aphelper's format.
 *
 * @param color false if the definition rules colour out
 * @param markup whether texts may hold style tags such as {@code [bold]}
 * @param markdown whether the description and the epilog are Markdown
 * @param showRules whether help states the {@code requires} rules
 */
public record HelpOptions(
        Set<FormatterClass> formatters, boolean color, boolean markup, boolean markdown, boolean showRules) {
    public static final HelpOptions DEFAULT = new HelpOptions(Set.of(), true, false, false, false);

    public boolean has(FormatterClass formatter) {
        return formatters.contains(formatter);
    }
}
