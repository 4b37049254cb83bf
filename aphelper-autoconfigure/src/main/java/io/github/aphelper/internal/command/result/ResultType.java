package io.github.aphelper.internal.command.result;

import org.jspecify.annotations.Nullable;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.ResolvableType;

/**
 * Classifies a type as the result of a command. {@code Mono<List<Order>>}, for example, is a {@link Holder} of
 * {@link Many} orders. {@link ResultTypes} decides this, and the check, the printer and the tool schema all use it.
 */
sealed interface ResultType {
    ResolvableType type();

    /** Unwraps a result, and waits for its content if necessary. */
    interface Opener {
        @Nullable
        Object open(Object result, ConfigurableApplicationContext context) throws Exception;
    }

    /** No result: {@code void}, {@code Void} or Kotlin's {@code Unit}. */
    record Nothing(ResolvableType type) implements ResultType {}

    /** An {@code int}, which becomes the exit code. */
    record ExitCode(ResolvableType type) implements ResultType {}

    /** Raw data, such as a {@code byte[]} or an {@code InputStream}, which is copied to the output unchanged. */
    record Bytes(ResolvableType type) implements ResultType {}

    /** One value: a text, a number, a record, a map. */
    record One(ResolvableType type) implements ResultType {}

    /** Any number of rows. The opener returns a collection, an array, or {@link Rows} that arrive one by one. */
    record Many(ResolvableType type, ResolvableType row, Opener opener) implements ResultType {}

    /** A wrapper such as an {@code Optional} or a {@code Future}, which is printed as its content. */
    record Holder(ResolvableType type, ResultType content, Opener opener) implements ResultType {}

    /** A type such as {@code Object}, for which the runtime class of each value decides. */
    record Unknown(ResolvableType type) implements ResultType {}

    /** A type that no command may return. */
    record Unprintable(ResolvableType type, String reason) implements ResultType {}
}
