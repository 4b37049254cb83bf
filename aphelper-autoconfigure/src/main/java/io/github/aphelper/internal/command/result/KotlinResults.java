package io.github.aphelper.internal.command.result;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import kotlin.Result;
import kotlin.ResultKt;
import kotlin.sequences.Sequence;
import org.jspecify.annotations.Nullable;
import org.springframework.core.KotlinDetector;
import org.springframework.util.ReflectionUtils;

/** Turns Kotlin's result types into ones that Java has. Loaded only where Kotlin is. */
public final class KotlinResults {
    private KotlinResults() {}

    /** Returns any other value as it is. */
    static @Nullable Object unwrap(Object result) {
        if (result instanceof Sequence<?> sequence) {
            return Rows.of(sequence.iterator());
        } else if (result instanceof Result<?>) {
            Object content = unbox(result);
            ResultKt.throwOnFailure(content);
            return content;
        } else if (KotlinDetector.isInlineClass(result.getClass())) {
            // What ULong and Duration hold is not their value. An Int in a value class is no exit code.
            Object content = result.getClass().getName().startsWith("kotlin.") ? result.toString() : unbox(result);
            return content instanceof Integer number ? (Object) number.longValue() : content;
        }
        return result;
    }

    /** What an instance of a value class holds. */
    public static @Nullable Object unbox(Object value) {
        Method unbox = requireNonNull(ReflectionUtils.findMethod(value.getClass(), "unbox-impl"));
        ReflectionUtils.makeAccessible(unbox);
        return ReflectionUtils.invokeMethod(unbox, value);
    }
}
