package io.github.aphelper.internal.core.outcome;

import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.python.EnumWords;
import io.github.aphelper.internal.core.python.PyText;
import io.github.aphelper.internal.core.python.PyValues;
import org.jspecify.annotations.Nullable;

/** A value that a Java type cannot take. */
public final class ConversionFailure extends RuntimeException {
    private final transient @Nullable Object value;
    private final Class<?> type;
    private final String reason;

    public ConversionFailure(@Nullable Object value, Class<?> type, String reason) {
        super(null, null, false, false);
        this.value = value;
        this.type = type;
        this.reason = reason;
    }

    /**
     * Describes the failure in the style of argparse's errors. A converter's reason may quote the value, so it is left
     * out for a secret.
     */
    public String describe(boolean secret) {
        if (value == null) {
            return "a value is required";
        }
        String shown = PyText.repr(secret ? Argument.MASK : PyValues.str(value));
        if (type.isEnum()) {
            String constants = String.join(", ", EnumWords.of(type));
            return "invalid choice: " + shown + " (choose from " + constants + ")";
        }
        String name = type == Integer.class ? "int" : type.getSimpleName();
        return "invalid "
                + (ExactNumbers.isNumeric(type) || type == Boolean.class
                        ? Character.toLowerCase(name.charAt(0)) + name.substring(1)
                        : name)
                + " value: " + shown + (secret || reason.isEmpty() ? "" : " (" + reason + ")");
    }
}
