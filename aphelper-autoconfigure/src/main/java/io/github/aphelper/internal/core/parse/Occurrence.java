package io.github.aphelper.internal.core.parse;

import io.github.aphelper.Arguments.Source;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Place;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.python.PyText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One use of an argument. An error in it shows the usage of the command at {@code route}. The flag is spelt in full,
 * and is empty if none was typed.
 *
 * @param place where a value from a config file stands
 */
record Occurrence(
        LineParser parse,
        Route route,
        Argument argument,
        Source origin,
        String flag,
        @Nullable Place place) {
    Occurrence(LineParser parse, Route route, Argument argument, Source origin, String flag) {
        this(parse, route, argument, origin, flag, null);
    }

    /** Whether the words are the items of an agent's array, which must not be split again. */
    boolean hasFinishedItems() {
        return origin == Source.COMMAND_LINE && parse.isByName();
    }

    Value value(@Nullable Object content) {
        return new Value(content, origin, argument, place);
    }

    ParseException error(UsageMessage.Kind kind, String... facts) {
        return new ParseException(new ParseResult.Failed(route, new UsageMessage(kind, value(null), List.of(facts))));
    }

    /** Quotes a word for a message, and masks it if it may be a secret. */
    String quote(String word) {
        if (argument.isSecret()) {
            return PyText.repr(Argument.MASK);
        }
        if (origin == Source.CONFIG_FILE) {
            return PyText.repr(PyText.shorten(parse.secrets.mask(word)));
        }
        return PyText.repr(
                argument.isPositional() ? parse.secrets.maskMisplaced(word, route) : parse.secrets.mask(word));
    }
}
