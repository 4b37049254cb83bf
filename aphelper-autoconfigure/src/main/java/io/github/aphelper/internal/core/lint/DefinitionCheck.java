package io.github.aphelper.internal.core.lint;

import io.github.aphelper.Outcome;
import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.model.Example;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.text.OptionalLibrary;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Implements {@code --aphelper-check}. The definition and the bindings have no errors at this point, or the application
 * would not have started.
 */
public final class DefinitionCheck {
    private DefinitionCheck() {}

    /** With {@code strict}, a warning also makes the exit code 1. */
    public static Outcome.Exit run(Program program, List<Diagnostic> bindingWarnings, boolean strict) {
        List<Route> routes = program.route().tree();
        Set<Diagnostic> warnings = new LinkedHashSet<>(program.warnings());
        warnings.addAll(bindingWarnings);
        warnings.addAll(program.texts().faults());
        routes.stream()
                .map(Route::command)
                .filter(command -> command.page().helpOptions().markdown() && OptionalLibrary.MARKDOWN.isMissing())
                .limit(1)
                .forEach(command -> warnings.add(new Diagnostic(
                        command.place(),
                        OptionalLibrary.MARKDOWN.neededBy("Markdown in help"),
                        "add it, or remove \"markdown\"")));
        List<Diagnostic> errors = new ArrayList<>();
        int examples = 0;
        for (Route route : routes) {
            route.command().signature().arguments().forEach(argument -> ArgumentLint.inArgument(argument, warnings));
            ArgumentLint.inSignature(route.command().signature(), warnings);
            ArgumentLint.inTool(route, warnings);
            route.command().rules().forEach(rule -> RuleLint.check(rule, route, warnings));
            for (Example example : route.command().page().examples()) {
                examples++;
                ExampleLint.check(program, route, example, errors);
            }
        }
        String report = Stream.of(Diagnostic.report(errors, "error"), Diagnostic.report(warnings, "warning"))
                .filter(part -> !part.isEmpty())
                .map(part -> part + "\n")
                .collect(Collectors.joining());
        long commands = routes.stream()
                .filter(route -> route.command().function() != null)
                .count();
        String summary = "checked " + count(commands, "command") + " and " + count(examples, "example") + ": "
                + count(errors.size(), "error") + ", " + count(warnings.size(), "warning") + "\n";
        return new Outcome.Exit(errors.isEmpty() && (!strict || warnings.isEmpty()) ? 0 : 1, summary, report);
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
