package io.github.aphelper.internal.core.model;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Puts rules into words. */
public final class RuleText {
    /** Names each argument by its flag, for users who type a command line. */
    public static final RuleText FLAGS = new RuleText(null);

    private final @Nullable Function<Condition.Subject, String> properties;

    /**
     * For an agent, {@code properties} returns each subject's name in the tool's input. If it is null, a subject is
     * named by its flag.
     */
    public RuleText(@Nullable Function<Condition.Subject, String> properties) {
        this.properties = properties;
    }

    private String name(Condition.Subject subject) {
        return properties == null ? subject.label() : properties.apply(subject);
    }

    /** One requirement of a rule as a sentence without a full stop. */
    public String of(Rule rule, Condition.Combined requirement) {
        Condition trigger = rule.trigger();
        return trigger == null ? always(requirement) : phrase(trigger) + " " + demand(requirement);
    }

    /** Every requirement of the rules, a sentence each. */
    public List<String> all(List<Rule> rules) {
        return rules.stream()
                .flatMap(rule -> rule.requirements().stream().map(requirement -> of(rule, requirement)))
                .toList();
    }

    private String demand(Condition.Combined requirement) {
        return switch (requirement.operator()) {
            case NAND -> "cannot be used with " + all(requirement);
            case NOR, NOT -> "cannot be used with " + list(requirement, "or");
            case AT_MOST_ONE -> "allows " + combination(requirement);
            default -> "requires " + combination(requirement);
        };
    }

    private String always(Condition.Combined requirement) {
        boolean several = requirement.operands().size() > 1;
        return switch (requirement.operator()) {
            case AND -> combination(requirement) + (several ? " are required" : " is required");
            case NAND -> list(requirement, "and") + (several ? " cannot be used together" : " cannot be used");
            case NOR, NOT -> list(requirement, "and") + " cannot be used";
            case AT_MOST_ONE -> combination(requirement) + " may be used";
            default -> combination(requirement) + " is required";
        };
    }

    private String combination(Condition.Combined combined) {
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

    private String all(Condition.Combined combined) {
        int count = combined.operands().size();
        return (count == 1 ? "" : count == 2 ? "both " : "all of ") + list(combined, "and");
    }

    private String list(Condition.Combined combined, String conjunction) {
        List<String> phrases = combined.operands().stream().map(this::phrase).toList();
        if (phrases.size() < 2) {
            return phrases.isEmpty() ? "nothing" : phrases.get(0);
        }
        int last = phrases.size() - 1;
        return String.join(", ", phrases.subList(0, last)) + " " + conjunction + " " + phrases.get(last);
    }

    private String phrase(Condition condition) {
        if (condition instanceof Condition.IsSet test) {
            Argument argument = test.subject().argument();
            boolean inverted = properties == null && argument != null && argument.action() == Action.STORE_FALSE;
            return (inverted ? "the absence of " : "") + name(test.subject());
        } else if (condition instanceof Condition.IsGiven test) {
            return name(test.subject());
        } else if (condition instanceof Condition.IsOneOf test) {
            Argument argument = test.subject().argument();
            String values = String.join("|", test.values().texts());
            return name(test.subject())
                    + (properties == null ? " " : " = ")
                    + (argument == null ? values : argument.masked(values));
        }
        return "(" + combination((Condition.Combined) condition) + ")";
    }
}
