package io.github.aphelper.internal.core.parse;

import io.github.aphelper.internal.core.model.Route;
import java.util.Map;

/** The result of parsing a command line, with the route to the command that produced it. */
public sealed interface ParseResult {
    Route route();

    /** The whole line was parsed without an error. */
    record Complete(Route route, Map<String, Value> values) implements ParseResult {}

    /** The user asked for help. */
    record Help(Route route) implements ParseResult {}

    /** The user asked for the version. */
    record Version(Route route, String text) implements ParseResult {}

    /** A usage error of this level. */
    record Failed(Route route, UsageMessage problem) implements ParseResult {}
}
