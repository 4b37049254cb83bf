package io.github.aphelper.internal.core.completion;

import io.github.aphelper.internal.core.help.HelpFormatter;
import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Arity;
import io.github.aphelper.internal.core.model.Command;
import io.github.aphelper.internal.core.model.ExclusiveGroup;
import io.github.aphelper.internal.core.model.FlagIndex;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.text.ControlCharacters;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Describes the options, positionals and subcommands that the user may type at one command. */
final class CommandMenu {
    private final Program program;
    private final Route route;
    private final List<Step> steps = new ArrayList<>();
    private final List<Argument> owners = new ArrayList<>();

    /**
     * Describes what the next word may be, if it is not a flag.
     *
     * @param takesValue whether a positional would take it
     * @param takesCommand whether it may name a subcommand
     * @param endsFlags whether a remainder has begun, in which flags mean nothing
     */
    record Step(ValueCandidates offer, boolean takesValue, boolean takesCommand, boolean endsFlags) {
        static final Step END = new Step(ValueCandidates.NOTHING, false, false, false);
    }

    CommandMenu(Program program, Route route) {
        this.program = program;
        this.route = route;
        List<Argument> positionals = route.command().signature().positionals();
        for (int i = 0; i < positionals.size(); i++) {
            Arity arity = positionals.get(i).arity();
            boolean endless = arity.max() == Integer.MAX_VALUE;
            for (int taken = 0; taken < (endless ? arity.min() + 1 : arity.max()); taken++) {
                steps.add(step(positionals.subList(i, positionals.size()), taken));
                owners.add(positionals.get(i));
            }
            if (endless) {
                endFlagsAtRemainder(positionals);
                return;
            }
        }
        steps.add(Step.END);
    }

    /**
     * Marks the steps at which flags are no longer options. A flag belongs to the remainder once at least one
     * positional word has been typed and the positionals before the remainder have their minimum.
     */
    private void endFlagsAtRemainder(List<Argument> positionals) {
        int needed = 0;
        for (Argument positional : positionals) {
            if (positional.action() == Action.COMMAND) {
                return;
            } else if (positional.arity().kind() == Arity.Kind.REMAINDER) {
                int first = Math.max(needed, 1);
                while (steps.size() <= first) {
                    steps.add(steps.get(steps.size() - 1));
                }
                steps.subList(first, steps.size()).replaceAll(step -> new Step(step.offer(), true, false, true));
                return;
            }
            needed += positional.arity().min();
        }
    }

    /**
     * The next word can go to the first positional, or to a later one if all before that have their minimum of words.
     */
    private static Step step(List<Argument> positionals, int takenByFirst) {
        ValueCandidates offer = ValueCandidates.NOTHING;
        int taken = takenByFirst;
        for (int i = 0; i < positionals.size(); i++) {
            Argument positional = positionals.get(i);
            if (positional.action() == Action.COMMAND) {
                return new Step(offer, i > 0, taken == 0, false);
            }
            offer = offer.and(ValueCandidates.of(positional));
            if (taken < positional.arity().min()) {
                break;
            }
            taken = 0;
        }
        return new Step(offer, true, false, false);
    }

    Route route() {
        return route;
    }

    /**
     * Returns the steps, indexed by the number of positional words typed so far. The last step also applies to any
     * higher number.
     */
    List<Step> steps() {
        return steps;
    }

    /**
     * Returns the first positional that could take the word after {@code count} positional words, or null if there is
     * none.
     */
    @Nullable
    Argument positionalAt(int count) {
        return count < owners.size() ? owners.get(count) : null;
    }

    /**
     * Returns the arguments whose use stops an option from being offered: the other members of its exclusive groups,
     * and the option itself unless it can be repeated.
     */
    @SuppressWarnings("ReferenceEquality")
    List<Argument> blockersOf(Argument option) {
        List<Argument> blockers = new ArrayList<>();
        for (Route level = route; level != null; level = option.isGlobal() ? level.parent() : null) {
            for (ExclusiveGroup group : level.command().signature().exclusiveGroups()) {
                if (group.members().stream().anyMatch(member -> member == option)) {
                    group.members().stream().filter(member -> member != option).forEach(blockers::add);
                }
            }
        }
        if (!option.action().accumulates()) {
            blockers.add(option);
        }
        return blockers;
    }

    static boolean shows(FlagIndex.Flag flag) {
        return !flag.argument().help().hidden() && Suggestion.isTypable(flag.spelling());
    }

    String help(Argument argument) {
        return ControlCharacters.escapeLine(
                HelpFormatter.summary(argument, route.command().page().helpOptions(), program));
    }

    String help(Command child) {
        return help(child.listing().asArgument(child.place(), child.name()));
    }
}
