package io.github.aphelper.internal.core.parse;

import io.github.aphelper.internal.core.model.Route;

/** Ends a parse at its first usage error. */
final class ParseException extends RuntimeException {
    private final transient ParseResult answer;

    ParseException(ParseResult answer) {
        super(null, null, false, false);
        this.answer = answer;
    }

    static ParseException error(Route route, UsageMessage.Kind kind, String... facts) {
        return new ParseException(new ParseResult.Failed(route, UsageMessage.general(kind, facts)));
    }

    ParseResult answer() {
        return answer;
    }
}
