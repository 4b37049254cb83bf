package io.github.aphelper.internal.entry.springshell;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.command.execution.ExternalCommands;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.terminal.Caller;
import java.io.EOFException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.core.convert.ConversionException;
import org.springframework.shell.core.InputReader;
import org.springframework.shell.core.command.Command;
import org.springframework.shell.core.command.CommandArgument;
import org.springframework.shell.core.command.CommandContext;
import org.springframework.shell.core.command.CommandRegistry;
import org.springframework.shell.core.command.Help;
import org.springframework.shell.core.command.ParsedInput;
import org.springframework.util.StringUtils;
import org.springframework.util.function.SingletonSupplier;

/** Runs the application's own Spring Shell commands, from words that are already split. */
public final class SpringShellCommands implements ExternalCommands {
    private final Supplier<CommandRegistry> registry;

    public static ExternalCommands of(BeanFactory beans) {
        return new SpringShellCommands(beans);
    }

    private SpringShellCommands(BeanFactory beans) {
        this.registry = SingletonSupplier.of(
                () -> beans.getBeanProvider(CommandRegistry.class).getIfAvailable(CommandRegistry::new));
    }

    @Override
    public OptionalInt run(List<String> words, Caller caller) throws Exception {
        Map<String, Command> commands = commands();
        int length = nameLength(words, commands);
        if (length == 0) {
            return group(words, caller);
        }
        Command command = requireNonNull(commands.get(String.join(" ", words.subList(0, length))));
        List<String> rest = words.subList(length, words.size());
        if (rest.equals(List.of("--help"))
                || (rest.equals(List.of("-h")) && SpringShellInput.declared(command, "-h") == null)) {
            caller.out().println(help(words));
            return OptionalInt.of(0);
        }
        PrintWriter out = new PrintWriter(caller.out(), true, caller.out().encoding());
        try {
            ParsedInput input = SpringShellInput.parse(command, words.subList(0, length), rest);
            return OptionalInt.of(SpringShellCall.run(
                    command, new CommandContext(input, registry.get(), out, new CallerReader(caller))));
        } catch (ConversionException mismatch) {
            throw SpringShellCall.Failure.usage(String.valueOf(mismatch.getMessage()));
        } finally {
            out.flush();
        }
    }

    @Override
    public boolean has(List<String> words) {
        return find(words) != null;
    }

    /**
     * Returns whether the application has removed a definition's command from the registry. This is false for a
     * registry that the application created itself, because that never held the definition's commands.
     */
    @Override
    public boolean isRemoved(Route route) {
        return registry.get() instanceof CommandRegistryFactory.WithDefinition own
                && route.parent() != null
                && !own.hasDefinitionCommand(String.join(" ", route.names()));
    }

    @Override
    public SortedMap<String, String> descriptions() {
        SortedMap<String, String> descriptions = new TreeMap<>();
        commands()
                .forEach((name, command) ->
                        descriptions.put(name, command.getDescription().equals("N/A") ? "" : command.getDescription()));
        return descriptions;
    }

    @Override
    public @Nullable String help(List<String> words) {
        Command command = find(words);
        if (command == null) {
            return null;
        }
        StringWriter text = new StringWriter();
        ParsedInput input = ParsedInput.builder()
                .addArgument(CommandArgument.with().value(command.getName()).build())
                .build();
        try {
            new Help()
                    .doExecute(new CommandContext(input, registry.get(), new PrintWriter(text), new InputReader() {}));
            return text.toString().stripTrailing();
        } catch (Exception failure) {
            return command.getHelp();
        }
    }

    /** The command that the leading words name, or null. */
    public @Nullable Command find(List<String> words) {
        Map<String, Command> commands = commands();
        return commands.get(String.join(" ", words.subList(0, nameLength(words, commands))));
    }

    /** The words that can follow these in the name of a command. */
    public SortedMap<String, String> nextWords(List<String> words) {
        String start = words.isEmpty() ? "" : String.join(" ", words) + " ";
        SortedMap<String, String> next = new TreeMap<>();
        descriptions().forEach((name, description) -> {
            if (name.startsWith(start)) {
                String[] rest = name.substring(start.length()).split(" ", 2);
                next.putIfAbsent(rest[0], rest.length == 1 ? description : "");
            }
        });
        return next;
    }

    /** Lists the commands of a group: typing {@code db} lists {@code db dump} and {@code db load}, as it does in Spring Shell. */
    private OptionalInt group(List<String> words, Caller caller) {
        SortedMap<String, String> next = words.isEmpty() || isDefinitions(words) ? new TreeMap<>() : nextWords(words);
        next.forEach((word, description) ->
                caller.out().println((String.join(" ", words) + " " + word + "  " + description).strip()));
        return next.isEmpty() ? OptionalInt.empty() : OptionalInt.of(0);
    }

    private boolean isDefinitions(List<String> name) {
        return registry.get() instanceof CommandRegistryFactory.WithDefinition own
                && own.hasDefinitionCommand(String.join(" ", name));
    }

    /** How many words name a Spring Shell command. The longest name wins, but a definition's command that is not a group hides longer ones. */
    private int nameLength(List<String> words, Map<String, Command> commands) {
        int longest = commands.keySet().stream()
                .mapToInt(name -> StringUtils.countOccurrencesOf(name, " ") + 1)
                .max()
                .orElse(0);
        int length = Math.min(longest, words.size());
        while (length > 0 && !commands.containsKey(String.join(" ", words.subList(0, length)))) {
            length--;
        }
        return length > 0
                        && registry.get() instanceof CommandRegistryFactory.WithDefinition own
                        && own.definitionTakes(words, length)
                ? 0
                : length;
    }

    /**
     * Returns the Spring Shell commands by name and alias. They are read each time, since the application may change
     * the registry.
     */
    private Map<String, Command> commands() {
        Map<String, Command> byName = new HashMap<>();
        for (Command command : registry.get().getCommands()) {
            if (!(command instanceof DefinitionCommand)
                    && !command.isHidden()
                    && !CommandRegistryFactory.BUILT_IN.equals(command.getGroup())) {
                command.getAliases().forEach(alias -> byName.putIfAbsent(alias, command));
                byName.put(command.getName(), command);
            }
        }
        return byName;
    }

    private record CallerReader(Caller caller) implements InputReader {
        @Override
        public String readInput(String prompt) throws IOException {
            return ask(prompt, false);
        }

        @Override
        public char[] readPassword(String prompt) throws IOException {
            return ask(prompt, true).toCharArray();
        }

        private String ask(String prompt, boolean secret) throws IOException {
            String answer = caller.canAsk() ? caller.terminal().ask(prompt, secret) : caller.readLine();
            if (answer == null) {
                throw new EOFException("the input ended before an answer was given");
            }
            return answer;
        }
    }
}
