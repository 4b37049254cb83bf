package io.github.aphelper.internal.core.definition;

import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Choices;
import io.github.aphelper.internal.core.model.Condition;
import io.github.aphelper.internal.core.model.Operator;
import io.github.aphelper.internal.core.model.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads {@code requires}: an object of rules by their trigger, or a list of rules. */
final class RuleReader {
    private static final Condition UNREADABLE = new Condition.Combined(Operator.AND, List.of());

    private final RuleScope subjects;
    private final Reporter reporter;

    RuleReader(RuleScope subjects, Reporter reporter) {
        this.subjects = subjects;
        this.reporter = reporter;
    }

    List<Rule> read(Node requires) {
        return requires instanceof Node.Items list
                ? list.items().stream().map(this::listed).toList()
                : byTrigger(requires);
    }

    private Rule listed(Node node) {
        Fields fields = Fields.of(node, KnownKeys.LISTED_RULE, reporter);
        Node when = fields.node("when");
        return rule(fields, when == null ? null : condition(when));
    }

    private List<Rule> byTrigger(Node requires) {
        List<Argument> triggers = subjects.triggers();
        SortedMap<Integer, List<Rule>> byPosition = new TreeMap<>();
        for (Node node : requires.asEntries(reporter).values()) {
            if (node.isNull()) {
                continue;
            }
            String name = node.place().key();
            Fields fields = Fields.of(node, KnownKeys.RULE, reporter);
            int position = position(name, triggers);
            if (position < 0) {
                reporter.add(
                        fields.place().atKey(),
                        "the trigger '" + name + "' is not an argument of this command",
                        KnownKeys.RULE.has(name)
                                ? "for a rule without a trigger, write \"requires\" as a list"
                                : RuleScope.fix(name, triggers));
            }
            Condition trigger = position < 0 ? UNREADABLE : new Condition.IsSet(RuleScope.of(triggers.get(position)));
            byPosition.computeIfAbsent(position, first -> new ArrayList<>()).add(rule(fields, trigger));
        }
        List<Rule> rules = new ArrayList<>();
        byPosition.values().forEach(rules::addAll);
        return List.copyOf(rules);
    }

    private static int position(String name, List<Argument> triggers) {
        int byKey = -1;
        for (int i = 0; i < triggers.size(); i++) {
            if (triggers.get(i).dest().equals(name)) {
                return i;
            } else if (triggers.get(i).key().equals(name)) {
                byKey = i;
            }
        }
        return byKey;
    }

    private Rule rule(Fields fields, @Nullable Condition trigger) {
        List<Condition.Combined> requirements = operators(fields);
        if (requirements.isEmpty()) {
            reporter.warn(fields.place().atKey(), "this rule requires nothing", "add an operator such as AND");
        }
        return new Rule(fields.place().atKey(), trigger, requirements, fields.prose("message"));
    }

    private List<Condition.Combined> operators(Fields fields) {
        List<Condition.Combined> combinations = new ArrayList<>();
        for (String key : fields.keys()) {
            if (Character.isUpperCase(key.charAt(0))) {
                List<Condition> operands = new ArrayList<>();
                for (Node operand : fields.items(key)) {
                    operands.add(condition(operand));
                }
                combinations.add(new Condition.Combined(Operator.valueOf(key), List.copyOf(operands)));
            }
        }
        return List.copyOf(combinations);
    }

    /** Reads a condition, which is either a name or an object of tests and operators that must all hold. */
    private Condition condition(Node node) {
        if (!(node instanceof Node.Table)) {
            Condition.Subject subject = subject(node);
            return subject == null ? UNREADABLE : new Condition.IsSet(subject);
        }
        Fields fields = Fields.of(node, KnownKeys.CONDITION, reporter);
        List<Condition> parts = new ArrayList<>(operators(fields));
        Condition.Subject given = subject(fields.node("given"));
        if (given != null) {
            parts.add(new Condition.IsGiven(given));
        }
        Condition.Subject tested = subject(fields.node("value"));
        if (fields.has("value") != fields.has("is") || node.asEntries(reporter).isEmpty()) {
            fields.error(
                    "value",
                    "this condition is incomplete",
                    "write {\"value\": name, \"is\": value}, {\"given\": name} or {\"AND\": [...]}");
        } else if (tested != null) {
            parts.add(new Condition.IsOneOf(
                    tested,
                    new Choices(fields.oneOrMore("is").stream()
                            .map(item -> wanted(item, tested))
                            .toList())));
        }
        return parts.size() == 1 ? parts.get(0) : new Condition.Combined(Operator.AND, List.copyOf(parts));
    }

    private static @Nullable Object wanted(Node item, Condition.Subject subject) {
        Argument argument = subject.argument();
        if (argument == null || !argument.action().takesValues()) {
            return item.data();
        }
        Object wanted = ValueSpecReader.choice(item, argument.valueSpec().effectiveType());
        return wanted instanceof String word ? argument.valueSpec().declaredSpelling(word) : wanted;
    }

    private Condition.@Nullable Subject subject(@Nullable Node node) {
        String name = node == null ? null : node.asText(reporter);
        if (node == null || name == null) {
            return null;
        }
        Condition.Subject subject = subjects.find(name);
        if (subject == null) {
            reporter.add(node.place(), "the rule names '" + name + "', which is not an argument", subjects.fix(name));
        }
        return subject;
    }
}
