package io.github.aphelper.internal.command.binding;

import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Arity;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.model.RunOptions;
import io.github.aphelper.internal.core.model.Signature;
import io.github.aphelper.internal.core.model.ValueSpec;
import io.github.aphelper.internal.core.model.ValueType;
import io.github.aphelper.internal.core.outcome.Destinations;
import io.github.aphelper.internal.core.text.Json;
import java.lang.invoke.MethodType;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Writes a method that would fit a command, such as {@code public void export(Path target, Long maxRows, boolean dryRun)}. */
final class JavaSignature {
    private static final Set<String> RESERVED = Set.of(
            ("abstract assert boolean break byte case catch char class const continue default do double else enum "
                            + "extends false final finally float for goto if implements import instanceof int interface long native new null package private protected "
                            + "public return short static strictfp super switch synchronized this throw throws transient true try void volatile while")
                    .split(" "));

    private final Route route;
    private final Destinations destinations;
    private final ApplicationConverters converters;

    private JavaSignature(Route route, ApplicationConverters converters) {
        this.route = route;
        this.destinations = new Destinations(route);
        this.converters = converters;
    }

    /** Returns a signature with a parameter for each of the command's own arguments and constants. */
    static String of(Route route, String method, ApplicationConverters converters) {
        return new JavaSignature(route, converters).write(method);
    }

    private String write(String method) {
        Signature signature = route.command().signature();
        RunOptions.Confirmation confirmation = route.command().runOptions().confirmation();
        Map<String, String> types = new LinkedHashMap<>();
        Stream.concat(signature.arguments().stream(), Stream.ofNullable(route.unknownArgs()))
                .filter(argument -> BindingPlan.isForMethod(argument)
                        && (confirmation == null || !confirmation.yes().dest().equals(argument.dest())))
                .forEach(argument -> types.putIfAbsent(argument.dest(), typeOf(argument)));
        signature.constants().forEach((dest, value) -> types.putIfAbsent(dest, typeOfValue(value)));
        Set<String> taken = new HashSet<>();
        return types.entrySet().stream()
                .map(entry -> parameter(entry.getKey(), entry.getValue(), taken))
                .collect(Collectors.joining(", ", "public void " + method + "(", ")"));
    }

    /**
     * Writes one parameter: {@code max_rows} becomes {@code maxRows}. It adds {@code @Arg} if the name would not match
     * the destination.
     */
    private String parameter(String dest, String type, Set<String> taken) {
        String name = StringUtils.uncapitalize(Stream.of(dest.split("[^\\p{L}\\p{N}]+"))
                .map(StringUtils::capitalize)
                .collect(Collectors.joining()));
        while (name.isEmpty()
                || RESERVED.contains(name)
                || !Character.isJavaIdentifierStart(name.charAt(0))
                || !taken.add(name)) {
            name = "the" + StringUtils.capitalize(name);
        }
        return (dest.equals(destinations.find(name)) ? "" : "@Arg(" + Json.writeLine(dest) + ") ") + type + " " + name;
    }

    private String typeOf(Argument argument) {
        ValueSpec spec = argument.valueSpec();
        Action action = argument.action();
        Object initial = argument.hasInitialValue() ? argument.actionSpec().initial() : null;
        boolean isAlwaysThere = argument.isRequired() || initial != null;
        if (action == Action.BEAN) {
            return "Object";
        } else if (action.isSwitch()) {
            return isAlwaysThere ? "boolean" : "Boolean";
        } else if (action.counts()) {
            return "int";
        } else if (action == Action.STORE_CONST || action == Action.APPEND_CONST) {
            String constant = typeOfValue(argument.actionSpec().constant());
            return action == Action.STORE_CONST ? constant : "List<" + constant + ">";
        } else if (spec.type() == ValueType.KEY_VALUE) {
            return "Map<String, String>";
        }
        Class<?> item = spec.bean() == null
                ? spec.javaType()
                : converters.resultOf(spec.bean().name());
        boolean flat = spec.split() != null || action == Action.EXTEND;
        int lists =
                flat ? 1 : (action == Action.APPEND ? 1 : 0) + (argument.arity().isSingle() ? 0 : 1);
        boolean mayBeBare = argument.arity().kind() == Arity.Kind.OPTIONAL
                && !argument.isPositional()
                && argument.actionSpec().constant() == null;
        Class<?> unboxed = lists == 0 && isAlwaysThere && !mayBeBare
                ? MethodType.methodType(item).unwrap().returnType()
                : item;
        return "List<".repeat(lists) + unboxed.getSimpleName() + ">".repeat(lists);
    }

    private static String typeOfValue(@Nullable Object value) {
        if (value instanceof List<?> items) {
            return "List<" + typeOfValue(items.isEmpty() ? null : items.get(0)) + ">";
        }
        return value instanceof Map
                ? "Map<String, Object>"
                : value == null ? "Object" : value.getClass().getSimpleName();
    }
}
