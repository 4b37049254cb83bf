package io.github.aphelper.internal.core.model;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a command appears among its siblings.
 *
 * @param help its line in the list of commands; null if it has no line
 * @param hidden whether it is left out of help, suggestions and completion
 * @param category the heading that the parent's help lists it under, or null
 */
public record CommandListing(
        List<String> aliases,
        @Nullable String help,
        boolean deprecated,
        boolean hidden,
        @Nullable String category) {
    public static final CommandListing ROOT = new CommandListing(List.of(), null, false, false, null);

    public CommandListing withHelp(String text) {
        return new CommandListing(aliases, text, deprecated, hidden, category);
    }

    /** The command's line in its parent's help, which is laid out as a positional is. */
    public Argument asArgument(Place place, String name) {
        String shown = aliases.isEmpty() ? name : name + " (" + String.join(", ", aliases) + ")";
        return Argument.plain(
                place,
                List.of(),
                name,
                Arity.ONE,
                new ActionSpec(Action.COMMAND, null, null, null),
                new ArgumentHelp(requireNonNullElse(help, ""), List.of(shown), false, false));
    }

    public List<String> names(String name) {
        return Stream.concat(Stream.of(name), aliases.stream()).toList();
    }
}
