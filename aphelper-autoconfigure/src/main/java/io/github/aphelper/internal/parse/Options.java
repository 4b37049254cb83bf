package io.github.aphelper.internal.parse;

import io.github.aphelper.internal.model.Arity;
import io.github.aphelper.internal.model.FlagIndex;
import io.github.aphelper.internal.model.Route;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Takes the options among one level's words. */
final class Options {
    private final Parse parse;
    private final Route route;
    private final Ledger ledger;
    private final Words words;

    Options(Parse parse, Route route, Ledger ledger, Words words) {
        this.parse = parse;
        this.route = route;
        this.ledger = ledger;
        this.words = words;
    }

    /** Takes the flag at the index with its values, adds what is unknown to a list, and returns the next index. */
    int take(int index, List<String> unplaced) {
        Token token = words.token(index);
        if (!(token instanceof Token.Known known)) {
            if (token instanceof Token.Unclear unclear && unclear.ambiguous()) {
                throw ambiguity(words.get(index));
            }
            parse.noteUnknownFlag(route, words.get(index));
            unplaced.add(words.get(index));
            return index + 1;
        }
        // Nothing takes effect until the whole word has been read: in -hx, a fault in -x comes before the help.
        if (known.attached() == null) {
            List<String> values = followingValues(known.flag(), index + 1);
            enter(known.flag(), values);
            return index + 1 + values.size();
        }
        Cluster cluster = Cluster.split(known, route.command());
        List<String> values = List.of();
        int next = index + 1;
        Token.Known last = cluster.last();
        if (last != null && last.attached() != null) {
            values = attachedValue(last.flag(), last.attached());
        } else if (last != null) {
            values = followingValues(last.flag(), next);
            next += values.size();
        }
        for (int i = 0; i < cluster.switches().size(); i++) {
            enter(cluster.switches().get(i), List.of());
        }
        if (last == null) {
            unplaced.add(cluster.unknown());
        } else {
            enter(last.flag(), values);
        }
        return next;
    }

    private List<String> attachedValue(FlagIndex.Flag flag, String attached) {
        Arity arity = flag.argument().arity();
        if (arity.min() > 1) {
            throw tooFew(flag);
        } else if (arity.max() == 0) {
            Use use = use(flag);
            throw use.error(Problem.Kind.UNWANTED_VALUE, use.quote(attached));
        }
        return List.of(attached);
    }

    private List<String> followingValues(FlagIndex.Flag flag, int from) {
        int count = words.countFor(flag.argument().arity(), from);
        if (count < 0) {
            throw tooFew(flag);
        }
        return words.slice(from, from + count);
    }

    private void enter(FlagIndex.Flag flag, List<String> values) {
        if (parse.isAnswered()) {
            return;
        } else if (flag.argument().isDeprecated()) {
            ledger.warnOnce("option", flag.spelling());
        }
        ledger.ownerOf(flag.argument()).enter(use(flag), values);
    }

    private Use use(FlagIndex.Flag flag) {
        return new Use(parse, route, flag.argument(), Origin.COMMAND_LINE, flag.spelling());
    }

    private Stop tooFew(FlagIndex.Flag flag) {
        return use(flag)
                .error(Problem.Kind.TOO_FEW, Conversion.expected(flag.argument().arity()));
    }

    private Stop ambiguity(String word) {
        String candidates = Token.readings(word, route.command(), Integer.MAX_VALUE).stream()
                .map(Token.Known::flag)
                .sorted(Comparator.comparingInt(FlagIndex.Flag::order))
                .map(FlagIndex.Flag::spelling)
                .collect(Collectors.joining(", "));
        return Stop.error(route, Problem.Kind.AMBIGUOUS, parse.secrets.mask(word), candidates);
    }
}
