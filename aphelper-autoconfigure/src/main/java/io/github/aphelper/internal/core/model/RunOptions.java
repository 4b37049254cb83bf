package io.github.aphelper.internal.core.model;

import java.util.Set;

/**
 * What a command's settings say about running it.
 *
 * @param starts what it needs running, including what the groups above it ask for
 */
public record RunOptions(Set<BackgroundWork> starts) {
    public static final RunOptions DEFAULT = new RunOptions(Set.of());
}
