package io.github.aphelper.internal.core.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The texts and sections of a command's help. A text is null where the definition gives none. */
public record CommandHelp(
        @Nullable String prog,
        @Nullable String usage,
        @Nullable String description,
        @Nullable String epilog,
        List<HelpSection> sections,
        List<Example> examples,
        HelpOptions helpOptions) {}
