package io.github.aphelper.internal.core.parse;

import io.github.aphelper.Arguments.Source;
import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Arity;
import io.github.aphelper.internal.core.model.Command;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.model.Subcommands;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Matches the words of one command, from left to right, and hands the rest to its subcommand. */
final class CommandMatcher {
    private final LineParser parse;
    private final Route route;
    private final Command command;
    private final CommandValues state;
    private final List<String> unplaced = new ArrayList<>();
    private List<String> unplacedBelow = List.of();
    private List<Argument> waiting;

    CommandMatcher(LineParser parse, @Nullable CommandValues above, Route route) {
        this.parse = parse;
        this.route = route;
        this.command = route.command();
        this.state = new CommandValues(parse, above, route);
        this.waiting = command.signature().positionals();
    }

    Route route() {
        return route;
    }

    Map<String, Value> values() {
        return state.values();
    }

    /** Matches the words, and returns those that neither this command nor a subcommand recognized. */
    List<String> match(List<String> typed) {
        parse.reach(route, state);
        List<String> expanded = parse.files.expand(typed, route);
        parse.secrets.notice(expanded);
        Words words = new Words(expanded, command);
        if (command.syntax().intermixed()) {
            matchIntermixed(words);
        } else if (command.defaultChild() != null && !parse.readsRootOnly()) {
            matchWithDefault(words, command.defaultChild());
        } else {
            matchInOrder(words);
        }
        if (!parse.isAnswered()) {
            state.close();
        }
        unplaced.addAll(unplacedBelow);
        return unplaced;
    }

    private void matchInOrder(Words words) {
        OptionMatcher options = new OptionMatcher(parse, route, state, words);
        int at = 0;
        while (!parse.isAnswered()) {
            if (words.isFlag(at)) {
                at = options.take(at, unplaced);
                continue;
            }
            int end = takePositionals(words, at);
            int flag = words.nextFlag(end);
            if (flag == words.size()) {
                unplaced.addAll(words.slice(end, flag));
                return;
            } else if (end == at) {
                unplaced.addAll(words.slice(at, flag));
            }
            at = end == at ? flag : end;
        }
    }

    /**
     * Matches a command that has a default subcommand. The command takes its own options wherever they stand. The
     * default subcommand gets the other words, unless the first plain word names a subcommand.
     */
    private void matchWithDefault(Words words, Command fallback) {
        OptionMatcher options = new OptionMatcher(parse, route, state, words);
        DefaultChildWords left = new DefaultChildWords(words, fallback);
        Occurrence use = new Occurrence(parse, route, waiting.get(0), Source.COMMAND_LINE, "");
        for (int at = 0; at < words.size() && !parse.isAnswered(); ) {
            if (words.isFlag(at) && !left.claims(at)) {
                at = options.take(at, left.words());
            } else if (words.token(at) == Token.Plain.VALUE
                    && !left.hasPositional()
                    && command.listedChild(words.get(at)) != null) {
                unplaced.addAll(left.words());
                descend(use, words.slice(at, words.size()));
                return;
            } else {
                at = left.take(at);
            }
        }
        if (!parse.isAnswered()) {
            descend(
                    use,
                    Stream.concat(Stream.of(fallback.name()), left.words().stream())
                            .toList());
        }
    }

    /** Matches all options first, and then assigns the words between them to the positionals. */
    private void matchIntermixed(Words words) {
        OptionMatcher options = new OptionMatcher(parse, route, state, words);
        List<String> between = new ArrayList<>();
        List<String> left = new ArrayList<>();
        BitSet isBetween = new BitSet();
        int separator = -1;
        for (int at = 0; at < words.size() && !parse.isAnswered(); ) {
            if (words.isFlag(at)) {
                at = options.take(at, left);
            } else {
                separator = at == words.separator() ? between.size() : separator;
                isBetween.set(left.size());
                between.add(words.get(at));
                left.add(words.get(at++));
            }
        }
        int taken = parse.isAnswered() ? 0 : takePositionals(new Words(between, command, separator), 0);
        for (int i = 0; i < left.size(); i++) {
            if (!isBetween.get(i) || taken-- <= 0) {
                unplaced.add(left.get(i));
            }
        }
    }

    private int takePositionals(Words words, int start) {
        if (waiting.isEmpty()) {
            return start;
        }
        int[] ends = PositionalAllocator.allocate(words, start, waiting);
        int from = start;
        for (int i = 0; i < ends.length; i++) {
            Argument positional = waiting.get(i);
            List<String> own = wordsOf(positional, words, from, ends[i]);
            if (!own.isEmpty() && positional.isDeprecated()) {
                state.warnOnce("argument", positional.dest());
            }
            Occurrence use = new Occurrence(parse, route, positional, Source.COMMAND_LINE, "");
            if (parse.readsRootOnly()) {
                unplaced.addAll(own);
            } else if (positional.action() == Action.COMMAND) {
                descend(use, own);
            } else {
                state.enter(use, own);
            }
            from = ends[i];
        }
        waiting = waiting.subList(ends.length, waiting.size());
        return from;
    }

    /**
     * Returns a positional's words without the separator {@code --}, which is kept only within a remainder or among a
     * subcommand's own words.
     */
    private static List<String> wordsOf(Argument positional, Words words, int from, int to) {
        int separator = words.separator();
        Arity arity = positional.arity();
        if (separator < from || separator >= to || arity.kind() == Arity.Kind.REMAINDER) {
            return words.slice(from, to);
        } else if (separator == from || arity.isOpen()) {
            return words.slice(separator == from ? from + 1 : from, to);
        }
        List<String> own = new ArrayList<>(words.slice(from, to));
        own.remove(separator - from);
        return own;
    }

    private void descend(Occurrence use, List<String> words) {
        String name = words.get(0);
        Command child = command.child(name);
        if (child == null && command.listedChild(name) != null) {
            parse.answer(new ParseResult.Help(helpTarget(words.subList(1, words.size()))));
            return;
        } else if (child == null) {
            throw ValueReader.invalidChoice(use, name);
        }
        state.enterCommand(use, name);
        if (child.listing().deprecated()) {
            parse.warnDeprecated(route, "command", name);
        }
        CommandMatcher below = new CommandMatcher(parse, state, route.to(child));
        unplacedBelow = below.match(words.subList(1, words.size()));
        state.mergeSubcommand(below.values());
    }

    /**
     * Finds the command that the words after {@code help} name. As after {@code --help}, a flag and the words after it
     * are ignored.
     */
    private Route helpTarget(List<String> names) {
        Route target = route;
        for (String name : names) {
            Subcommands children = target.command().children();
            Command child = target.command().child(name);
            if (child != null) {
                target = target.to(child);
            } else if (target.command().syntax().startsWithPrefix(name)
                    || target.command().listedChild(name) != null) {
                break;
            } else if (children == null) {
                throw ParseException.error(
                        target, UsageMessage.Kind.UNRECOGNIZED, parse.secrets.maskMisplaced(name, target));
            } else {
                throw ValueReader.invalidChoice(
                        new Occurrence(parse, target, children.selector(), Source.COMMAND_LINE, ""), name);
            }
        }
        return target;
    }
}
