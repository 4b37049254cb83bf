package io.github.aphelper.internal.parse;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.model.Action;
import io.github.aphelper.internal.model.Argument;
import io.github.aphelper.internal.model.BeanName;
import io.github.aphelper.internal.model.Effect;
import io.github.aphelper.internal.model.Suppress;
import io.github.aphelper.internal.model.ValueType;
import io.github.aphelper.internal.python.PyNumbers;
import io.github.aphelper.internal.python.PyText;
import io.github.aphelper.internal.python.PyValues;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Carries out an argument's action on its destination. */
final class Effects {
    private Effects() {}

    static void apply(Use use, @Nullable Object value, Map<String, Value> values) {
        Argument argument = use.argument();
        if (value == Suppress.SUPPRESS) {
            return;
        } else if (argument.action() == Action.HELP) {
            use.parse().answer(new Parsed.Help(use.route()));
            return;
        } else if (argument.action() == Action.VERSION) {
            use.parse()
                    .answer(new Parsed.Version(
                            use.route(), PyValues.str(argument.effect().constant())));
            return;
        }
        Value before = argument.action().accumulates() ? values.get(argument.dest()) : null;
        Object current = before == null ? null : before.content();
        Object next = argument.domain().type() == ValueType.KEY_VALUE && argument.action() != Action.BEAN
                ? merge(current, value)
                : next(use, current, value);
        values.put(argument.dest(), new Value(next, use.origin(), argument));
    }

    private static @Nullable Object next(Use use, @Nullable Object current, @Nullable Object value) {
        Effect effect = use.argument().effect();
        Object constant = effect.constant() == Suppress.SUPPRESS ? Suppress.TEXT : effect.constant();
        return switch (effect.action()) {
            case STORE, COMMAND, HELP, VERSION -> value;
            case STORE_CONST, STORE_TRUE, STORE_FALSE -> constant;
            case BOOLEAN_OPTIONAL -> !use.flag().startsWith("--no-");
            case APPEND, APPEND_CONST, EXTEND -> {
                ValueList list = growing(use, current);
                if (effect.action() == Action.EXTEND) {
                    list.addAll(items(use, value));
                } else {
                    list.add(effect.action() == Action.APPEND ? value : constant);
                }
                yield list;
            }
            case COUNT -> increment(use, current);
            case BEAN -> act(use, current, value);
        };
    }

    /** The first addition copies the list, which may be the definition's; later ones add in place. */
    private static ValueList growing(Use use, @Nullable Object current) {
        if (current instanceof ValueList own) {
            return own;
        }
        ValueList list = new ValueList();
        if (current instanceof List<?> given) {
            list.addAll(given);
        } else if (current != null) {
            throw cannot(use, "add to", current);
        }
        return list;
    }

    private static Collection<?> items(Use use, @Nullable Object value) {
        if (value instanceof List<?> list) {
            return list;
        } else if (!use.argument().domain().effectiveType().isPythons()) {
            return Collections.singleton(value);
        } else if (value instanceof String text) {
            return PyText.characters(text);
        } else if (value instanceof Map<?, ?> map) {
            return map.keySet();
        }
        throw cannot(use, "extend a list by", value);
    }

    private static Object increment(Use use, @Nullable Object current) {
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

    /** Pairs gather in one map, however many words and uses they come in. */
    private static @Nullable Object merge(@Nullable Object current, @Nullable Object value) {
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

    private static @Nullable Object act(Use use, @Nullable Object current, @Nullable Object value) {
        BeanName bean = requireNonNull(use.argument().effect().bean());
        try {
            return use.parse().surroundings.act(bean, current, value, use.flag());
        } catch (RuntimeException rejection) {
            String reason = use.argument().isSecret() ? null : rejection.getMessage();
            throw use.error(Problem.Kind.REJECTED, requireNonNullElse(reason, "rejected by " + bean.name()));
        }
    }

    private static Stop cannot(Use use, String what, @Nullable Object value) {
        return use.error(
                Problem.Kind.CANNOT_ADD, what, PyValues.repr(use.argument().masked(value)));
    }

    /** A map that belongs to this parse. */
    private static final class GrowingMap extends LinkedHashMap<Object, @Nullable Object> {}
}
