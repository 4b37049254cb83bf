package io.github.aphelper.internal.core.model;

import java.util.List;

/** Puts rules into words, naming the flags as the user types them. */
public final class RuleText {
    private RuleText() {}

    /** One requirement of a rule as a sentence without a full stop. */
    public static String of(Rule rule, Condition.Combined requirement) {
        Condition trigger = rule.trigger();
        return trigger == null ? always(requirement) : phrase(trigger) + " " + demand(requirement);
    }

    /** Every requirement of the rules, a sentence each. */
    public static List<String> all(List<Rule> rules) {
        return rules.stream()
                .flatMap(rule -> rule.requirements().stream().map(requirement -> of(rule, requirement)))
                .toList();
    }

    private static String demand(Condition.Combined requirement) {
        return switch (requirement.operator()) {
            case NAND -> "cannot be used with " + all(requirement);
            case NOR, NOT -> "cannot be used with " + list(requirement, "or");
            case AT_MOST_ONE -> "allows " + combination(requirement);
            default -> "requires " + combination(requirement);
        };
    }

    private static String always(Condition.Combined requirement) {
        boolean several = requirement.operands().size() > 1;
        return switch (requirement.operator()) {
            case AND -> combination(requirement) + (several ? " are required" : " is required");
            case NAND -> list(requirement, "and") + (several ? " cannot be used together" : " cannot be used");
            case NOR, NOT -> list(requirement, "and") + " cannot be used";
            case AT_MOST_ONE -> combination(requirement) + " may be used";
            default -> combination(requirement) + " is required";
        };
    }

    private static String combination(Condition.Combined combined) {
        int count = combined.operands().size();
        return switch (combined.operator()) {
            case AND -> list(combined, "and");
            case OR -> list(combined, "or");
            case NAND -> "not " + all(combined);
            case NOR, NOT -> (count == 1 ? "not " : "none of ") + list(combined, "and");
            case XOR -> (count > 2 ? "an odd number of " : count == 2 ? "exactly one of " : "") + list(combined, "and");
            case EXACTLY_ONE -> "exactly one of " + list(combined, "and");
            case AT_MOST_ONE -> "at most one of " + list(combined, "and");
        };
    }

    private static String all(Condition.Combined combined) {
        int count = combined.operands().size();
        return (count == 1 ? "" : count == 2 ? "both " : "all of ") + list(combined, "and");
    }

    private static String list(Condition.Combined combined, String conjunction) {
        List<String> phrases =
                combined.operands().stream().map(RuleText::phrase).toList();
        if (phrases.size() < 2) {
            return phrases.isEmpty() ? "nothing" : phrases.get(0);
        }
        int last = phrases.size() - 1;
        return String.join(", ", phrases.subList(0, last)) + " " + conjunction + " " + phrases.get(last);
    }

    private static String phrase(Condition condition) {
        if (condition instanceof Condition.IsSet test) {
            Argument argument = test.subject().argument();
            boolean inverted = argument != null && argument.action() == Action.STORE_FALSE;
            return (inverted ? "the absence of " : "") + test.subject().label();
        } else if (condition instanceof Condition.IsGiven test) {
            return test.subject().label();
        } else if (condition instanceof Condition.IsOneOf test) {
            Argument argument = test.subject().argument();
            String values = String.join("|", test.values().texts());
            return test.subject().label() + " " + (argument == null ? values : argument.masked(values));
        }
        return "(" + combination((Condition.Combined) condition) + ")";
    }
}
