package io.github.aphelper.internal.core.lint;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.Arguments.Source;
import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Arity;
import io.github.aphelper.internal.core.model.Condition;
import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.model.Rule;
import io.github.aphelper.internal.core.model.Signature;
import io.github.aphelper.internal.core.parse.RuleEvaluator;
import io.github.aphelper.internal.core.parse.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds rules that can never hold, by trying every state that the arguments named in a rule can be in together. A rule
 * with too many such states is left alone.
 */
final class RuleLint {
    private static final long MAX_STATES = 100_000;

    private final Rule rule;
    private final List<Signature> signatures;
    private final Map<String, List<Value>> states = new LinkedHashMap<>();
    private boolean triggered;

    private RuleLint(Rule rule, Route route) {
        this.rule = rule;
        this.signatures = route.levels().stream()
                .map(level -> level.command().signature())
                .toList();
    }

    static void check(Rule rule, Route route, Collection<Diagnostic> warnings) {
        RuleLint analysis = new RuleLint(rule, route);
        Stream.concat(Stream.ofNullable(rule.trigger()), rule.requirements().stream())
                .forEach(analysis::collect);
        double count = analysis.states.values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
        if (count <= MAX_STATES && !analysis.canHold(new ArrayList<>(analysis.states.keySet()), new HashMap<>())) {
            String message =
                    analysis.triggered ? "this rule can never hold" : "the trigger of this rule can never hold";
            warnings.add(new Diagnostic(
                    rule.place(),
                    message,
                    "compare it with the exclusive groups, required arguments, defaults and choices"));
        }
    }

    private void collect(Condition condition) {
        for (Condition.Test test : condition.tests().toList()) {
            List<Value> known = statesOf(test.subject());
            if (test instanceof Condition.IsOneOf oneOf) {
                known.addAll(given(oneOf.subject(), oneOf.values().values()));
            }
        }
    }

    private List<Value> statesOf(Condition.Subject subject) {
        return states.computeIfAbsent(subject.dest(), dest -> {
            Argument argument = soleWriter(subject);
            List<Value> all = new ArrayList<>(given(subject, List.of("any other value", "")));
            if (argument == null) {
                all.add(new Value(null, Source.DEFAULT, null));
                all.add(new Value(true, Source.DEFAULT, null));
            } else if (!argument.isRequired()) {
                Object initial =
                        argument.hasInitialValue() ? argument.actionSpec().initial() : null;
                all.add(new Value(
                        initial instanceof String text ? argument.valueSpec().read(text) : initial,
                        Source.DEFAULT,
                        argument));
            }
            return all;
        });
    }

    /**
     * Returns the values to try for an argument that the user gave: its choices or its constant, or else
     * {@code ofInterest}.
     */
    private List<Value> given(Condition.Subject subject, List<?> ofInterest) {
        Argument argument = soleWriter(subject);
        List<?> contents = ofInterest;
        if (argument != null
                && argument.valueSpec().choices() != null
                && argument.arity().kind() == Arity.Kind.ONE
                && argument.action() == Action.STORE) {
            contents = states.containsKey(subject.dest())
                    ? List.of()
                    : argument.valueSpec().choices().values();
        } else if (argument != null
                && EnumSet.range(Action.STORE_CONST, Action.STORE_FALSE).contains(argument.action())) {
            contents = states.containsKey(subject.dest())
                    ? List.of()
                    : Collections.singletonList(argument.actionSpec().constant());
        }
        return contents.stream()
                .map(content -> new Value(content, Source.COMMAND_LINE, argument))
                .toList();
    }

    /**
     * Returns the only argument that writes the destination. Returns null if several do, or if it belongs to a
     * subcommand; the analysis then assumes nothing about the value.
     */
    private @Nullable Argument soleWriter(Condition.Subject subject) {
        List<Argument> writers = signatures.stream()
                .flatMap(signature -> signature.arguments().stream())
                .filter(argument -> argument.dest().equals(subject.dest()))
                .toList();
        return writers.size() == 1 ? writers.get(0) : null;
    }

    private boolean canHold(List<String> open, Map<String, Value> values) {
        if (open.isEmpty()) {
            if (breaksExclusiveGroup(values)
                    || (rule.trigger() != null && !RuleEvaluator.holds(rule.trigger(), values))) {
                return false;
            }
            triggered = true;
            return rule.requirements().stream().allMatch(requirement -> RuleEvaluator.holds(requirement, values));
        }
        for (Value state : requireNonNull(states.get(open.get(0)))) {
            values.put(open.get(0), state);
            if (canHold(open.subList(1, open.size()), values)) {
                return true;
            }
        }
        return false;
    }

    private boolean breaksExclusiveGroup(Map<String, Value> values) {
        return signatures.stream()
                .flatMap(signature -> signature.exclusiveGroups().stream())
                .anyMatch(group -> {
                    List<Value> known = group.members().stream()
                            .flatMap(member -> Stream.ofNullable(values.get(member.dest())))
                            .filter(value -> value.argument() != null)
                            .toList();
                    long given = known.stream().filter(value -> value.isGiven()).count();
                    return given > 1
                            || (given == 0
                                    && group.required()
                                    && known.size() == group.members().size());
                });
    }
}
