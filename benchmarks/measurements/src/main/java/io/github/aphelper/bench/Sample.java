package io.github.aphelper.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.sourceforge.argparse4j.ArgumentParsers;
import net.sourceforge.argparse4j.impl.Arguments;
import net.sourceforge.argparse4j.inf.ArgumentParser;
import net.sourceforge.argparse4j.inf.Subparser;
import net.sourceforge.argparse4j.inf.Subparsers;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import tools.jackson.databind.json.JsonMapper;

/** One definition for all three parsers: five commands, each with eight options, help and some files. */
final class Sample {
    static final List<String> LINE = List.of(
            "deploy", "--region", "north", "--retries=3", "-fv", "--tag", "a", "--tag", "b", "one.txt", "two.txt");

    private static final List<String> COMMANDS = List.of("build", "deploy", "list", "remove", "status");
    private static final String HELP = "says in a sentence of ordinary length what this is for and when to use it";

    /** The flags, and what kind of option they make. */
    private static final List<Option> OPTIONS = List.of(
            new Option(Kind.FLAG, List.of("-f", "--force")),
            new Option(Kind.FLAG, List.of("-v", "--verbose")),
            new Option(Kind.FLAG, List.of("--dry-run")),
            new Option(Kind.TEXT, List.of("--region")),
            new Option(Kind.TEXT, List.of("-o", "--output")),
            new Option(Kind.NUMBER, List.of("--retries")),
            new Option(Kind.NUMBER, List.of("--timeout")),
            new Option(Kind.LIST, List.of("--tag")));

    private enum Kind {
        FLAG,
        TEXT,
        NUMBER,
        LIST
    }

    private record Option(Kind kind, List<String> flags) {}

    private Sample() {}

    /** The text of a file. */
    static String definition() {
        return new JsonMapper().writeValueAsString(asMap());
    }

    /** The definition as data in the program, which is what the peers have. */
    static Map<String, ?> asMap() {
        List<Object> arguments = new ArrayList<>();
        for (Option option : OPTIONS) {
            Map<String, Object> argument = new LinkedHashMap<>(Map.of("name", option.flags(), "help", HELP));
            argument.putAll(
                    switch (option.kind()) {
                        case FLAG -> Map.of("action", "store_true");
                        case TEXT -> Map.<String, String>of();
                        case NUMBER -> Map.of("type", "int");
                        case LIST -> Map.of("action", "append");
                    });
            arguments.add(argument);
        }
        arguments.add(Map.of("name", "files", "nargs", "*", "help", HELP));
        List<?> commands = COMMANDS.stream()
                .map(name -> Map.of("name", name, "help", HELP, "arguments", arguments))
                .toList();
        return Map.of("prog", "tool", "subcommands", Map.of("commands", commands));
    }

    /** Through the programmatic API, which is quicker than reading annotations. */
    static CommandLine picocli() {
        CommandSpec root = withHelp(CommandSpec.create().name("tool"));
        for (String name : COMMANDS) {
            CommandSpec command = withHelp(CommandSpec.create());
            command.usageMessage().header(HELP);
            for (Option option : OPTIONS) {
                OptionSpec.Builder builder = OptionSpec.builder(option.flags().toArray(String[]::new))
                        .description(HELP);
                command.addOption((switch (option.kind()) {
                            case FLAG -> builder.type(boolean.class);
                            case TEXT -> builder.type(String.class);
                            case NUMBER -> builder.type(Long.class);
                            case LIST -> builder.type(List.class).auxiliaryTypes(String.class);
                        })
                        .build());
            }
            command.addPositional(PositionalParamSpec.builder()
                    .arity("0..*")
                    .type(List.class)
                    .auxiliaryTypes(String.class)
                    .description(HELP)
                    .build());
            root.addSubcommand(name, command);
        }
        return new CommandLine(root);
    }

    /** The root, and then its command "deploy". */
    static List<ArgumentParser> argparse4j() {
        ArgumentParser root =
                ArgumentParsers.newFor("tool").terminalWidthDetection(false).build();
        List<ArgumentParser> parsers = new ArrayList<>(List.of(root));
        Subparsers commands = root.addSubparsers();
        for (String name : COMMANDS) {
            Subparser command = commands.addParser(name).help(HELP);
            for (Option option : OPTIONS) {
                var argument = command.addArgument(option.flags().toArray(String[]::new))
                        .help(HELP);
                switch (option.kind()) {
                    case FLAG -> argument.action(Arguments.storeTrue());
                    case TEXT -> argument.action(Arguments.store());
                    case NUMBER -> argument.type(Long.class);
                    case LIST -> argument.action(Arguments.append());
                }
            }
            command.addArgument("files").nargs("*").help(HELP);
            if (name.equals("deploy")) {
                parsers.add(command);
            }
        }
        return parsers;
    }

    private static CommandSpec withHelp(CommandSpec command) {
        return command.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("show this help message and exit")
                .build());
    }
}
