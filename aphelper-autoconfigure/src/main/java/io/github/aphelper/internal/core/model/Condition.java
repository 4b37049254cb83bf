package io.github.aphelper.internal.core.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that is true or false of the parsed values. */
public sealed interface Condition {
    /**
     * What a test looks at.
     *
     * @param label its name as the user types it
     * @param argument the argument that writes the destination, or null for a constant
     */
    record Subject(String dest, String label, @Nullable Argument argument) {}

    /** Python would call the value true. */
    record IsSet(Subject subject) implements Condition {}

    /** The value is the user's and not a default, whatever it is. */
    record IsGiven(Subject subject) implements Condition {}

    /** The value, or an item of it if it is a list, is one of these. */
    record IsOneOf(Subject subject, Choices values) implements Condition {}

    /** The operator holds for the operands. */
    record Combined(Operator operator, List<Condition> operands) implements Condition {}
}
