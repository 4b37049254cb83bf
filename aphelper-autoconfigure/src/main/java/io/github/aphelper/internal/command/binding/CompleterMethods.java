package io.github.aphelper.internal.command.binding;

import io.github.aphelper.Arguments;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;

/** Checks the method that an argument's {@code complete} names, supplies its parameters and reads its result. */
final class CompleterMethods {
    private CompleterMethods() {}

    static boolean fits(Method method) {
        Class<?> result = method.getReturnType();
        return Stream.of(method.getParameterTypes()).allMatch(type -> type == Arguments.class || type == String.class)
                && (result.isArray()
                        || Stream.of(Collection.class, Stream.class, Map.class)
                                .anyMatch(kind -> kind.isAssignableFrom(result)));
    }

    static Map<Integer, @Nullable Object> parameters(Method method, Arguments soFar, String prefix) {
        Map<Integer, @Nullable Object> values = new HashMap<>();
        for (Class<?> type : method.getParameterTypes()) {
            values.put(values.size(), type == String.class ? prefix : soFar);
        }
        return values;
    }

    /** Returns each candidate with its description, which is empty unless the method returned a map. */
    static Map<String, String> read(@Nullable Object result) {
        Map<String, String> candidates = new LinkedHashMap<>();
        if (result instanceof Map<?, ?> described) {
            described.forEach((value, help) -> candidates.put(String.valueOf(value), Objects.toString(help, "")));
        } else if (result != null) {
            try (Stream<?> values = result instanceof Stream<?> stream
                    ? stream
                    : result instanceof Collection<?> items
                            ? items.stream()
                            : Stream.of(ObjectUtils.toObjectArray(result))) {
                values.forEachOrdered(value -> candidates.put(String.valueOf(value), ""));
            }
        }
        return candidates;
    }
}
