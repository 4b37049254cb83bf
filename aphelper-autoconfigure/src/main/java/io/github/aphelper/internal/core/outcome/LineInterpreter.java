package io.github.aphelper.internal.core.outcome;

import io.github.aphelper.Outcome;
import io.github.aphelper.internal.core.help.Display;
import io.github.aphelper.internal.core.help.HelpFormatter;
import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.help.StyledText;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.model.RuleText;
import io.github.aphelper.internal.core.parse.LineParser;
import io.github.aphelper.internal.core.parse.NamedValues;
import io.github.aphelper.internal.core.parse.ParseContext;
import io.github.aphelper.internal.core.parse.ParseResult;
import io.github.aphelper.internal.core.parse.PropertyNames;
import io.github.aphelper.internal.core.parse.RuleEvaluator;
import io.github.aphelper.internal.core.text.OptionalLibrary;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Turns a command line into its outcome, and prints and runs nothing. The displays are suppliers because finding the
 * width of a terminal takes time, and most lines need no text.
 *
 * @param rootNeedsCommand whether a line that names no command is an error, in place of showing the help
 * @param properties the names that an agent knows the arguments by; null for a command line
 */
public record LineInterpreter(
        Program program,
        Supplier<Display> out,
        Supplier<Display> err,
        ParseContext context,
        Supplier<TypeConverter> converter,
        boolean rootNeedsCommand,
        @Nullable PropertyNames properties) {
    /** The exit code of a usage error. */
    public static final int USAGE_ERROR = 2;

    public LineInterpreter(
            Program program,
            Supplier<Display> out,
            Supplier<Display> err,
            ParseContext context,
            Supplier<TypeConverter> converter,
            boolean rootNeedsCommand) {
        this(program, out, err, context, converter, rootNeedsCommand, null);
    }

    /** Returns an interpreter for an agent. Its usage errors name properties, and have no usage line. */
    public LineInterpreter forTool(PropertyNames names) {
        return new LineInterpreter(program, out, err, context, converter, rootNeedsCommand, names);
    }

    public Outcome interpret(List<String> words) {
        LineParser parse = new LineParser(program, context);
        return outcome(parse, parse.run(words));
    }

    public Outcome interpret(NamedValues values) {
        LineParser parse = new LineParser(program, context);
        return outcome(parse, parse.run(values));
    }

    private Outcome outcome(LineParser parse, ParseResult parsed) {
        String warnings = warnings(parse);
        Route route = parsed.route();
        if (parsed instanceof ParseResult.Failed failed) {
            return new Outcome.Exit(
                    USAGE_ERROR,
                    "",
                    warnings
                            + usageError(route, failed.problem().message(program.texts()))
                            + tips(parse, tips -> tips.after(failed.problem())));
        } else if (parsed instanceof ParseResult.Version version) {
            return new Outcome.Exit(0, show(out.get(), route, page -> page.version(version.text())), warnings);
        } else if (parsed instanceof ParseResult.Complete complete) {
            RuleEvaluator.Violation violation = RuleEvaluator.check(route, complete.values());
            if (violation != null) {
                return new Outcome.Exit(
                        USAGE_ERROR,
                        "",
                        warnings
                                + usageError(
                                        violation.route(),
                                        program.texts()
                                                .get(violation.message(
                                                        properties == null ? RuleText.FLAGS : properties.rules())))
                                + tips(parse, tips -> tips.after(violation, complete.values())));
            } else if (!route.command().isOnlyGroup()) {
                return new Outcome.Invocation(
                        route.names(), new ParsedArguments(route, complete.values(), converter), warnings);
            } else if (rootNeedsCommand && route.parent() == null) {
                return new Outcome.Exit(USAGE_ERROR, "", warnings + usageError(route, "these options need a command"));
            }
        }
        boolean unrendered = route.command().page().helpOptions().markdown() && OptionalLibrary.MARKDOWN.isMissing();
        return new Outcome.Exit(
                0,
                help(route),
                warnings
                        + (unrendered
                                ? message(route, Role.WARNING, OptionalLibrary.MARKDOWN.neededBy("Markdown in help"))
                                : ""));
    }

    private String warnings(LineParser parse) {
        return parse.warnings().stream()
                .map(warning ->
                        message(warning.route(), Role.WARNING, warning.problem().message(program.texts())))
                .collect(Collectors.joining());
    }

    public String help(Route route) {
        return show(out.get(), route, HelpFormatter::help);
    }

    /** The usage of a level and then the error. */
    public String usageError(Route route, String message) {
        return properties != null
                ? message(route, Role.ERROR, properties.translate(message))
                : show(err.get(), route, page -> page.usage().add(page.message(Role.ERROR, message)));
    }

    /** A line such as {@code prog: error: message}, for the error stream. */
    public String message(Route route, Role kind, String message) {
        return show(err.get(), route, page -> page.message(kind, message));
    }

    /** Returns a line of advice for the error stream, or an empty text if that stream is not a terminal. */
    public String tip(Route route, String advice) {
        return err.get().terminal() ? ownTip(route, advice) : "";
    }

    /** Returns a line of advice from the application, which is printed even if the error stream is not a terminal. */
    public String ownTip(Route route, String advice) {
        return show(err.get(), route, page -> page.tip(advice));
    }

    /** Returns the tips if the error stream is a terminal. A pipe gets none, so that its output matches argparse's. */
    private String tips(LineParser parse, Function<Tips, List<String>> chosen) {
        Display display = err.get();
        List<String> tips = display.terminal() ? chosen.apply(new Tips(program, parse)) : List.of();
        return tips.isEmpty()
                ? ""
                : show(
                        display,
                        parse.reached(),
                        page -> StyledText.join("", tips.stream().map(page::tip).toList()));
    }

    private String show(Display display, Route route, Function<HelpFormatter, StyledText> part) {
        return display.show(
                part.apply(new HelpFormatter(program, route, display.layout())),
                route.command().page().helpOptions());
    }
}
