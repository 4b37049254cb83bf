package io.github.aphelper.internal.command.result;

import org.jspecify.annotations.Nullable;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.ResolvableType;

/**
 * What a type means as the result of a command. {@code Mono<List<Order>>}, for example, is a {@link Holder} of {@link Many} orders.
 * {@link ResultTypes} decides this, and the check, the printer and the tool schema all go by it.
 */
sealed interface ResultType {
    ResolvableType type();

    /** Unwraps a result, and waits for its content if necessary. */
    interface Opener {
        @Nullable
        Object open(Object result, ConfigurableApplicationContext context) throws Exception;
    }

    /** {@code void}, and its like. */
    record Nothing(ResolvableType type) implements ResultType {}

    /** An {@code int}. */
    record ExitCode(ResolvableType type) implements ResultType {}

    /** What is copied to the output as it is. */
    record Bytes(ResolvableType type) implements ResultType {}

    /** One value: a text, a number, a record, a map. */
    record One(ResolvableType type) implements ResultType {}

    /** Any number of rows. The opener gives a collection or an array, or else {@link Rows} that come one by one. */
    record Many(ResolvableType type, ResolvableType row, Opener opener) implements ResultType {}

    /** An {@code Optional}, a {@code Future} or a like type, which counts as its content. */
    record Holder(ResolvableType type, ResultType content, Opener opener) implements ResultType {}

    /** {@code Object}, which tells nothing. The class of each value decides. */
    record Unknown(ResolvableType type) implements ResultType {}

    /** What no command can return. */
    record Unprintable(ResolvableType type, String reason) implements ResultType {}
}
