package io.github.aphelper.internal.command.binding;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.Arguments.Source;
import io.github.aphelper.UsageException;
import io.github.aphelper.internal.command.result.ResultShape;
import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.BeanName;
import io.github.aphelper.internal.core.model.Choices;
import io.github.aphelper.internal.core.model.ValueType;
import io.github.aphelper.internal.core.outcome.ConversionFailure;
import io.github.aphelper.internal.core.outcome.Destinations;
import io.github.aphelper.internal.core.parse.Value;
import io.github.aphelper.internal.core.python.PyValues;
import java.net.InetAddress;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.util.unit.DataSize;

/** Decides from types alone whether a destination's values can ever fit a Java type. */
final class TypeCheck {
    private static final int MAX_DEPTH = 4;

    private final ApplicationConverters converters;

    TypeCheck(ApplicationConverters converters) {
        this.converters = converters;
    }

    /** Why none of the destination's values fits, or null if one may. */
    @Nullable
    String mismatch(Destinations destinations, String dest, TypeDescriptor target) {
        List<Argument> writers = destinations.writersOf(dest);
        if (writers.isEmpty()) {
            return whyNotValue(destinations.constant(dest), target);
        }
        String reason = null;
        for (Argument writer : writers) {
            reason = whyNot(writer, target);
            if (reason == null) {
                break;
            }
        }
        return reason;
    }

    /**
     * Whether the application itself converts the destination's values to that type, with a converter or with a bean as
     * the {@code type}.
     */
    boolean isMadeByApplication(Destinations destinations, String dest, TypeDescriptor target) {
        return converters.declares(List.class, target)
                || destinations.writersOf(dest).stream()
                        .anyMatch(writer -> writer.action() == Action.BEAN
                                || writer.valueSpec().bean() != null
                                || converters.declares(writer.valueSpec().javaType(), target));
    }

    /**
     * Returns why a value written in the definition does not convert, or null. It tries only plain value types, and
     * none that the application may convert to: creating a {@code FileWriter} from a default would truncate a file.
     */
    @Nullable
    String whyNotConvertible(@Nullable Object value, @Nullable Argument writer, TypeDescriptor target) {
        TypeDescriptor item = itemOf(target);
        Class<?> type = item.getType();
        boolean plain =
                ResultShape.isSimple(type) ? type != InetAddress.class && type != Class.class : type == DataSize.class;
        if (value == null
                || !plain
                || converters.mayConvert(String.class, item)
                || converters.mayConvert(value.getClass(), target)
                || converters.mayConvert(String.class, target)) {
            return null;
        }
        try {
            SpringTypeConverter.withoutApplication().convert(value, target);
            return null;
        } catch (ConversionFailure failure) {
            return failure.describe(writer != null && writer.isSecret());
        }
    }

    /** Returns the innermost element type, such as {@code Path} for an {@code Optional<List<Path>>}. */
    static TypeDescriptor itemOf(TypeDescriptor type) {
        TypeDescriptor item = type;
        // A class such as "Tree extends ArrayList<Tree>" holds itself.
        for (int depth = 0; depth < MAX_DEPTH; depth++) {
            item = requireNonNullElse(SpringTypeConverter.contentOf(item), item);
        }
        return item;
    }

    private @Nullable String whyNot(Argument argument, TypeDescriptor target) {
        Action action = argument.action();
        ValueType type = argument.valueSpec().effectiveType();
        Object constant = argument.actionSpec().constant();
        BeanName bean = argument.valueSpec().bean();
        Class<?> converted = bean == null ? argument.valueSpec().javaType() : converters.resultOf(bean.name());
        if (action == Action.BEAN
                || (bean != null
                        && (Collection.class.isAssignableFrom(converted)
                                || converted.isAssignableFrom(target.getObjectType())))) {
            return null;
        } else if (action == Action.STORE_CONST) {
            return whyNotValue(constant, target);
        }
        Class<?> item = switch (action) {
            case STORE_TRUE, STORE_FALSE, BOOLEAN_OPTIONAL, OUTPUT_NO_HEADER -> Boolean.class;
            case COUNT, VERBOSITY -> Long.class;
            case APPEND_CONST -> constant == null || constant instanceof List ? Object.class : constant.getClass();
            default -> converted;
        };
        boolean repeats = action == Action.APPEND || action == Action.APPEND_CONST || action == Action.EXTEND;
        boolean several = action == Action.OUTPUT_FIELDS
                || (argument.arity().max() > 1 && action != Action.EXTEND && action != Action.COMMAND);
        int depth = type == ValueType.KEY_VALUE
                ? 0
                : argument.valueSpec().split() != null ? 1 : (repeats ? 1 : 0) + (several ? 1 : 0);
        return whyNot(
                item,
                depth,
                action == Action.COMMAND || bean != null || type == ValueType.ENUM
                        ? null
                        : argument.valueSpec().choices(),
                target);
    }

    private @Nullable String whyNotValue(@Nullable Object value, TypeDescriptor target) {
        if (value instanceof List<?> list) {
            Object first = list.isEmpty() ? null : list.get(0);
            return whyNot(first == null || first instanceof List ? Object.class : first.getClass(), 1, null, target);
        }
        return value == null ? null : whyNot(value.getClass(), 0, new Choices(List.of(value)), target);
    }

    /**
     * Returns why such values cannot fit the target, or null. {@code item} is the class of one value, {@code depth} is
     * the number of lists around it, and {@code choices} are its possible values, if known.
     */
    private @Nullable String whyNot(Class<?> item, int depth, @Nullable Choices choices, TypeDescriptor target) {
        TypeDescriptor content = SpringTypeConverter.contentOf(target);
        if (target.getType() == Object.class
                || (target.getType() == char[].class && depth == 0)
                || converters.declares(depth > 0 ? List.class : item, target)
                || (depth == 1 && target.isCollection() && converters.declares(item, target))) {
            return null;
        } else if (content != null && !target.isMap()) {
            return whyNot(
                    item, SpringTypeConverter.isOptional(target) ? depth : Math.max(0, depth - 1), choices, content);
        } else if (depth > 0) {
            return target.getType().isAssignableFrom(List.class)
                    ? null
                    : "a list is no " + target.getType().getSimpleName();
        } else if (item == Object.class
                || (target.isMap() && Map.class.isAssignableFrom(item))
                || converters.mayConvert(item, target)
                || converters.mayConvert(String.class, target)) {
            return null;
        } else if (!SpringTypeConverter.canConvert(item, target)) {
            return "nothing converts " + (Map.class.isAssignableFrom(item) ? "Map" : item.getSimpleName()) + " to "
                    + target.getType().getSimpleName();
        }
        boolean judged = choices != null
                && !choices.values().isEmpty()
                && (target.getType().isEnum() || target.isPrimitive());
        return judged && requireNonNull(choices).values().stream().noneMatch(choice -> converts(choice, target))
                ? "none of " + PyValues.repr(choices.values()) + " converts to "
                        + target.getType().getSimpleName()
                : null;
    }

    private static boolean converts(@Nullable Object choice, TypeDescriptor target) {
        try {
            SpringTypeConverter.standard().convert("", new Value(choice, Source.CONSTANT, null), target.getType());
            return true;
        } catch (UsageException mismatch) {
            return false;
        }
    }
}
