package io.github.aphelper.internal.entry.springshell;

import io.github.aphelper.internal.core.model.FlagIndex;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.shell.core.command.Command;
import org.springframework.shell.core.command.CommandArgument;
import org.springframework.shell.core.command.CommandOption;
import org.springframework.shell.core.command.ParsedInput;
import org.springframework.shell.core.command.adapter.MethodInvokerCommandAdapter;
import org.springframework.util.StringUtils;

/** Builds a Spring Shell command's input from words, which Spring Shell's own parser would join and split again. */
public final class SpringShellInput {
    private SpringShellInput() {}

    static ParsedInput parse(Command command, List<String> name, List<String> words) {
        ParsedInput.Builder input = ParsedInput.builder().commandName(name.get(0));
        name.subList(1, name.size()).forEach(input::addSubCommand);
        Set<CommandOption> missing = new LinkedHashSet<>(command.getOptions());
        Deque<String> rest = new ArrayDeque<>(words);
        boolean separated = false;
        for (int index = 0; !rest.isEmpty(); ) {
            String word = rest.remove();
            if (word.equals("--") && !separated) {
                separated = true;
            } else if (separated || !isFlag(word)) {
                input.addArgument(
                        CommandArgument.with().index(index++).value(word).build());
            } else {
                String[] parts = word.split("=", 2);
                CommandOption option = declared(command, parts[0]);
                if (option == null && command instanceof MethodInvokerCommandAdapter) {
                    throw SpringShellCall.Failure.usage("unrecognized arguments: " + word);
                }
                missing.remove(option);
                input.addOption(typed(parts[0], parts.length == 2 ? parts[1] : value(parts[0], option, rest)));
            }
        }
        missing.removeIf(option -> !Boolean.TRUE.equals(option.required()));
        if (!missing.isEmpty()) {
            throw SpringShellCall.Failure.usage("the following arguments are required: "
                    + missing.stream().map(SpringShellInput::flag).collect(Collectors.joining(", ")));
        }
        return input.build();
    }

    public static @Nullable CommandOption declared(Command command, String flag) {
        return command.getOptions().stream()
                .filter(option -> option.isOptionEqual(flag))
                .findFirst()
                .orElse(null);
    }

    public static String flag(CommandOption option) {
        return StringUtils.hasLength(option.longName()) ? "--" + option.longName() : "-" + option.shortName();
    }

    private static String value(String flag, @Nullable CommandOption option, Deque<String> rest) {
        String next = rest.peek();
        if (option != null && (option.type() == boolean.class || option.type() == Boolean.class)) {
            return "true".equalsIgnoreCase(next) || "false".equalsIgnoreCase(next) ? rest.remove() : "true";
        } else if (next == null || isFlag(next)) {
            throw SpringShellCall.Failure.usage("argument " + flag + ": expected one argument");
        }
        return rest.remove();
    }

    private static CommandOption typed(String flag, String value) {
        boolean isLong = flag.startsWith("--") || flag.length() < 2;
        return CommandOption.with()
                .longName(isLong ? flag.replaceFirst("--?", "") : "")
                .shortName(isLong ? ' ' : flag.charAt(1))
                .value(value)
                .build();
    }

    private static boolean isFlag(String word) {
        return word.length() > 1 && word.startsWith("-") && !FlagIndex.looksLikeNegativeNumber(word);
    }
}
