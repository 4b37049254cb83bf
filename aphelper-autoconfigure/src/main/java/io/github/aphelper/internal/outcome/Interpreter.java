package io.github.aphelper.internal.outcome;

import io.github.aphelper.Outcome;
import io.github.aphelper.internal.help.Display;
import io.github.aphelper.internal.help.HelpPage;
import io.github.aphelper.internal.help.Role;
import io.github.aphelper.internal.help.Styled;
import io.github.aphelper.internal.model.Program;
import io.github.aphelper.internal.model.Route;
import io.github.aphelper.internal.parse.Parse;
import io.github.aphelper.internal.parse.Parsed;
import io.github.aphelper.internal.parse.Problem;
import io.github.aphelper.internal.parse.Surroundings;
import io.github.aphelper.internal.requires.Rules;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Says what a command line comes to. It prints nothing and runs nothing. The displays are asked for only when there is
 * text for them, since finding a terminal's width takes time.
 */
public record Interpreter(Program program, Supplier<Display> out, Supplier<Display> err, Surroundings surroundings) {
    /** The exit code of a usage error. */
    public static final int USAGE_ERROR = 2;

    public Outcome interpret(List<String> words) {
        Parse parse = new Parse(program, surroundings);
        Parsed parsed = parse.run(words);
        String warnings = parse.warnings().isEmpty() ? "" : warnings(parse);
        Route route = parsed.route();
        if (parsed instanceof Parsed.Failed failed) {
            return new Outcome.Exit(
                    USAGE_ERROR,
                    "",
                    warnings + usageError(route, failed.problem().message()) + tips(parse, failed.problem()));
        } else if (parsed instanceof Parsed.Version version) {
            return new Outcome.Exit(0, show(out.get(), route, page -> page.version(version.text())), warnings);
        } else if (parsed instanceof Parsed.Complete complete) {
            Rules.Violation violation = Rules.check(route, complete.values());
            if (violation != null) {
                return new Outcome.Exit(
                        USAGE_ERROR,
                        "",
                        warnings + usageError(violation.route(), violation.message()) + tips(parse, null));
            } else if (!route.command().isOnlyGroup()) {
                return new Outcome.Invocation(route.names(), new ParsedArguments(route, complete.values()), warnings);
            }
        }
        return new Outcome.Exit(0, help(route), warnings);
    }

    private String warnings(Parse parse) {
        return parse.warnings().stream()
                .map(warning ->
                        remark(warning.route(), Role.WARNING, warning.problem().message()))
                .collect(Collectors.joining());
    }

    public String help(Route route) {
        return show(out.get(), route, HelpPage::help);
    }

    /** The usage of a level and then the error. */
    public String usageError(Route route, String message) {
        return show(err.get(), route, page -> page.usage().add(page.remark(Role.ERROR, message)));
    }

    /** A line such as {@code prog: error: message}, for the error stream. */
    public String remark(Route route, Role kind, String message) {
        return show(err.get(), route, page -> page.remark(kind, message));
    }

    /** Only a person gets tips; a pipe gets argparse's bytes. */
    private String tips(Parse parse, @Nullable Problem problem) {
        Display display = err.get();
        List<String> tips = display.terminal() ? new Tips(program, parse).after(problem) : List.of();
        return tips.isEmpty()
                ? ""
                : show(
                        display,
                        parse.reached(),
                        page -> Styled.join("", tips.stream().map(page::tip).toList()));
    }

    private String show(Display display, Route route, Function<HelpPage, Styled> part) {
        return display.show(
                part.apply(new HelpPage(program, route, display.layout())),
                route.command().page().look());
    }
}
