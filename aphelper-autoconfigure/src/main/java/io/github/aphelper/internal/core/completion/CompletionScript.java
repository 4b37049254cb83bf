package io.github.aphelper.internal.core.completion;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Arity;
import io.github.aphelper.internal.core.model.Command;
import io.github.aphelper.internal.core.model.FlagIndex;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.model.Syntax;
import io.github.aphelper.internal.core.text.ControlCharacters;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the menus of every command into a script for a system shell. The templates say how the tables are read. */
public final class CompletionScript {
    private static final Pattern GAP = Pattern.compile("@([A-Z]+)@");

    private final Program program;
    private final ShellDialect dialect;
    private final IdentityHashMap<Command, Integer> commands = new IdentityHashMap<>();
    private final IdentityHashMap<Argument, Integer> arguments = new IdentityHashMap<>();
    private final Map<ValueCandidates, Integer> offers = new LinkedHashMap<>();

    private CompletionScript(Program program, ShellDialect dialect) {
        this.program = program;
        this.dialect = dialect;
    }

    public static String write(Program program, ShellDialect dialect) {
        return new CompletionScript(program, dialect).write();
    }

    private String write() {
        List<Route> routes = withAllBelow(program.route()).toList();
        routes.forEach(route -> commands.put(route.command(), commands.size()));
        number(ValueCandidates.NOTHING);
        StringBuilder menus = new StringBuilder();
        for (int i = 0; i < routes.size(); i++) {
            menus.append(dialect.branch(i, tables(new CommandMenu(program, routes.get(i)))));
        }
        StringBuilder values = new StringBuilder();
        offers.forEach((offer, number) -> values.append(dialect.branch(number, tables(offer))));
        String name = ControlCharacters.escapeLine(program.name());
        String plainName = name.replaceAll("[^A-Za-z0-9_.-]", "_");
        Map<String, String> gaps = Map.of(
                "ID", "_aphelper_" + name.replaceAll("[^A-Za-z0-9]", "_") + "_" + Integer.toHexString(name.hashCode()),
                "NAME", plainName,
                "PROG", dialect.quote(name),
                "MENUS", menus.toString().stripTrailing(),
                "OFFERS", values.toString().stripTrailing());
        return GAP.matcher(dialect.template())
                .replaceAll(gap -> Matcher.quoteReplacement(requireNonNull(gaps.get(gap.group(1)))));
    }

    private static Stream<Route> withAllBelow(Route route) {
        return Stream.concat(
                Stream.of(route),
                route.command().listedSubcommands().stream().flatMap(child -> withAllBelow(route.to(child))));
    }

    private List<String> tables(CommandMenu menu) {
        Command command = menu.route().command();
        List<FlagIndex.Flag> flags = command.signature().flags().startingWith("", Integer.MAX_VALUE);
        List<String> names = new ArrayList<>();
        List<String> targets = new ArrayList<>();
        List<String> helps = new ArrayList<>();
        for (Command child : command.listedSubcommands()) {
            for (String name : child.names()) {
                names.add(name);
                targets.add(commands.get(child) + " " + bit(!child.listing().hidden() && Suggestion.isTypable(name)));
                helps.add(menu.help(child));
            }
        }
        List<String> steps = new ArrayList<>();
        for (CommandMenu.Step step : menu.steps()) {
            Argument owner = menu.positionalAt(steps.size());
            steps.add(join(
                    number(step.offer()),
                    bit(step.takesValue()),
                    bit(step.takesCommand()),
                    bit(step.endsFlags()),
                    owner == null ? "-" : id(owner)));
        }
        Syntax syntax = command.syntax();
        return List.of(
                dialect.assign(
                        "syntax",
                        List.of(
                                syntax.prefixChars(),
                                bit(syntax.allowAbbrev()),
                                bit(command.signature().flags().hasNumberLike()),
                                command.defaultChild() == null
                                        ? "0"
                                        : String.valueOf(commands.get(command.defaultChild())))),
                dialect.assign(
                        "flags", flags.stream().map(FlagIndex.Flag::spelling).toList()),
                dialect.assign(
                        "flag_facts",
                        flags.stream().map(flag -> facts(flag, menu)).toList()),
                dialect.assign(
                        "flag_helps",
                        flags.stream()
                                .map(flag -> dialect == ShellDialect.BASH || !CommandMenu.shows(flag)
                                        ? ""
                                        : menu.help(flag.argument()))
                                .toList()),
                dialect.assign("names", names),
                dialect.assign("name_facts", targets),
                dialect.assign(
                        "name_helps", dialect == ShellDialect.BASH ? Collections.nCopies(helps.size(), "") : helps),
                dialect.assign("steps", steps));
    }

    private String facts(FlagIndex.Flag flag, CommandMenu menu) {
        Argument option = flag.argument();
        Arity arity = option.followingWords();
        String blockers = menu.blockersOf(option).stream()
                .map(blocker -> " " + id(blocker))
                .collect(Collectors.joining());
        return join(
                        id(option),
                        arity.isOpen() ? arity.max() : arity.min(),
                        arity.max(),
                        bit(PartialLine.swallowsFlags(arity)),
                        number(ValueCandidates.of(option)),
                        bit(CommandMenu.shows(flag)))
                + blockers;
    }

    private List<String> tables(ValueCandidates offer) {
        return List.of(
                dialect.assign("choices", offer.choices()),
                dialect.assign(
                        "sources",
                        List.of(
                                offer.paths().name().toLowerCase(Locale.ROOT),
                                bit(offer.live() != null),
                                offer.split())));
    }

    /**
     * Returns an argument's id in the script. A global option's id starts with g, so that the script still counts it as
     * used after a subcommand.
     */
    private String id(Argument argument) {
        return (argument.isGlobal() ? "g" : "a") + arguments.computeIfAbsent(argument, added -> arguments.size());
    }

    private int number(ValueCandidates offer) {
        return offers.computeIfAbsent(offer, added -> offers.size());
    }

    private static String bit(boolean set) {
        return set ? "1" : "0";
    }

    private static String join(Object... facts) {
        return Stream.of(facts).map(String::valueOf).collect(Collectors.joining(" "));
    }
}
