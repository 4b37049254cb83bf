package io.github.aphelper.internal.core.model;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a command's settings say about running it.
 *
 * @param starts the background work that the command needs, including what the groups above it ask for
 * @param optional whether its bean may be absent; inherited from the group above
 * @param locked whether it has {@code lock: true} itself; the commands below it share that lock
 * @param attach where it may run; inherited from the group above
 * @param needs the beans that it needs for their side effects, including those of the groups above it
 * @param properties its fixed Spring properties, including those of the groups above it
 * @param presentation how its result is shown
 * @param confirmation what is asked before it runs, or null
 */
public record RunOptions(
        Set<BackgroundWork> starts,
        boolean optional,
        boolean locked,
        ToolOptions tool,
        AttachMode attach,
        List<BeanName> needs,
        Map<String, String> properties,
        Presentation presentation,
        @Nullable Confirmation confirmation) {
    public static final RunOptions DEFAULT = new RunOptions(
            Set.of(),
            false,
            false,
            ToolOptions.DEFAULT,
            AttachMode.ALLOWED,
            List.of(),
            Map.of(),
            new Presentation(List.of(), false),
            null);

    /**
     * The keys {@code columns} and {@code pager}.
     *
     * @param columns the fields of a table, unless the user chooses; empty for all
     */
    public record Presentation(List<String> columns, boolean pager) {}

    /** A question with placeholders for values, and the flag that answers it beforehand. */
    public record Confirmation(String question, Argument yes) {}

    public RunOptions with(@Nullable Confirmation other) {
        return new RunOptions(starts, optional, locked, tool, attach, needs, properties, presentation, other);
    }
}
