package io.github.aphelper.internal.core.diff;

import io.github.aphelper.internal.core.model.AttachMode;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.model.RunOptions;
import io.github.aphelper.internal.core.model.Texts;
import io.github.aphelper.internal.core.parse.LineParser;
import io.github.aphelper.internal.core.parse.ParseResult;
import io.github.aphelper.internal.core.parse.RuleEvaluator;
import io.github.aphelper.internal.core.parse.UsageMessage;
import io.github.aphelper.internal.core.parse.Value;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The result of parsing a command line with one definition.
 *
 * @param values empty if the parse stopped before the line's end
 * @param error the error message, or null if the line works
 */
record Replay(
        ParseResult result,
        Route route,
        Map<String, Value> values,
        @Nullable String error) {
    static final String UNCONFIRMED = "it must be confirmed";

    static final String MUST_ATTACH = "it must be run with --aphelper-attach";
    static final String CANNOT_ATTACH = "it cannot be run with --aphelper-attach";

    static Replay of(Program program, Probe probe) {
        LineParser parser = new LineParser(program, probe);
        ParseResult result = parser.run(probe.words());
        if (result instanceof ParseResult.Failed failed) {
            UsageMessage.Kind kind = failed.problem().kind();
            boolean readAll = kind == UsageMessage.Kind.MISSING || kind == UsageMessage.Kind.MISSING_ONE_OF;
            return new Replay(
                    result,
                    parser.reached(),
                    readAll ? parser.gather() : Map.of(),
                    failed.problem().message(Texts.AS_WRITTEN));
        } else if (result instanceof ParseResult.Complete complete) {
            return new Replay(result, complete.route(), complete.values(), laterError(complete));
        }
        return new Replay(result, result.route(), Map.of(), null);
    }

    private static @Nullable String laterError(ParseResult.Complete complete) {
        RuleEvaluator.Violation violation = RuleEvaluator.check(complete.route(), complete.values());
        RunOptions.Confirmation confirmation =
                complete.route().command().runOptions().confirmation();
        Value yes = confirmation == null
                ? null
                : complete.values().get(confirmation.yes().dest());
        if (violation != null) {
            return violation.message();
        } else if (complete.route().command().isOnlyGroup()) {
            return "it only prints help";
        }
        return confirmation == null || (yes != null && Boolean.TRUE.equals(yes.content())) ? null : UNCONFIRMED;
    }

    /**
     * Returns this replay, or a failed copy if the key {@code attach} forbids a way to start the line that the old
     * definition allowed.
     */
    Replay startedLike(Replay before) {
        AttachMode mode = route.command().runOptions().attach();
        return error != null
                        || !(result instanceof ParseResult.Complete)
                        || mode == AttachMode.ALLOWED
                        || mode == before.route.command().runOptions().attach()
                ? this
                : new Replay(result, route, values, mode == AttachMode.REQUIRED ? MUST_ATTACH : CANNOT_ATTACH);
    }

    /** Returns the name of the method that runs, or else the kind of result, such as {@code help}. */
    String target() {
        return result instanceof ParseResult.Complete
                ? String.valueOf(route.command().function())
                : result.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }
}
