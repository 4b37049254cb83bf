package io.github.aphelper.internal.core.definition;

import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Command;
import io.github.aphelper.internal.core.model.CommandHelp;
import io.github.aphelper.internal.core.model.HelpOptions;
import io.github.aphelper.internal.core.model.Place;
import io.github.aphelper.internal.core.model.Rule;
import io.github.aphelper.internal.core.model.RunOptions;
import io.github.aphelper.internal.core.model.Signature;
import io.github.aphelper.internal.core.model.Subcommands;
import io.github.aphelper.internal.core.model.Syntax;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Turns drafts into the tree of commands, passing down what children inherit. */
final class CommandAssembler {
    private final Reporter reporter;
    private final ArgumentDeclarer declarations;
    private final BundleLoader bundles;
    private final boolean inheritsArgparse;
    private boolean hasTools;

    /**
     * The secret arguments, keyed by their place in the file, because a parent gives the same argument to many
     * commands.
     */
    private final IdentityHashMap<Place, Argument> secrets = new IdentityHashMap<>();

    /** Holds the settings and arguments that a command inherits from the commands above it. */
    private record Inherited(
            HelpOptions helpOptions,
            RunOptions runOptions,
            boolean suggest,
            List<Argument> globals,
            List<Signature> signatures) {
        /** A command's own signature, and then those above it. */
        List<Signature> under(Signature own) {
            List<Signature> all = new ArrayList<>(signatures);
            all.add(0, own);
            return all;
        }
    }

    CommandAssembler(Reporter reporter, ArgumentDeclarer declarations, BundleLoader bundles, boolean inheritsArgparse) {
        this.bundles = bundles;
        this.reporter = reporter;
        this.declarations = declarations;
        this.inheritsArgparse = inheritsArgparse;
    }

    Command root(CommandDraft draft) {
        Command root =
                command(draft, new Inherited(HelpOptions.DEFAULT, RunOptions.DEFAULT, false, List.of(), List.of()));
        if (hasTools) {
            CommandCheck.checkToolNames(root, reporter);
        }
        return root;
    }

    List<Argument> secrets() {
        return List.copyOf(secrets.values());
    }

    private Command command(CommandDraft draft, Inherited inherited) {
        Fields settings = draft.settings();
        Syntax syntax = CommandSettings.syntax(settings, inherited.suggest());
        HelpOptions helpOptions = CommandSettings.helpOptions(settings, inherited.helpOptions());
        RunOptions runOptions = CommandSettings.runOptions(settings, inherited.runOptions());
        reporter.countArguments(draft.place(), inherited.globals().size());
        SignatureBuilder builder = declarations.declare(draft, syntax, inherited.globals());

        bundles.add(settings);
        hasTools |= runOptions.tool().exposed();
        ConfirmReader.declareFlag(draft, syntax, builder);
        if (draft.subcommands() != null) {
            ArgumentDeclarer.declareSelector(draft.place(), draft.subcommands(), HelpCommand.isWanted(draft), builder);
        }
        Signature signature = builder.signature();
        noteSecrets(signature);
        CommandCheck.check(draft, syntax, signature);
        Subcommands children = draft.subcommands() == null
                ? null
                : children(
                        draft,
                        draft.subcommands(),
                        syntax,
                        signature,
                        handDown(inherited, helpOptions, runOptions, syntax, signature));
        CommandHelp page = new CommandHelp(
                settings.text("prog"),
                settings.prose("usage"),
                draft.description(),
                settings.prose("epilog"),
                builder.sections(),
                CommandSettings.examples(settings),
                helpOptions);
        RuleReader ruleReader = new RuleReader(new RuleScope(inherited.under(signature), children), reporter);
        List<Rule> rules = Stream.concat(inheritedRules(draft).stream(), Stream.ofNullable(settings.node("requires")))
                .flatMap(requires -> ruleReader.read(requires).stream())
                .toList();
        Node available = settings.node("available");
        return new Command(
                draft.place(),
                draft.name(),
                draft.listing(),
                syntax,
                page,
                signature,
                rules,
                draft.call().function(),
                available == null ? null : available.asMethod(reporter),
                runOptions.with(ConfirmReader.read(draft, syntax, inherited.under(signature))),
                children);
    }

    /**
     * Collects the {@code requires} of each reusable set that has {@code inherit_rules}, including sets that the
     * command uses through another set.
     */
    private static List<Node> inheritedRules(CommandDraft draft) {
        List<Node> rules = new ArrayList<>();
        Set<CommandDraft> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<CommandDraft> open = new ArrayDeque<>(draft.parents());
        while (!open.isEmpty()) {
            CommandDraft set = open.remove();
            if (seen.add(set)) {
                open.addAll(set.parents());
                Stream.ofNullable(set.settings().node("requires"))
                        .filter(requires -> set.settings().flag("inherit_rules", false))
                        .forEach(rules::add);
            }
        }
        return rules;
    }

    private void noteSecrets(Signature signature) {
        for (Argument argument : signature.arguments()) {
            if (argument.isSecret()) {
                secrets.merge(
                        argument.place(),
                        argument,
                        (one, other) -> one.flags().size() < other.flags().size() ? other : one);
            }
        }
    }

    private Inherited handDown(
            Inherited inherited, HelpOptions helpOptions, RunOptions runOptions, Syntax syntax, Signature signature) {
        List<Argument> globals = new ArrayList<>(inherited.globals());
        for (Argument argument : signature.arguments()) {
            if (argument.isGlobal()) {
                globals.add(argument);
            }
        }
        return new Inherited(
                inheritsArgparse ? helpOptions : CommandSettings.withoutArgparse(helpOptions),
                runOptions,
                inheritsArgparse && syntax.suggest(),
                List.copyOf(globals),
                inherited.under(signature));
    }

    @SuppressWarnings("ReferenceEquality")
    private Subcommands children(
            CommandDraft parent,
            CommandDraft.CommandList subcommands,
            Syntax syntax,
            Signature signature,
            Inherited inherited) {
        List<Command> commands = new ArrayList<>();
        Map<String, Command> taken = new HashMap<>();
        for (CommandDraft draft : subcommands.commands()) {
            Command command = command(draft, inherited);
            for (String name : command.names()) {

                CommandCheck.checkName(name, draft.place(), reporter);
                Command first = taken.putIfAbsent(name, command);
                if (first != null && first != command) {
                    Place place = name.equals(draft.name())
                            ? draft.place()
                            : draft.settings().place("aliases");
                    reporter.add(
                            place,
                            "the name '" + name + "' is already taken by the command at " + first.place(),
                            "choose another name");
                }
            }
            if (draft.listing().help() != null) {
                Place help = draft.settings().place(draft.settings().has("parser_help") ? "parser_help" : "help");
                HelpCheck.check(draft.listing().asArgument(help, draft.name()), help, reporter::add);
            }
            commands.add(command);
        }
        Argument selector = signature.positionals().get(signature.positionals().size() - 1);
        HelpCheck.check(selector, subcommands.fields().place(subcommands.prefix() + "help"), reporter::add);
        return new Subcommands(
                selector,
                subcommands.fields().text(subcommands.prefix() + "prog"),
                parent.settings().choice("default_subcommand", taken),
                HelpCommand.isWanted(parent)
                        ? HelpCommand.of(selector, commands, syntax, inherited.helpOptions())
                        : null,
                commands,
                taken);
    }
}
