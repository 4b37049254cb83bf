package io.github.aphelper.internal.definition;

import io.github.aphelper.internal.model.Argument;
import io.github.aphelper.internal.model.Children;
import io.github.aphelper.internal.model.Command;
import io.github.aphelper.internal.model.Look;
import io.github.aphelper.internal.model.Page;
import io.github.aphelper.internal.model.Place;
import io.github.aphelper.internal.model.Rule;
import io.github.aphelper.internal.model.Signature;
import io.github.aphelper.internal.model.Syntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Turns drafts into the tree of commands, passing down what children inherit. */
final class Assembler {
    private final Faults faults;
    private final Declarations declarations;
    private final boolean inheritsArgparse;

    /** By place, since a parent gives the same argument to many commands. */
    private final IdentityHashMap<Place, Argument> secrets = new IdentityHashMap<>(0);

    /** What the commands above hand down. */
    private record Heritage(Look look, boolean suggest, List<Argument> globals, List<Signature> signatures) {
        /** A command's own signature, and then those above it. */
        List<Signature> under(Signature own) {
            List<Signature> all = new ArrayList<>(signatures);
            all.add(0, own);
            return all;
        }
    }

    Assembler(Faults faults, Declarations declarations, boolean inheritsArgparse) {
        this.faults = faults;
        this.declarations = declarations;
        this.inheritsArgparse = inheritsArgparse;
    }

    Command root(Draft draft) {
        return command(draft, new Heritage(Look.DEFAULT, false, List.of(), List.of()));
    }

    List<Argument> secrets() {
        return List.copyOf(secrets.values());
    }

    private Command command(Draft draft, Heritage heritage) {
        Fields settings = draft.settings();
        Syntax syntax = Settings.syntax(settings, heritage.suggest());
        Look look = Settings.look(settings, heritage.look());
        faults.countArguments(draft.place(), heritage.globals().size());
        SignatureBuilder builder = declarations.declare(draft, syntax, heritage.globals());
        List<String> names = new ArrayList<>(0);
        if (draft.subcommands() != null) {
            Declarations.declareSelector(draft.place(), draft.subcommands(), names, builder);
        }
        Signature signature = builder.signature();
        for (int i = 0; i < signature.arguments().size(); i++) {
            Argument argument = signature.arguments().get(i);
            if (argument.isSecret()) {
                secrets.merge(
                        argument.place(),
                        argument,
                        (one, other) -> one.flags().size() < other.flags().size() ? other : one);
            }
            if (syntax.intermixed()
                    && argument.isPositional()
                    && argument.arity().isOpen()) {
                settings.misplaced(
                        "intermixed", "a command with subcommands or a remainder cannot be intermixed", "remove it");
            }
        }
        Children children = draft.subcommands() == null
                ? null
                : children(draft.subcommands(), names, signature, handDown(heritage, look, syntax, signature));
        Page page = new Page(
                settings.text("prog"),
                settings.prose("usage"),
                draft.description(),
                settings.prose("epilog"),
                builder.sections(),
                Settings.examples(settings),
                look);
        Node requires = settings.node("requires");
        List<Rule> rules = requires == null
                ? List.of()
                : new RuleReader(new Subjects(heritage.under(signature), children), faults).read(requires);
        return new Command(
                draft.place(),
                draft.name(),
                draft.listing(),
                syntax,
                page,
                signature,
                rules,
                draft.call().function(),
                children);
    }

    private Heritage handDown(Heritage heritage, Look look, Syntax syntax, Signature signature) {
        List<Argument> globals = new ArrayList<>(heritage.globals());
        for (Argument argument : signature.arguments()) {
            if (argument.isGlobal()) {
                globals.add(argument);
            }
        }
        return new Heritage(
                inheritsArgparse ? look : Settings.withoutArgparse(look),
                inheritsArgparse && syntax.suggest(),
                List.copyOf(globals),
                heritage.under(signature));
    }

    @SuppressWarnings("ReferenceEquality")
    private Children children(
            Draft.Subcommands subcommands, List<String> names, Signature signature, Heritage heritage) {
        List<Command> commands = new ArrayList<>(subcommands.unread().size());
        Map<String, Command> taken = new HashMap<>(subcommands.unread().size() * 4 / 3 + 1);
        while (!subcommands.unread().isEmpty()) {
            Draft draft = subcommands.reader().apply(subcommands.unread().remove());
            if (draft == null) {
                continue;
            }
            Command command = command(draft, heritage);
            for (String name : command.names()) {
                if (!draft.listing().hidden()) {
                    names.add(name);
                }
                Command first = taken.putIfAbsent(name, command);
                if (first != null && first != command) {
                    Place place = name.equals(draft.name())
                            ? draft.place()
                            : draft.settings().place("aliases");
                    faults.add(
                            place,
                            "the name '" + name + "' is already taken by the command at " + first.place(),
                            "choose another name");
                }
            }
            if (draft.listing().help() != null
                    && HelpCheck.applies(draft.listing().help())) {
                Place help = draft.settings().place(draft.settings().has("parser_help") ? "parser_help" : "help");
                HelpCheck.check(draft.listing().asArgument(help, draft.name()), help, faults::add);
            }
            commands.add(command);
        }
        Argument selector = signature.positionals().get(signature.positionals().size() - 1);
        HelpCheck.check(selector, subcommands.fields().place(subcommands.prefix() + "help"), faults::add);
        return new Children(selector, subcommands.fields().text(subcommands.prefix() + "prog"), commands, taken);
    }
}
