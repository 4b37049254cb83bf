package io.github.aphelper.internal.core.parse;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.Arguments.Source;
import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Arity;
import io.github.aphelper.internal.core.model.Fallback;
import io.github.aphelper.internal.core.model.ValueType;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Takes an argument's value from the environment, a property or the user, and treats it like a typed one. */
final class FallbackReader {
    private FallbackReader() {}

    /** Returns whether the variable or the property gave a value. An empty text counts as none. */
    static boolean fill(Occurrence use, Map<String, Value> values) {
        Fallback fallback = use.argument().fallback();
        ParseContext context = use.parse().context;
        String text = null;
        if (use.origin() == Source.ENVIRONMENT && fallback.env() != null) {
            text = context.environmentVariable(fallback.env());
        } else if (use.origin() == Source.PROPERTY && fallback.property() != null) {
            text = context.property(fallback.property());
        }
        return text != null && !text.isEmpty() && enter(use, text, values);
    }

    static void ask(Occurrence use, Map<String, Value> values) {
        enter(use, answer(use), values);
    }

    /** A line from the history has a mask in place of each secret, which is asked for again. */
    static List<String> unmask(Occurrence use, List<String> words) {
        ParseContext context = use.parse().context;
        if (!words.contains(Argument.MASK) || context.isExample()) {
            return words;
        } else if (!context.canAsk()) {
            throw use.error(
                    UsageMessage.Kind.REJECTED,
                    Argument.MASK + " stands for a secret, and there is no terminal to ask for it");
        }
        return words.stream()
                .map(word -> word.equals(Argument.MASK) ? answer(use) : word)
                .toList();
    }

    private static String answer(Occurrence use) {
        Argument argument = use.argument();
        String question = requireNonNullElse(argument.fallback().prompt(), argument.label());
        String answer = use.parse().context.ask(question, argument.isSecret());
        if (answer == null || answer.isEmpty()) {
            throw ParseException.error(use.route(), UsageMessage.Kind.MISSING, String.valueOf(argument.errorName()));
        }
        return answer;
    }

    private static boolean enter(Occurrence use, String text, Map<String, Value> values) {
        Argument argument = use.argument();
        Action action = argument.action();
        if (action == Action.COUNT || action == Action.BOOLEAN_OPTIONAL) {
            Object value = ValueReader.read(use, action == Action.COUNT ? ValueType.INT : ValueType.BOOL, text);
            values.put(argument.dest(), new Value(value, use.origin(), argument));
        } else if (argument.arity().max() > 0) {
            enterValues(use, text, values);
        } else if (ValueReader.read(use, ValueType.BOOL, text) instanceof Boolean on && on) {
            ActionRunner.apply(use, List.of(), values);
        } else {
            return false;
        }
        return true;
    }

    /** Several values are separated by commas. */
    private static void enterValues(Occurrence use, String text, Map<String, Value> values) {
        Arity arity = use.argument().arity();
        boolean repeated =
                use.argument().action() == Action.APPEND || use.argument().action() == Action.EXTEND;
        List<String> words = arity.max() == 1 && !repeated
                ? List.of(text)
                : Arrays.stream(text.split(",", -1)).map(String::strip).toList();
        int each = Math.min(arity.max(), words.size());
        if (each < arity.min() || words.size() % each != 0 || (each < words.size() && !repeated)) {
            throw use.error(UsageMessage.Kind.TOO_FEW, ValueReader.expected(arity) + ", separated by commas");
        }
        for (int from = 0; from < words.size(); from += each) {
            ActionRunner.apply(use, ValueReader.of(use, words.subList(from, from + each)), values);
        }
    }
}
