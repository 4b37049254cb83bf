package io.github.aphelper.internal.core.parse;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.Arguments.Source;
import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Arity;
import io.github.aphelper.internal.core.model.Fallback;
import io.github.aphelper.internal.core.model.ValueType;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes an argument's value from the environment, a property or the user, and treats it like a typed one. */
final class FallbackReader {
    private FallbackReader() {}

    /** Returns whether the variable or the property gave a value. An empty text counts as none. */
    static boolean fill(Occurrence use, Map<String, Value> values) {
        Fallback fallback = use.argument().fallback();
        if (use.origin() == Source.PROPERTY) {
            return fallback.property() != null && fillFromProperty(use, fallback.property(), values);
        }
        String text = fallback.env() == null ? null : use.parse().context.environmentVariable(fallback.env());
        return text != null && !text.isEmpty() && enter(use, text, values);
    }

    /** A property may be a text, a list or, for a {@code key_value}, a map. The items of a list are not split at commas. */
    private static boolean fillFromProperty(Occurrence use, String key, Map<String, Value> values) {
        ParseContext context = use.parse().context;
        String text;
        List<String> items;
        try {
            text = use.argument().fallback().setsProperty() ? context.ownProperty(key) : context.property(key);
            items = (text == null && !use.argument().fallback().setsProperty()) ? context.propertyList(key) : List.of();
            if (text == null && items.isEmpty() && use.argument().valueSpec().type() == ValueType.KEY_VALUE) {
                items = context.propertyMap(key).entrySet().stream()
                        .map(pair -> pair.getKey() + "=" + pair.getValue())
                        .toList();
            }
        } catch (IllegalArgumentException unresolved) {
            // Spring's message quotes the whole value.
            throw use.error(
                    UsageMessage.Kind.REJECTED,
                    use.argument().isSecret()
                            ? "cannot resolve a placeholder in '" + Argument.MASK + "'; write a literal ${ as \\${"
                            : String.valueOf(unresolved.getMessage()));
        }
        if (use.argument().fallback().setsProperty()) {
            return fillFromOwnProperty(use, text, values);
        } else if (items.isEmpty()) {
            return text != null && !text.isEmpty() && enter(use, text, values);
        } else if (!use.argument().takesSeveralValues()) {
            // Spring joins a list in the same way for a @Value of the type String.
            return enter(use, String.join(",", items), values);
        }
        enterWords(use, items, "", values);
        return true;
    }

    /**
     * Fills an option from the property that its {@code sets} names. That property holds the destination's whole value,
     * even for a switch or a list with a default. If it equals the option's default, the starter has put it there, so
     * it does not count as given.
     */
    private static boolean fillFromOwnProperty(Occurrence use, @Nullable String text, Map<String, Value> values) {
        Argument option = use.argument();
        if (text == null || text.isEmpty() || text.equals(PropertyValues.defaultOf(option))) {
            return false;
        } else if (option.action().isSwitch()) {
            values.put(option.dest(), use.value(ValueReader.read(use, ValueType.BOOL, text)));
        } else if (option.arity().max() == 0 && !option.action().counts()) {
            values.put(
                    option.dest(),
                    use.value(option.action() == Action.APPEND_CONST ? List.of(text.split(",", -1)) : text));
        } else {
            values.remove(option.dest());
            String separator = option.valueSpec().split();
            enter(use, separator == null ? text : text.replace(",", separator), values);
        }
        return true;
    }

    /** Prompts for the value. After an invalid answer it asks again, until an answer is valid or empty. */
    static void ask(Occurrence use, Map<String, Value> values) {
        String answer = answer(use);
        while (true) {
            Map<String, Value> tried = new LinkedHashMap<>(values);
            try {
                enter(use, use.argument().valueSpec().type() == ValueType.BOOL ? spellOut(answer) : answer, tried);
                values.putAll(tried);
                return;
            } catch (ParseException unfit) {
                use.parse()
                        .context
                        .complain(((ParseResult.Failed) unfit.answer())
                                .problem()
                                .message(use.parse().program.texts()));
                answer = question(use);
                if (answer.isEmpty()) {
                    throw unfit;
                }
            }
        }
    }

    private static String spellOut(String answer) {
        return answer.strip().equalsIgnoreCase("y") ? "yes" : answer.strip().equalsIgnoreCase("n") ? "no" : answer;
    }

    /** Asks for each secret that the words hold only as a mask, as a line from the shell's history does. */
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

    /** Asks the argument's question and returns the answer, or an empty text if the input has ended. */
    private static String question(Occurrence use) {
        Argument argument = use.argument();
        String question = requireNonNullElse(argument.fallback().prompt(), argument.label());
        return requireNonNullElse(
                use.parse().context.ask(use.parse().program.texts().get(question), argument.isSecret()), "");
    }

    private static String answer(Occurrence use) {
        Argument argument = use.argument();
        String answer = question(use);
        if (answer.isEmpty()) {
            throw ParseException.error(use.route(), UsageMessage.Kind.MISSING, argument.missingName());
        }
        return answer;
    }

    private static boolean enter(Occurrence use, String text, Map<String, Value> values) {
        Argument argument = use.argument();
        Action action = argument.action();
        if (action.counts() || action == Action.BOOLEAN_OPTIONAL) {
            Object value = action.counts() ? ValueReader.count(use, text) : ValueReader.read(use, ValueType.BOOL, text);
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

    /** Several values are separated by commas, unless the argument has a separator of its own. */
    static void enterValues(Occurrence use, String text, Map<String, Value> values) {
        Argument argument = use.argument();
        boolean whole = argument.valueSpec().split() != null
                ? argument.arity().min() <= 1
                : argument.arity().max() == 1 && !isRepeated(argument);
        enterWords(
                use,
                whole
                        ? List.of(text)
                        : Arrays.stream(text.split(",", -1)).map(String::strip).toList(),
                ", separated by commas",
                values);
    }

    /**
     * Distributes the words over as many uses of the argument as they need. If their number is wrong, {@code advice} is
     * appended to the error.
     */
    static void enterWords(Occurrence use, List<String> words, String advice, Map<String, Value> values) {
        Argument argument = use.argument();
        Arity arity = argument.arity();
        boolean pairs = argument.valueSpec().type() == ValueType.KEY_VALUE;
        boolean gathers = pairs
                || argument.valueSpec().split() != null
                || argument.action() == Action.OUTPUT_FIELDS
                || (argument.action() == Action.EXTEND && use.hasFinishedItems());
        int each = Math.min(arity.max(), words.size());
        if (words.isEmpty()
                && !argument.isRequired()
                && (gathers || isRepeated(argument) || arity.kind() == Arity.Kind.ANY || arity.isOpen())) {
            values.put(argument.dest(), use.value(pairs ? Map.of() : List.of()));
        } else if (gathers && !words.isEmpty()) {
            ActionRunner.apply(use, ValueReader.all(use, words), values);
        } else if (each < Math.max(1, arity.min())
                || words.size() % each != 0
                || (each < words.size() && !isRepeated(argument))) {
            throw use.error(UsageMessage.Kind.TOO_FEW, ValueReader.expected(arity) + advice);
        } else {
            for (int from = 0; from < words.size(); from += each) {
                ActionRunner.apply(use, ValueReader.of(use, words.subList(from, from + each)), values);
            }
        }
    }

    /** Enters the words as a single use of the argument. */
    static void enterUse(Occurrence use, List<String> words, Map<String, Value> values) {
        Arity arity = use.argument().arity();
        if (words.size() < arity.min() || words.size() > arity.max()) {
            throw use.error(UsageMessage.Kind.TOO_FEW, ValueReader.expected(arity));
        }
        ActionRunner.apply(use, ValueReader.of(use, words), values);
    }

    private static boolean isRepeated(Argument argument) {
        return argument.action() == Action.APPEND || argument.action() == Action.EXTEND;
    }
}
