package io.github.aphelper.internal.core.parse;

import io.github.aphelper.Arguments.Source;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.python.PyText;
import java.util.List;

/**
 * One use of an argument. An error shows the usage of the route. The flag is spelt in full, and is empty if none was
 * typed.
 */
record Occurrence(LineParser parse, Route route, Argument argument, Source origin, String flag) {
    ParseException error(UsageMessage.Kind kind, String... facts) {
        return new ParseException(
                new ParseResult.Failed(route, new UsageMessage(kind, argument, origin, List.of(facts))));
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
