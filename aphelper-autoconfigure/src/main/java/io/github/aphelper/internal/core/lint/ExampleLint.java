package io.github.aphelper.internal.core.lint;

import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.model.Example;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.model.Texts;
import io.github.aphelper.internal.core.parse.LineParser;
import io.github.aphelper.internal.core.parse.ParseContext;
import io.github.aphelper.internal.core.parse.ParseResult;
import io.github.aphelper.internal.core.parse.RuleEvaluator;
import io.github.aphelper.internal.core.text.ShellLine;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Verifies that a command's example parses and satisfies the rules, whatever the machine's files and variables are. */
final class ExampleLint {
    private ExampleLint() {}

    static void check(Program program, Route route, Example example, List<Diagnostic> errors) {
        ShellLine line = ShellLine.split(example.line());
        String complaint = line.isUnfinished()
                ? "it ends inside a quote or with a backslash"
                : complaint(program, route, line.texts());
        if (complaint != null) {
            errors.add(new Diagnostic(
                    example.place(),
                    "this example fails: " + complaint,
                    "an example holds what follows the command's name"));
        }
    }

    private static @Nullable String complaint(Program program, Route route, List<String> words) {
        ParseContext anywhere = new ParseContext() {
            @Override
            public boolean isExample() {
                return true;
            }
        };
        ParseResult parsed = new LineParser(program, anywhere).runAt(route, words);
        if (parsed instanceof ParseResult.Failed failed) {
            return failed.problem().message(Texts.AS_WRITTEN);
        } else if (parsed instanceof ParseResult.Complete complete) {
            RuleEvaluator.Violation violation =
                    RuleEvaluator.checkFrom(route.command(), complete.route(), complete.values());
            return violation == null ? null : violation.message();
        }
        return null;
    }
}
