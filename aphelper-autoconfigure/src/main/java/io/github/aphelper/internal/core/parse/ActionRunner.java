package io.github.aphelper.internal.core.parse;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.ActionSpec;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.BeanName;
import io.github.aphelper.internal.core.model.OutputNames;
import io.github.aphelper.internal.core.model.Suppress;
import io.github.aphelper.internal.core.model.ValueType;
import io.github.aphelper.internal.core.python.PyNumbers;
import io.github.aphelper.internal.core.python.PyText;
import io.github.aphelper.internal.core.python.PyValues;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Carries out an argument's action on its destination. */
final class ActionRunner {
    private ActionRunner() {}

    static void apply(Occurrence use, @Nullable Object value, Map<String, Value> values) {
        Argument argument = use.argument();
        if (value == Suppress.SUPPRESS) {
            return;
        } else if (argument.action() == Action.HELP) {
            use.parse().answer(new ParseResult.Help(use.route()));
            return;
        } else if (argument.action() == Action.VERSION) {
            use.parse()
                    .answer(new ParseResult.Version(
                            use.route(), PyValues.str(argument.actionSpec().constant())));
            return;
        }
        Value before = argument.action().accumulates() ? values.get(argument.dest()) : null;
        Object current = before == null ? null : before.content();
        Object next = argument.valueSpec().type() == ValueType.KEY_VALUE && argument.action() != Action.BEAN
                ? merge(current, value)
                : next(use, current, value);
        PropertyValues.check(use, use.value(next));
        values.put(argument.dest(), use.value(next));
    }

    private static @Nullable Object next(Occurrence use, @Nullable Object current, @Nullable Object value) {
        ActionSpec actionSpec = use.argument().actionSpec();
        Object constant = actionSpec.constant() == Suppress.SUPPRESS ? Suppress.TEXT : actionSpec.constant();
        return switch (actionSpec.action()) {
            case STORE, OUTPUT_QUERY, CONFIG_FILE, COMMAND, HELP, VERSION -> value;
            case STORE_CONST, STORE_TRUE, STORE_FALSE, OUTPUT_NO_HEADER -> constant;
            case OUTPUT_FORMAT -> use.argument().arity().max() == 0 ? constant : value;
            case OUTPUT_FIELDS -> OutputNames.fields(value);
            case BOOLEAN_OPTIONAL -> !use.flag().startsWith("--no-");
            case APPEND, APPEND_CONST, EXTEND -> {
                GrowingList list = growing(use, current);
                if (actionSpec.action() == Action.EXTEND
                        || (use.argument().valueSpec().split() != null && value instanceof List)) {
                    list.addAll(items(use, value));
                } else {
                    list.add(actionSpec.action() == Action.APPEND ? value : constant);
                }
                yield list;
            }
            case COUNT, VERBOSITY -> increment(use, current);
            case BEAN -> act(use, current, value);
        };
    }

    /**
     * Returns a list that the action may add to. The first addition copies the current list, because it may be the
     * definition's default.
     */
    private static GrowingList growing(Occurrence use, @Nullable Object current) {
        if (current instanceof GrowingList own) {
            return own;
        }
        GrowingList list = new GrowingList();
        if (current instanceof List<?> given) {
            list.addAll(given);
        } else if (current != null) {
            throw cannot(use, "add to", current);
        }
        return list;
    }

    private static Collection<?> items(Occurrence use, @Nullable Object value) {
        if (value instanceof List<?> list) {
            return list;
        } else if (!use.argument().valueSpec().effectiveType().isArgparseType()) {
            return Collections.singleton(value);
        } else if (value instanceof String text) {
            return PyText.characters(text);
        } else if (value instanceof Map<?, ?> map) {
            return map.keySet();
        }
        throw cannot(use, "extend a list by", value);
    }

    private static Object increment(Occurrence use, @Nullable Object current) {
        if (current == null) {
            return 1L;
        } else if (current instanceof Long count && count < Long.MAX_VALUE) {
            return count + 1;
        } else if (current instanceof Double count) {
            return count + 1;
        } else if (current instanceof Boolean truth) {
            return truth ? 2L : 1L;
        } else if (current instanceof Long || current instanceof BigInteger) {
            return PyNumbers.narrow(new BigInteger(current.toString()).add(BigInteger.ONE));
        }
        throw cannot(use, "count on from", current);
    }

    /** Merges {@code key_value} pairs into one map, across all words and all uses of the option. */
    static @Nullable Object merge(@Nullable Object current, @Nullable Object value) {
        if (value == null) {
            return current;
        }
        GrowingMap map = current instanceof GrowingMap own ? own : new GrowingMap();
        if (current instanceof Map<?, ?> given && !(current instanceof GrowingMap)) {
            map.putAll(given);
        }
        for (Object pair : value instanceof List<?> pairs ? pairs : List.of(value)) {
            if (pair instanceof Map<?, ?> entries) {
                map.putAll(entries);
            }
        }
        return map;
    }

    private static @Nullable Object act(Occurrence use, @Nullable Object current, @Nullable Object value) {
        BeanName bean = requireNonNull(use.argument().actionSpec().bean());
        try {
            return use.parse().context.act(bean, current, value, use.flag());
        } catch (RuntimeException rejection) {
            String reason = use.argument().isSecret() ? null : rejection.getMessage();
            throw use.error(UsageMessage.Kind.REJECTED, requireNonNullElse(reason, "rejected by " + bean.name()));
        }
    }

    private static ParseException cannot(Occurrence use, String what, @Nullable Object value) {
        return use.error(
                UsageMessage.Kind.CANNOT_ADD, what, PyValues.repr(use.argument().masked(value)));
    }

    /** A list that this parse made, and so may change. */
    private static final class GrowingList extends ArrayList<@Nullable Object> {}

    /** A map that this parse made, and so may change. */
    private static final class GrowingMap extends LinkedHashMap<Object, @Nullable Object> {}
}
