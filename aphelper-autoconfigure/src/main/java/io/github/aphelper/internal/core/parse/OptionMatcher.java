package io.github.aphelper.internal.core.parse;

import io.github.aphelper.Arguments.Source;
import io.github.aphelper.internal.core.model.Arity;
import io.github.aphelper.internal.core.model.FlagIndex;
import io.github.aphelper.internal.core.model.Route;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Takes the options among one level's words. */
final class OptionMatcher {
    private final LineParser parse;
    private final Route route;
    private final CommandValues state;
    private final Words words;

    OptionMatcher(LineParser parse, Route route, CommandValues state, Words words) {
        this.parse = parse;
        this.route = route;
        this.state = state;
        this.words = words;
    }

    /**
     * Consumes the flag at the index with its values, and returns the next index. An unknown flag is added to
     * {@code unplaced}.
     */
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

        FlagCluster cluster = FlagCluster.split(known, route.command());
        List<String> values = List.of();
        int next = index + 1;
        Token.Known last = cluster.last();
        if (last != null && last.attached() != null) {
            values = attachedValue(last.flag(), last.attached());
        } else if (last != null) {
            values = followingValues(last.flag(), next);
            next += values.size();
        }
        cluster.switches().forEach(flag -> enter(flag, List.of()));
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
            Occurrence use = use(flag);
            throw use.error(UsageMessage.Kind.UNWANTED_VALUE, use.quote(attached));
        }
        return List.of(attached);
    }

    private List<String> followingValues(FlagIndex.Flag flag, int from) {
        int count = words.countFor(flag.argument().followingWords(), from);
        if (count < 0) {
            throw tooFew(flag);
        }
        return words.slice(from, from + count);
    }

    private void enter(FlagIndex.Flag flag, List<String> values) {
        if (parse.isAnswered()) {
            return;
        } else if (flag.argument().isDeprecated()) {
            state.warnOnce("option", flag.spelling());
        }
        state.ownerOf(flag.argument()).enter(use(flag), values);
    }

    private Occurrence use(FlagIndex.Flag flag) {
        return new Occurrence(parse, route, flag.argument(), Source.COMMAND_LINE, flag.spelling());
    }

    private ParseException tooFew(FlagIndex.Flag flag) {
        return use(flag)
                .error(
                        UsageMessage.Kind.TOO_FEW,
                        ValueReader.expected(flag.argument().arity()));
    }

    private ParseException ambiguity(String word) {
        String candidates = Token.readings(word, route.command(), Integer.MAX_VALUE).stream()
                .map(Token.Known::flag)
                .sorted(Comparator.comparingInt(FlagIndex.Flag::order))
                .map(FlagIndex.Flag::spelling)
                .collect(Collectors.joining(", "));
        return ParseException.error(route, UsageMessage.Kind.AMBIGUOUS, parse.secrets.mask(word), candidates);
    }
}
