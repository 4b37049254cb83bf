package io.github.aphelper.internal.command.binding;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/**
 * Checks the method that a command's {@code available} names, and interprets its result. Spring Shell's
 * {@code Availability} is matched by its class name, since it may not be on the class path.
 */
final class AvailabilityMethods {
    static final String EXPECTATION =
            "let it take no parameter, and return the reason as a String or an Optional<String>, or a boolean or Spring Shell's Availability";

    private static final String AVAILABILITY = "org.springframework.shell.core.command.availability.Availability";
    private static final String NO_REASON = "it cannot run at the moment";

    private AvailabilityMethods() {}

    static boolean fits(Method method) {
        Class<?> result = method.getReturnType();
        return method.getParameterCount() == 0
                && (List.of(String.class, boolean.class, Boolean.class).contains(result)
                        || (result == Optional.class
                                && ResolvableType.forMethodReturnType(method).resolveGeneric(0) == String.class)
                        || result.getName().equals(AVAILABILITY));
    }

    /** Why the command cannot run, or null if it can. */
    static @Nullable String reason(@Nullable Object result) throws ReflectiveOperationException {
        if (result instanceof Optional<?> optional) {
            return reason(optional.orElse(null));
        } else if (result instanceof Boolean available) {
            return available ? null : NO_REASON;
        } else if (result != null && result.getClass().getName().equals(AVAILABILITY)) {
            Object reason = result.getClass().getMethod("reason").invoke(result);
            return (Boolean) result.getClass().getMethod("isAvailable").invoke(result)
                    ? null
                    : Objects.toString(reason, NO_REASON);
        }
        return result == null || result.toString().isBlank() ? null : result.toString();
    }
}
