package io.github.aphelper.internal.tools;

import io.github.aphelper.internal.model.Example;
import io.github.aphelper.internal.model.Fault;
import io.github.aphelper.internal.model.Program;
import io.github.aphelper.internal.model.Route;
import io.github.aphelper.internal.parse.Parse;
import io.github.aphelper.internal.parse.Parsed;
import io.github.aphelper.internal.parse.Surroundings;
import io.github.aphelper.internal.requires.Rules;
import io.github.aphelper.internal.text.ShellLine;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Verifies that a command's example parses and satisfies the rules, whatever the machine's files and variables are. */
final class Examples {
    private Examples() {}

    static void check(Program program, Route route, Example example, List<Fault> errors) {
        ShellLine line = ShellLine.split(example.line());
        String complaint = line.isUnfinished()
                ? "it ends inside a quote or with a backslash"
                : complaint(program, route, line.texts());
        if (complaint != null) {
            errors.add(new Fault(
                    example.place(),
                    "this example fails: " + complaint,
                    "an example holds what follows the command's name"));
        }
    }

    private static @Nullable String complaint(Program program, Route route, List<String> words) {
        Surroundings anywhere = new Surroundings() {
            @Override
            public boolean isRehearsal() {
                return true;
            }
        };
        Parsed parsed = new Parse(program, anywhere).runAt(route, words);
        if (parsed instanceof Parsed.Failed failed) {
            return failed.problem().message();
        } else if (parsed instanceof Parsed.Complete complete) {
            Rules.Violation violation = Rules.checkFrom(route.command(), complete.route(), complete.values());
            return violation == null ? null : violation.message();
        }
        return null;
    }
}
