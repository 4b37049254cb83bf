package io.github.aphelper.internal.parse;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.model.Argument;
import io.github.aphelper.internal.model.ExclusiveGroup;
import io.github.aphelper.internal.model.Route;
import io.github.aphelper.internal.model.Signature;
import io.github.aphelper.internal.model.Suppress;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One level's values and the record of which arguments were used, which is audited when its words run out. */
final class Ledger {
    private final Parse parse;
    private final @Nullable Ledger above;
    private final Route route;
    private final Signature signature;
    private final boolean hasGroups;
    private Map<String, Value> values;

    /** By the argument's index: true if it was given, false for a positional that was served no words, else null. */
    private final @Nullable Boolean[] met;

    private Set<String> warned = Set.of();

    Ledger(Parse parse, @Nullable Ledger above, Route route) {
        this.parse = parse;
        this.above = above;
        this.route = route;
        this.signature = route.command().signature();
        this.values = new LinkedHashMap<>(signature.declared() * 4 / 3 + 1);
        this.hasGroups = !signature.exclusiveGroups().isEmpty();
        this.met = new Boolean[signature.declared()];
        for (int i = 0; i < signature.arguments().size(); i++) {
            Argument argument = signature.arguments().get(i);
            if (argument.hasInitialValue()) {
                values.putIfAbsent(argument.dest(), new Value(argument.effect().initial(), Origin.DEFAULT, argument));
            }
        }
        if (!signature.constants().isEmpty()) {
            signature
                    .constants()
                    .forEach((dest, value) -> values.putIfAbsent(dest, new Value(value, Origin.CONSTANT, null)));
        }
    }

    Map<String, Value> values() {
        return values;
    }

    /** A global option counts at the level that declares it, wherever it is typed. */
    @SuppressWarnings("ReferenceEquality")
    Ledger ownerOf(Argument option) {
        if (above != null && option.isGlobal()) {
            for (Argument inherited : signature.inherited()) {
                if (inherited == option) {
                    return above.ownerOf(option);
                }
            }
        }
        return this;
    }

    void warnOnce(String what, String name) {
        warned = warned.isEmpty() ? new HashSet<>() : warned;
        if (warned.add(name)) {
            parse.warnDeprecated(route, what, name);
        }
    }

    void enter(Use use, List<String> typed) {
        Argument argument = use.argument();
        List<String> words = typed;
        if (argument.isSecret()) {
            parse.secrets.hide(typed);
            words = Fallbacks.unmask(use, typed);
        }
        Object value = Conversion.of(use, words);
        if (argument.isPositional() && words.isEmpty()) {
            met[argument.index()] = false;
            Effects.apply(new Use(parse, route, argument, Origin.DEFAULT, ""), value, values);
        } else {
            markGiven(use);
            Effects.apply(use, value, values);
        }
    }

    void enterCommand(Use use, String name) {
        met[use.argument().index()] = true;
        if (!use.argument().dest().equals(Suppress.TEXT)) {
            values.put(use.argument().dest(), new Value(name, Origin.COMMAND_LINE, use.argument()));
        }
    }

    /** A subcommand's values replace this level's, even its defaults; only a typed global option holds out. */
    void absorb(Map<String, Value> below) {
        if (values.isEmpty()) {
            values = below;
            return;
        }
        for (Map.Entry<String, Value> entry : below.entrySet()) {
            Value own = values.put(entry.getKey(), entry.getValue());
            if (own != null && isTypedGlobal(own) && entry.getValue().origin() != Origin.COMMAND_LINE) {
                values.put(entry.getKey(), own);
            }
        }
    }

    /** Fills in what was not typed and checks that nothing is missing. */
    void close() {
        List<String> missing = new ArrayList<>(0);
        if (signature.hasFallbacks()) {
            fillFromOutside(Origin.ENVIRONMENT);
            fillFromOutside(Origin.PROPERTY);
        }
        for (int i = 0; i < signature.arguments().size(); i++) {
            Argument argument = signature.arguments().get(i);
            boolean needsAnswer = signature.hasFallbacks() && needsAnswer(argument);
            if (signature.hasFallbacks() && argument.fallback().exists() && parse.surroundings.isRehearsal()) {
                met[argument.index()] = isGiven(argument);
            } else if (needsAnswer && parse.surroundings.canAsk()) {
                parse.askLater(new Use(parse, route, argument, Origin.PROMPT, ""));
            } else if (needsAnswer || (argument.isRequired() && met[argument.index()] == null)) {
                missing.add(requireNonNullElse(argument.errorName(), "{}"));
            } else if (met[argument.index()] == null) {
                convertDefault(argument);
            }
        }
        if (!missing.isEmpty()) {
            throw Stop.error(route, Problem.Kind.MISSING, String.join(", ", missing));
        }
        for (ExclusiveGroup group : signature.exclusiveGroups()) {
            if (group.required() && givenMember(group) == null) {
                String names = group.members().stream()
                        .filter(member -> !member.appearance().hidden())
                        .map(Argument::errorName)
                        .collect(Collectors.joining(" "));
                throw Stop.error(route, Problem.Kind.MISSING_ONE_OF, names);
            }
        }
    }

    private void markGiven(Use use) {
        if (!isGiven(use.argument())) {
            Argument rival = hasGroups ? givenRival(use.argument()) : null;
            if (rival != null) {
                throw use.error(Problem.Kind.EXCLUDED, String.valueOf(rival.errorName()));
            }
            met[use.argument().index()] = true;
        }
    }

    /** A source yields to an earlier one, also where that gave a rival in an exclusive group. */
    private void fillFromOutside(Origin origin) {
        List<Argument> open = new ArrayList<>(0);
        for (Argument argument : signature.arguments()) {
            if (argument.fallback().exists() && isOpen(argument)) {
                open.add(argument);
            }
        }
        for (Argument argument : open) {
            Use use = new Use(parse, route, argument, origin, "");
            if (Fallbacks.fill(use, values)) {
                markGiven(use);
            }
        }
    }

    private boolean needsAnswer(Argument argument) {
        if (argument.fallback().prompt() == null || !isOpen(argument)) {
            return false;
        }
        return argument.isRequired() || argument.effect().initial() == null || !argument.hasInitialValue();
    }

    private boolean isOpen(Argument argument) {
        Value value = values.get(argument.dest());
        return !isGiven(argument) && (value == null || !value.origin().isGiven()) && givenRival(argument) == null;
    }

    /**
     * A text default is converted as a typed word is, if it is still in place. Python tells that by identity, and it
     * keeps a single copy of each Latin-1 text of up to one character.
     */
    @SuppressWarnings("ReferenceEquality")
    private void convertDefault(Argument argument) {
        if (argument.effect().initial() instanceof String initial
                && argument.domain().type() != null) {
            Value value = values.get(argument.dest());
            boolean shared = initial.isEmpty() || (initial.length() == 1 && initial.charAt(0) < 0x100);
            if (value != null && (value.content() == initial || (shared && initial.equals(value.content())))) {
                Use use = new Use(parse, route, argument, value.origin(), "");
                values.put(argument.dest(), new Value(Conversion.convert(use, initial), value.origin(), argument));
            }
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private @Nullable Argument givenRival(Argument argument) {
        for (ExclusiveGroup group : signature.exclusiveGroups()) {
            for (Argument member : group.members()) {
                if (member == argument) {
                    return givenMember(group);
                }
            }
        }
        return null;
    }

    private @Nullable Argument givenMember(ExclusiveGroup group) {
        for (Argument member : group.members()) {
            if (isGiven(member)) {
                return member;
            }
        }
        return null;
    }

    private boolean isGiven(Argument argument) {
        return Boolean.TRUE.equals(met[argument.index()]);
    }

    private static boolean isTypedGlobal(Value value) {
        Argument argument = value.argument();
        return value.origin() == Origin.COMMAND_LINE && argument != null && argument.isGlobal();
    }
}
