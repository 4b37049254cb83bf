package io.github.aphelper.internal.outcome;

import io.github.aphelper.internal.model.Argument;
import io.github.aphelper.internal.python.PyText;
import io.github.aphelper.internal.python.PyValues;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.util.StringUtils;

/** A value that a Java type cannot take. */
final class Misfit extends RuntimeException {
    private final transient @Nullable Object value;
    private final Class<?> type;
    private final String reason;

    Misfit(@Nullable Object value, TypeDescriptor target, String reason) {
        super(null, null, false, false);
        this.value = value;
        this.type = target.getObjectType();
        this.reason = reason;
    }

    /** Worded like argparse's own complaints. A converter's reason may quote the value, so a secret gets none. */
    String describe(boolean secret) {
        if (value == null) {
            return "a value is required";
        }
        String shown = PyText.repr(secret ? Argument.MASK : PyValues.str(value));
        if (type.isEnum()) {
            String constants = Arrays.stream(type.getEnumConstants())
                    .map(constant ->
                            ((Enum<?>) constant).name().toLowerCase(Locale.ROOT).replace('_', '-'))
                    .collect(Collectors.joining(", "));
            return "invalid choice: " + shown + " (choose from " + constants + ")";
        }
        String name = type == Integer.class ? "int" : type.getSimpleName();
        return "invalid " + (Numbers.isNumeric(type) || type == Boolean.class ? StringUtils.uncapitalize(name) : name)
                + " value: " + shown + (secret || reason.isEmpty() ? "" : " (" + reason + ")");
    }
}
