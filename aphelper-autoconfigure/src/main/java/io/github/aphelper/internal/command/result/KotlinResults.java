package io.github.aphelper.internal.command.result;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import kotlin.Result;
import kotlin.ResultKt;
import kotlin.sequences.Sequence;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/** Converts Kotlin's result types to Java's. This class is loaded only if Kotlin is on the class path. */
public final class KotlinResults {
    private KotlinResults() {}

    static Rows rows(Object sequence) {
        return Rows.of(((Sequence<?>) sequence).iterator());
    }

    /** Returns the value to print for an instance of a value class. A failed {@code Result} throws its exception. */
    static @Nullable Object contentOf(Object value) {
        if (value instanceof Result<?>) {
            Object content = unbox(value);
            ResultKt.throwOnFailure(content);
            return content;
        }
        // ULong and Duration store an encoded value, so print their text. An Int in a value class is not an exit code.
        Object content = value.getClass().getName().startsWith("kotlin.") ? value.toString() : unbox(value);
        return content instanceof Integer number ? (Object) number.longValue() : content;
    }

    /** What an instance of a value class holds. */
    public static @Nullable Object unbox(Object value) {
        Method unbox = requireNonNull(ReflectionUtils.findMethod(value.getClass(), "unbox-impl"));
        ReflectionUtils.makeAccessible(unbox);
        return ReflectionUtils.invokeMethod(unbox, value);
    }
}
