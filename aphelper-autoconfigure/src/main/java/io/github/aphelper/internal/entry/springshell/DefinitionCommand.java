package io.github.aphelper.internal.entry.springshell;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.core.help.HelpFormatter;
import io.github.aphelper.internal.core.help.Layout;
import io.github.aphelper.internal.core.model.Command;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.outcome.LineInterpreter;
import io.github.aphelper.internal.core.parse.Token;
import io.github.aphelper.internal.terminal.Caller;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.shell.core.command.AbstractCommand;
import org.springframework.shell.core.command.CommandArgument;
import org.springframework.shell.core.command.CommandContext;
import org.springframework.shell.core.command.CommandOption;
import org.springframework.shell.core.command.ExitStatus;
import org.springframework.shell.core.command.ParsedInput;

/** A subcommand of the definition, as an entry of Spring Shell's registry. */
final class DefinitionCommand extends AbstractCommand {
    private final LineExecutor executor;
    private final Route route;

    DefinitionCommand(LineExecutor executor, Route route) {
        super(
                String.join(" ", route.names()),
                description(executor.program(), route.command()),
                executor.program().name(),
                "",
                route.command().listing().hidden());
        this.executor = executor;
        this.route = route;
        String above = getName()
                .substring(0, getName().length() - route.command().name().length());
        setAliases(route.command().listing().aliases().stream()
                .map(alias -> above + alias)
                .toList());
    }

    private static String description(Program program, Command command) {
        return HelpFormatter.summary(
                command.listing().asArgument(command.place(), command.name()),
                command.page().helpOptions(),
                program);
    }

    @Override
    public String getHelp() {
        return new HelpFormatter(executor.program(), route, Layout.plain(Layout.STANDARD_COLUMNS))
                .help()
                .toString();
    }

    /** Lists the command's flags, because Spring Shell's parser needs to know which ones take no value. */
    @Override
    public List<CommandOption> getOptions() {
        return route.command().signature().flags().startingWith("", Integer.MAX_VALUE).stream()
                .filter(flag -> flag.spelling().matches("--.+|-[^-]"))
                .map(flag -> CommandOption.with()
                        .longName(
                                flag.spelling().startsWith("--")
                                        ? flag.spelling().substring(2)
                                        : "")
                        .shortName(
                                flag.spelling().startsWith("--")
                                        ? ' '
                                        : flag.spelling().charAt(1))
                        .type(flag.argument().arity().max() == 0 ? boolean.class : String.class)
                        .required(false)
                        .build())
                .toList();
    }

    /** Skips Spring Shell's own handling of {@code -h}, because the definition may give that flag another meaning. */
    @Override
    public ExitStatus execute(CommandContext context) {
        return doExecute(context);
    }

    /**
     * Runs the command for code that calls it through the registry. The starter's own shell does not come through here.
     */
    @Override
    public ExitStatus doExecute(CommandContext context) {
        List<String> typed = DefinitionAwareParser.words(context.parsedInput());
        List<String> words = typed != null ? typed : rebuild(context.parsedInput());
        if (words == null) {
            return new ExitStatus(
                    LineInterpreter.USAGE_ERROR,
                    "Spring Shell's parser has mixed an option's values with the other words; use the CommandParser bean");
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int code =
                executor.executeForCode(words, Caller.piped(InputStream.nullInputStream(), out, err, System::getenv));
        context.outputWriter().print(out.toString(UTF_8));
        context.outputWriter().flush();
        if (code != 0) {
            return new ExitStatus(code, err.toString(UTF_8).strip());
        }
        System.err.print(err.toString(UTF_8));
        return ExitStatus.OK;
    }

    /**
     * Rebuilds the command line from Spring Shell's options and arguments. Returns null if the meaning depends on their
     * original order, which Spring Shell does not keep.
     */
    private @Nullable List<String> rebuild(ParsedInput input) {
        List<String> words = new ArrayList<>(route.names());
        List<String> values =
                input.arguments().stream().map(CommandArgument::value).toList();
        for (CommandOption option : input.options()) {
            String flag = SpringShellInput.flag(option);
            int most = Token.of(flag, route.command()) instanceof Token.Known known
                    ? known.flag().argument().arity().max()
                    : 1;
            if (most > 1 && !values.isEmpty()) {
                return null;
            } else if (option.value() == null || (most == 0 && option.value().equalsIgnoreCase("true"))) {
                words.add(flag);
            } else if (most > 0 || !option.value().equalsIgnoreCase("false")) {
                words.add(flag + "=" + option.value());
            }
        }
        if (values.stream().anyMatch(value -> value.startsWith("-"))) {
            words.add("--");
        }
        words.addAll(values);
        return words;
    }
}
