package io.github.aphelper.internal.entry.springshell;

import io.github.aphelper.internal.core.text.ShellLine;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.shell.core.command.CommandArgument;
import org.springframework.shell.core.command.CommandOption;
import org.springframework.shell.core.command.CommandParser;
import org.springframework.shell.core.command.CommandRegistry;
import org.springframework.shell.core.command.DefaultCommandParser;
import org.springframework.shell.core.command.ParsedInput;

/**
 * Spring Shell's {@code CommandParser} for code that runs lines through its executor, as its test client does. A line of the
 * definition keeps its words in their order, which the default parser would sort into options and arguments.
 */
public final class DefinitionAwareParser implements CommandParser {
    /** Marks an input whose arguments are all the words of a line. */
    private static final String VERBATIM = "aphelper-words";

    private final CommandRegistry registry;

    public DefinitionAwareParser(CommandRegistry registry) {
        this.registry = registry;
    }

    @Override
    public ParsedInput parse(String line) {
        List<String> words = ShellLine.split(line).texts();
        int length = 0;
        while (length < words.size()
                && !registry.getCommandsByPrefix(String.join(" ", words.subList(0, length + 1)))
                        .isEmpty()) {
            length++;
        }
        while (length > 0 && registry.getCommandByName(String.join(" ", words.subList(0, length))) == null) {
            length--;
        }
        if (length == 0
                || !(registry.getCommandByName(String.join(" ", words.subList(0, length)))
                        instanceof DefinitionCommand)) {
            return new DefaultCommandParser(registry).parse(line);
        }
        ParsedInput.Builder input = ParsedInput.builder()
                .commandName(words.get(0))
                .addOption(CommandOption.with().longName(VERBATIM).build());
        words.subList(1, length).forEach(input::addSubCommand);
        for (int i = 0; i < words.size(); i++) {
            input.addArgument(
                    CommandArgument.with().index(i).value(words.get(i)).build());
        }
        return input.build();
    }

    /** Returns all words of the line if this parser made the input, and otherwise null. */
    static @Nullable List<String> words(ParsedInput input) {
        return input.options().stream().anyMatch(option -> VERBATIM.equals(option.longName()))
                ? input.arguments().stream().map(CommandArgument::value).toList()
                : null;
    }
}
