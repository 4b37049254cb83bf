package io.github.aphelper.internal.tools;

import io.github.aphelper.Outcome;
import io.github.aphelper.internal.invoke.Bindings;
import io.github.aphelper.internal.model.Example;
import io.github.aphelper.internal.model.Fault;
import io.github.aphelper.internal.model.Program;
import io.github.aphelper.internal.model.Route;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** {@code --aphelper-check}. The definition and the bindings have passed by now, or the application would not be up. */
final class Check {
    private Check() {}

    static Outcome.Exit run(Program program, Bindings bindings) {
        List<Route> routes = program.route().tree();
        Set<Fault> warnings = new LinkedHashSet<>(program.warnings());
        warnings.addAll(bindings.warnings());
        List<Fault> errors = new ArrayList<>();
        int examples = 0;
        for (Route route : routes) {
            route.command().signature().arguments().forEach(argument -> Suspects.inArgument(argument, warnings));
            route.command().rules().forEach(rule -> RuleAnalysis.check(rule, route, warnings));
            for (Example example : route.command().page().examples()) {
                examples++;
                Examples.check(program, route, example, errors);
            }
        }
        String report = Stream.of(Fault.report(errors, "error"), Fault.report(warnings, "warning"))
                .filter(part -> !part.isEmpty())
                .map(part -> part + "\n")
                .collect(Collectors.joining());
        long commands = routes.stream()
                .filter(route -> route.command().function() != null)
                .count();
        String summary = "checked " + count(commands, "command") + " and " + count(examples, "example") + ": "
                + count(errors.size(), "error") + ", " + count(warnings.size(), "warning") + "\n";
        return new Outcome.Exit(errors.isEmpty() ? 0 : 1, summary, report);
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
