package io.github.aphelper.internal.entry.springshell;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.core.help.HelpFormatter;
import io.github.aphelper.internal.core.help.Layout;
import io.github.aphelper.internal.core.model.Command;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.parse.Token;
import io.github.aphelper.internal.terminal.Caller;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.springframework.shell.core.command.AbstractCommand;
import org.springframework.shell.core.command.CommandContext;
import org.springframework.shell.core.command.CommandOption;
import org.springframework.shell.core.command.ExitStatus;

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
                program.name());
    }

    @Override
    public String getHelp() {
        return new HelpFormatter(executor.program(), route, Layout.plain(Layout.STANDARD_COLUMNS))
                .help()
                .toString();
    }

    /** For code that runs a command through the registry. Our own shell passes a line's words on untouched. */
    @Override
    public ExitStatus doExecute(CommandContext context) {
        List<String> words = new ArrayList<>(route.names());
        for (CommandOption option : context.parsedInput().options()) {
            String flag = SpringShellInput.flag(option);
            boolean takesNone = Token.of(flag, route.command()) instanceof Token.Known known
                    && known.flag().argument().arity().max() == 0;
            words.add(
                    option.value() == null || (takesNone && option.value().equals("true"))
                            ? flag
                            : flag + "=" + option.value());
        }
        context.parsedInput().arguments().forEach(argument -> words.add(argument.value()));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int code = executor.execute(words, Caller.piped(InputStream.nullInputStream(), out, err, System::getenv));
        context.outputWriter().print(out.toString(UTF_8));
        context.outputWriter().flush();
        return code == 0
                ? ExitStatus.OK
                : new ExitStatus(code, err.toString(UTF_8).strip());
    }
}
