package io.github.aphelper.internal.parse;

import io.github.aphelper.internal.model.Route;

/** Unwinds a parse that has met a usage error. */
final class Stop extends RuntimeException {
    private final transient Parsed answer;

    Stop(Parsed answer) {
        super(null, null, false, false);
        this.answer = answer;
    }

    static Stop error(Route route, Problem.Kind kind, String... facts) {
        return new Stop(new Parsed.Failed(route, Problem.general(kind, facts)));
    }

    Parsed answer() {
        return answer;
    }
}
