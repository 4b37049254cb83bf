package io.github.aphelper.internal.core.model;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Something that is true or false of the parsed values. */
public sealed interface Condition {
    /**
     * The destination that a test examines.
     *
     * @param label its name as the user types it
     * @param argument the argument that writes the destination, or null for a constant
     */
    record Subject(String dest, String label, @Nullable Argument argument) {}

    /** A condition on one subject. */
    sealed interface Test extends Condition {
        Subject subject();
    }

    /** The tests that this is made of, at any depth. */
    default Stream<Test> tests() {
        return this instanceof Combined combined
                ? combined.operands().stream().flatMap(Condition::tests)
                : Stream.of((Test) this);
    }

    /** Holds if the value is true by Python's rules, so not null, false, zero or empty. */
    record IsSet(Subject subject) implements Test {}

    /** Holds if the user gave the value, even if it equals the default. */
    record IsGiven(Subject subject) implements Test {}

    /** The value, or an item of it if it is a list, is one of these. */
    record IsOneOf(Subject subject, Choices values) implements Test {}

    /** The operator holds for the operands. */
    record Combined(Operator operator, List<Condition> operands) implements Condition {}
}
