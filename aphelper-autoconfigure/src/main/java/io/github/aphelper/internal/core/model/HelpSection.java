package io.github.aphelper.internal.core.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of the help page.
 *
 * @param title null for a section without a heading
 * @param commands the subcommands of one {@code category}; none in any other section
 */
public record HelpSection(
        @Nullable String title, @Nullable String description, List<Argument> arguments, List<Command> commands) {
    public HelpSection(@Nullable String title, @Nullable String description, List<Argument> arguments) {
        this(title, description, arguments, List.of());
    }
}
