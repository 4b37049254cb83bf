package io.github.aphelper.internal.core.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a command accepts.
 *
 * @param arguments the command's own arguments, in the order of the definition
 * @param positionals those of them that have no flags
 * @param inherited the global options of the commands above it
 * @param flags the flags of its own and its inherited options
 * @param constants fixed values that are added to the parsed ones
 * @param declared how many arguments were declared, including those that lost all their flags to later ones
 */
public record Signature(
        List<Argument> arguments,
        List<Argument> positionals,
        List<Argument> inherited,
        FlagIndex flags,
        List<ExclusiveGroup> exclusiveGroups,
        Map<String, @Nullable Object> constants,
        int declared) {}
