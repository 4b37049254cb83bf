package io.github.aphelper.internal.core.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of the help page.
 *
 * @param title null for a section without a heading
 */
public record HelpSection(@Nullable String title, @Nullable String description, List<Argument> arguments) {}
