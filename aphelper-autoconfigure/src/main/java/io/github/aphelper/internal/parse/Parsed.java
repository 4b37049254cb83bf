package io.github.aphelper.internal.parse;

import io.github.aphelper.internal.model.Route;
import java.util.Map;

/** What a command line came to, at the command that decided it. */
public sealed interface Parsed {
    Route route();

    /** Every word found its place. */
    record Complete(Route route, Map<String, Value> values) implements Parsed {}

    /** The user asked for help. */
    record Help(Route route) implements Parsed {}

    /** The user asked for the version. */
    record Version(Route route, String text) implements Parsed {}

    /** A usage error of this level. */
    record Failed(Route route, Problem problem) implements Parsed {}
}
