package io.github.aphelper.internal.core.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@code requires} rule: when the trigger holds, or always if there is none, each requirement must hold.
 *
 * @param message the definition's own words for a failure
 */
public record Rule(
        Place place,
        @Nullable Condition trigger,
        List<Condition.Combined> requirements,
        @Nullable String message) {}
