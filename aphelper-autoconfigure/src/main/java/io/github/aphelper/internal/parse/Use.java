package io.github.aphelper.internal.parse;

import io.github.aphelper.internal.model.Argument;
import io.github.aphelper.internal.model.Route;
import io.github.aphelper.internal.python.PyText;
import java.util.List;

/**
 * One use of an argument.
 *
 * @param route the level whose usage an error shows
 * @param flag the flag in full, or an empty text if no flag was typed
 */
record Use(Parse parse, Route route, Argument argument, Origin origin, String flag) {
    Stop error(Problem.Kind kind, String... facts) {
        return new Stop(new Parsed.Failed(route, new Problem(kind, argument, origin, List.of(facts))));
    }

    /** A word in quotes for a message, unless it is secret. */
    String quote(String word) {
        if (argument.isSecret()) {
            return PyText.repr(Argument.MASK);
        }
        return PyText.repr(
                argument.isPositional() ? parse.secrets.maskMisplaced(word, route) : parse.secrets.mask(word));
    }
}
