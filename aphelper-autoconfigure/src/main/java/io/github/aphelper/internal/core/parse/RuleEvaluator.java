package io.github.aphelper.internal.core.parse;

import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Command;
import io.github.aphelper.internal.core.model.Condition;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.model.Rule;
import io.github.aphelper.internal.core.model.RuleText;
import io.github.aphelper.internal.core.python.PyValues;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Evaluates rules. */
public final class RuleEvaluator {
    private RuleEvaluator() {}

    /** A rule that does not hold. The error shows the usage of the command at {@code route}. */
    public record Violation(Route route, Rule rule, Condition.Combined requirement) {
        public String message() {
            return message(RuleText.FLAGS);
        }

        public String message(RuleText words) {
            return rule.message() == null ? words.of(rule, requirement) : rule.message();
        }
    }

    /** The first rule that fails, level by level from the root, or null if all hold. */
    public static @Nullable Violation check(Route route, Map<String, Value> values) {
        return checkFrom(null, route, values);
    }

    /** Like {@link #check}, but skips the rules of the commands above {@code top}. */
    @SuppressWarnings("ReferenceEquality")
    public static @Nullable Violation checkFrom(@Nullable Command top, Route route, Map<String, Value> values) {
        Violation above =
                route.parent() == null || route.command() == top ? null : checkFrom(top, route.parent(), values);
        if (above != null) {
            return above;
        }
        for (Rule rule : route.command().rules()) {
            if (rule.trigger() == null || holds(rule.trigger(), values)) {
                for (Condition.Combined requirement : rule.requirements()) {
                    if (!holds(requirement, values)) {
                        return new Violation(route, rule, requirement);
                    }
                }
            }
        }
        return null;
    }

    public static boolean holds(Condition condition, Map<String, Value> values) {
        if (condition instanceof Condition.IsSet test) {
            return PyValues.isTrue(content(test.subject(), values));
        } else if (condition instanceof Condition.IsGiven test) {
            Value value = values.get(test.subject().dest());
            return value != null && value.isGiven();
        } else if (condition instanceof Condition.IsOneOf test) {
            Object content = content(test.subject(), values);
            return content instanceof List<?> items
                    ? items.stream().anyMatch(item -> isOneOf(item, test))
                    : isOneOf(content, test);
        }
        Condition.Combined combined = (Condition.Combined) condition;
        int holding = 0;
        for (Condition operand : combined.operands()) {
            holding += holds(operand, values) ? 1 : 0;
        }
        return combined.operator().holds(holding, combined.operands().size());
    }

    /**
     * Whether the value is one of the test's values. For a type that has no literal in a definition, such as a
     * duration, the test's texts are converted first.
     */
    private static boolean isOneOf(@Nullable Object value, Condition.IsOneOf test) {
        Argument argument = test.subject().argument();
        if (test.values().allows(value)) {
            return true;
        } else if (value == null || argument == null) {
            return false;
        }
        return test.values().texts().stream().map(argument.valueSpec()::read).anyMatch(wanted -> isSame(value, wanted));
    }

    private static boolean isSame(Object value, @Nullable Object wanted) {
        if (value instanceof BigDecimal number && wanted instanceof BigDecimal other) {
            return number.compareTo(other) == 0;
        }
        return wanted instanceof String text ? value.toString().equals(text) : value.equals(wanted);
    }

    private static @Nullable Object content(Condition.Subject subject, Map<String, Value> values) {
        Value value = values.get(subject.dest());
        return value == null ? null : value.content();
    }
}
