package io.github.aphelper.internal.core.model;

import java.util.List;

/** Arguments of which at most one may be used, or exactly one if the group is required. */
public record ExclusiveGroup(List<Argument> members, boolean required) {}
