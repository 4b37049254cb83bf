package io.github.aphelper.internal.core.parse;

import io.github.aphelper.internal.core.model.Route;
import java.util.Map;

/** What a command line came to, at the command that decided it. */
public sealed interface ParseResult {
    Route route();

    /** Every word found its place. */
    record Complete(Route route, Map<String, Value> values) implements ParseResult {}

    /** The user asked for help. */
    record Help(Route route) implements ParseResult {}

    /** The user asked for the version. */
    record Version(Route route, String text) implements ParseResult {}

    /** A usage error of this level. */
    record Failed(Route route, UsageMessage problem) implements ParseResult {}
}
